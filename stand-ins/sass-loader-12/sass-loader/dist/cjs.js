module.exports = require('@x/sass-loader').standInFor(12);
