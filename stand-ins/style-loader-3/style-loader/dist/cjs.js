module.exports = require('@x/style-loader').standInFor(3);
