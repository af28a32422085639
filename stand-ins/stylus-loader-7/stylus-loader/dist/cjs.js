module.exports = require('@x/stylus-loader').standInFor(7);
