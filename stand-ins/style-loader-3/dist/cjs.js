module.exports = require('../style-loader/dist/cjs.js');
