module.exports = require('../sass-loader/dist/cjs.js');
