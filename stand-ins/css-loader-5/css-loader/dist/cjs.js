module.exports = require('@x/css-loader').standInFor(5);
