module.exports = require('@x/css-loader/dist/runtime/getUrl.js');
