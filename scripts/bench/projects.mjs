// The files of each workload.
import { appProject } from './app.mjs';
import { designSystemComponents } from './design-systems.mjs';
import { postcssProjects } from './postcss.mjs';
import { cutModules, largeSheets, readSheet } from './stylesheets.mjs';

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

/** @param {(index: number) => string} component */
function componentProject(component) {
  return numbered(
    Array.from({ length: 60 }, (_, index) => component(index)),
    'scss',
  );
}

/** @param {number} megabytes */
function repeatedSheet(megabytes) {
  const sheet = readSheet(largeSheets[0]).replace(/^@charset.*|\/\*# sourceMappingURL.*/g, '');
  return numbered([sheet.repeat(Math.round((megabytes * 1e6) / sheet.length))], 'css');
}

/** @param {string} rule @param {string} folder @param {string[]} names */
function loading(rule, folder, names) {
  const end = folder.includes('-styl/') ? '' : ';';
  return names.map((name) => `${rule} "${folder}/${name}"${end}\n`).join('');
}

const sassParts = ['functions', 'variables', 'variables-dark', 'maps', 'mixins'];
const bootstrapSass = loading('@import', 'bootstrap/scss', sassParts);
const bootstrapLess = loading('@import', 'bootstrap3/less', ['variables', 'mixins']);
const bootstrapStylus = loading('@import', 'bootstrap-styl/bootstrap', ['variables', 'mixins']);
const bulmaParts = ['initial-variables', 'functions', 'derived-variables', 'mixins'];
const bulmaFourFiles = loading('@forward', 'bulma/sass/utilities', bulmaParts);
const bulmaConfigured = `@forward "bulma/sass/utilities" with ($primary: #0a7, $gap: 24px);
@forward "bulma/sass/utilities/mixins";
`;

/** @param {number} index */
const sassEntry = (index) => `@import "../shared";
.card${index} {
  padding: $spacer * ${index};
  color: shade-color($primary, 20%);
  @include border-radius();
  @include media-breakpoint-up(md) { margin: $spacer; }
}
`;

/** @param {number} index */
const bulmaEntry = (index) => `@use "../shared" as *;
.card${index} {
  padding: $gap * ${index};
  color: bulmaDarken($primary, 10%);
  @include tablet { margin: $gap; }
}
`;

/** @param {number} index */
const lessEntry = (index) => `@import "../shared";
.card${index} {
  padding: (@padding-base-vertical * ${index});
  .button-variant(@btn-primary-color; @btn-primary-bg; @btn-primary-border);
  .clearfix();
}
`;

/** @param {number} index */
const stylusEntry = (index) => `@import "../shared"
.card${index}
  padding ($padding-base-vertical * ${index})
  button-variant($btn-primary-color, $btn-primary-bg, $btn-primary-border)
  clearfix()
`;

/** @type {Record<string, () => Record<string, string>>} */
export const projects = {
  modules: () => numbered(cutModules(1000), 'module.css'),
  app: () => appProject(1000),
  'app-10k': () => appProject(10_000),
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
  ...postcssProjects,
  sass: () => compilerProject('scss', bootstrapSass, sassEntry),
  'sass-use': () => compilerProject('scss', bulmaFourFiles, bulmaEntry),
  'sass-configured': () => compilerProject('scss', bulmaConfigured, bulmaEntry),
  'sass-pkg': () => compilerProject('scss', bootstrapSass.replaceAll(' "', ' "pkg:'), sassEntry),
  ...Object.fromEntries(
    Object.entries(designSystemComponents).map(([name, component]) => [
      name,
      () => componentProject(component),
    ]),
  ),
  less: () => compilerProject('less', bootstrapLess, lessEntry),
  stylus: () => compilerProject('styl', bootstrapStylus, stylusEntry),
};
