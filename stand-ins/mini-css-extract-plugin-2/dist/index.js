module.exports = require('../mini-css-extract-plugin/dist/index.js');
