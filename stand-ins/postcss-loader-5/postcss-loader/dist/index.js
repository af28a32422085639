const loader = require('./cjs.js');
module.exports = { __esModule: true, ...loader, default: loader };
