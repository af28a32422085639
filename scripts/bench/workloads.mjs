import { cutModules, largeSheets, readSheet } from './stylesheets.mjs';

/**
 * @typedef {'ours' | 'peers' | 'built-in' | 'floor' | 'compiler'} Side
 * @typedef {object} Workload
 * @property {string} title
 * @property {string} project the key of its files in `projects`
 * @property {Side[]} sides
 * @property {'sass' | 'less' | 'stylus' | 'postcss' | 'replace'} [step] the loader before the CSS loader
 * @property {boolean} [maps]
 * @property {'extract' | 'watch' | 'cache'} [kind] by default, a cold development build
 * @property {Partial<Record<Side, number>>} [target] how many times as fast as each side we must be
 * @property {boolean} [optional] too slow to run unless it is named
 */

/** @param {string[]} requests */
function indexOf(requests) {
  const imports = requests.map(
    (request, index) => `import * as s${index} from ${JSON.stringify(request)};\n`,
  );
  return `${imports.join('')}globalThis.sheets = [${requests.map((_, index) => `s${index}`)}];\n`;
}

/** @param {string[]} texts @param {string} extension @returns {Record<string, string>} */
function numbered(texts, extension) {
  const files = texts.map((text, index) => [
    `src/group${index % 20}/sheet${index}.${extension}`,
    text,
  ]);
  return { ...Object.fromEntries(files), 'index.js': indexOf(files.map(([name]) => `./${name}`)) };
}

/** @param {string} extension @param {string} shared @param {(index: number) => string} entry */
function compilerProject(extension, shared, entry) {
  return {
    ...numbered(
      Array.from({ length: 100 }, (_, index) => entry(index)),
      extension,
    ),
    [`src/shared.${extension}`]: shared,
  };
}

/** @param {number} megabytes */
function repeatedSheet(megabytes) {
  const sheet = readSheet(largeSheets[0]).replace(/^@charset.*|\/\*# sourceMappingURL.*/g, '');
  return numbered([sheet.repeat(Math.round((megabytes * 1e6) / sheet.length))], 'css');
}

/** @type {Record<string, () => Record<string, string>>} */
export const projects = {
  modules: () => numbered(cutModules(1000), 'module.css'),
  'modules-10k': () => numbered(cutModules(10_000), 'module.css'),
  large: () => ({
    'index.js': largeSheets.map((name) => `import ${JSON.stringify(name)};\n`).join(''),
  }),
  'sheet-2mb': () => repeatedSheet(2),
  'sheet-5mb': () => repeatedSheet(5),
  'sheet-20mb': () => repeatedSheet(20),
  autoprefixer: () => ({
    ...numbered(cutModules(1000), 'module.css'),
    'postcss.config.js': "module.exports = { plugins: [require('autoprefixer')] };\n",
    '.browserslistrc': 'defaults\n',
  }),
  sass: () =>
    compilerProject(
      'scss',
      ['functions', 'variables', 'variables-dark', 'maps', 'mixins']
        .map((name) => `@import "bootstrap/scss/${name}";\n`)
        .join(''),
      (index) =>
        `@import "../shared";\n.card${index} {\n  padding: $spacer * ${index};\n  color: shade-color($primary, 20%);\n  @include border-radius();\n  @include media-breakpoint-up(md) { margin: $spacer; }\n}\n`,
    ),
  less: () =>
    compilerProject(
      'less',
      '@import "bootstrap3/less/variables";\n@import "bootstrap3/less/mixins";\n',
      (index) =>
        `@import "../shared";\n.card${index} {\n  padding: (@padding-base-vertical * ${index});\n  .button-variant(@btn-primary-color; @btn-primary-bg; @btn-primary-border);\n  .clearfix();\n}\n`,
    ),
  stylus: () =>
    compilerProject(
      'styl',
      '@import "bootstrap-styl/bootstrap/variables"\n@import "bootstrap-styl/bootstrap/mixins"\n',
      (index) =>
        `@import "../shared"\n.card${index}\n  padding ($padding-base-vertical * ${index})\n  button-variant($btn-primary-color, $btn-primary-bg, $btn-primary-border)\n  clearfix()\n`,
    ),
};

/** @type {Side[]} */
const cssSides = ['ours', 'peers', 'built-in', 'floor'];
/** @type {Side[]} */
const compilerSides = ['ours', 'peers', 'floor', 'compiler'];
/** @type {Side[]} */
const pair = ['ours', 'peers'];

/** @type {Record<string, Workload>} */
export const workloads = {
  modules: {
    title: '1,000 CSS Modules',
    project: 'modules',
    sides: cssSides,
    target: { peers: 2.5, 'built-in': 1 },
  },
  'modules-maps': {
    title: '1,000 CSS Modules, source maps',
    project: 'modules',
    sides: cssSides,
    maps: true,
    target: { 'built-in': 1 },
  },
  large: {
    title: 'Five large stylesheets',
    project: 'large',
    sides: cssSides,
    target: { 'built-in': 1 },
  },
  'large-maps': {
    title: 'Five large stylesheets, source maps',
    project: 'large',
    sides: cssSides,
    maps: true,
  },
  autoprefixer: {
    title: '1,000 modules, Autoprefixer',
    project: 'autoprefixer',
    sides: [...pair, 'floor'],
    step: 'postcss',
    target: { peers: 2 },
  },
  sass: {
    title: 'Sass, 100 entries',
    project: 'sass',
    sides: compilerSides,
    step: 'sass',
    target: { peers: 1.5 },
  },
  less: {
    title: 'Less, 100 entries',
    project: 'less',
    sides: compilerSides,
    step: 'less',
    target: { peers: 1.6 },
  },
  stylus: {
    title: 'Stylus, 100 entries',
    project: 'stylus',
    sides: compilerSides,
    step: 'stylus',
    target: { peers: 2.2 },
  },
  extract: {
    title: '1,000 modules, production, extracted',
    project: 'modules',
    sides: pair,
    kind: 'extract',
    target: { peers: 1 },
  },
  watch: {
    title: '1,000 modules, rebuild after one edit',
    project: 'modules',
    sides: pair,
    kind: 'watch',
    target: { peers: 1 },
  },
  cache: {
    title: '1,000 modules, warm filesystem cache',
    project: 'modules',
    sides: pair,
    kind: 'cache',
    target: { peers: 1 },
  },
  'replace-5mb': {
    title: 'Replacing in 5 MB, source maps',
    project: 'sheet-5mb',
    sides: [...pair, 'floor'],
    step: 'replace',
    maps: true,
  },
  'replace-20mb': {
    title: 'Replacing in 20 MB, source maps',
    project: 'sheet-20mb',
    sides: [...pair, 'floor'],
    step: 'replace',
    maps: true,
    optional: true,
  },
  'modules-10k': {
    title: '10,000 CSS Modules',
    project: 'modules-10k',
    sides: cssSides,
    optional: true,
  },
  'sheet-2mb': {
    title: 'One 2 MB stylesheet',
    project: 'sheet-2mb',
    sides: cssSides,
    optional: true,
  },
  'sheet-20mb': {
    title: 'One 20 MB stylesheet',
    project: 'sheet-20mb',
    sides: cssSides,
    optional: true,
  },
};
