module.exports = require('./cjs.js');
