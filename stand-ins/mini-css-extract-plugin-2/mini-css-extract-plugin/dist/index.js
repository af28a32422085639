module.exports = require('@x/extract-plugin').standInFor(2, require.resolve('./loader.js'));
