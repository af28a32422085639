/** The source of a plugin that appends a comment: `label`, and the `say` option if there is one. */
export const marker = (label: string) =>
  `Object.assign((options) => ({ postcssPlugin: '${label}', Once(root) { ` +
  `root.append({ text: '${label}' + (options?.say ?? '') }); } }), { postcss: true })`;

export const markerPackage = (name: string, folder = '.') => ({
  [`${folder}/node_modules/${name}/index.js`]: `module.exports = ${marker(name)};`,
});

/** The comments that markers left, in order. */
export const marks = (css: string) =>
  [...css.matchAll(/\/\*\s*(.*?)\s*\*\//g)].map(([, text]) => text);
