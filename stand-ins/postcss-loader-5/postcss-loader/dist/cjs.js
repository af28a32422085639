module.exports = require('@x/postcss-loader').standInFor(5);
