module.exports = require(require('@x/extract-plugin').loader);
