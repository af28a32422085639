/**
 * Passes on the map that it gets, where the floor drops it. The text goes into a comment, so that
 * its lines stay where the map says.
 * @this {import('webpack').LoaderContext<unknown>} @param {string} source @param {string} [map]
 */
module.exports = function (source, map) {
  this.callback(null, `/*${source.replaceAll('*/', '* ')}*/`, map);
};
