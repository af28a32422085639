/** The least that a loader can do: it wraps the text in a string. @param {string} source */
module.exports = (source) => `export default ${JSON.stringify(source)};`;
