module.exports = require('@x/css-loader/dist/utils.js');
