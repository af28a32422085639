// The files of each workload.
import { appProject } from './app.mjs';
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

/** @param {number} megabytes */
function repeatedSheet(megabytes) {
  const sheet = readSheet(largeSheets[0]).replace(/^@charset.*|\/\*# sourceMappingURL.*/g, '');
  return numbered([sheet.repeat(Math.round((megabytes * 1e6) / sheet.length))], 'css');
}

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
