module.exports = require('@x/css-loader/dist/runtime/api.js');
