module.exports = require('@x/css-loader/dist/runtime/sourceMaps.js');
