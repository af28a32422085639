module.exports = require('../css-loader/dist/cjs.js');
