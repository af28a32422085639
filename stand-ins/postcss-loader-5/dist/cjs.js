module.exports = require('../postcss-loader/dist/cjs.js');
