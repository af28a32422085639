module.exports = require('@x/css-loader/dist/runtime/noSourceMaps.js');
