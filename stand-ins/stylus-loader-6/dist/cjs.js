module.exports = require('../stylus-loader/dist/cjs.js');
