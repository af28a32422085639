module.exports = require('../less-loader/dist/cjs.js');
