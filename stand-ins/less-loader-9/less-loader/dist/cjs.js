module.exports = require('@x/less-loader').standInFor(9);
