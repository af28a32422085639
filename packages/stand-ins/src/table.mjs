// Every package that has stand-ins, and what they must declare to install in its place.

/**
 * @typedef {object} Peer
 * @property {string} name the package that is replaced
 * @property {string} core our package that does the work
 * @property {number[]} majors
 * @property {Record<string, string>} tools the peer dependencies, apart from webpack. npm installs
 *   those that are not optional, and would prune one that became so.
 * @property {Record<string, string>} [dependencies] what the package installs beside `core`
 * @property {RegExp} [leavesOut] the core's dependencies that must not be installed. The package
 *   then holds a copy of the core, in place of depending on it.
 * @property {string[]} [optional] which of `tools` are optional
 * @property {number} [rspackSince] the first major for which webpack is optional
 * @property {(major: number) => Record<string, string>} files the code of each file in `dist`
 * @property {string} [main] the file in `dist` that the package's name leads to
 * @property {string} [types] the file in `dist` that declares its types
 */

/**
 * The entry of a loader, and the same as a compiled ES module, which wrappers call.
 * @param {string} core @param {number} major
 */
function loaderFiles(core, major) {
  return {
    'cjs.js': `module.exports = require('${core}').standInFor(${major});\n`,
    'index.js':
      "const loader = require('./cjs.js');\n" +
      'module.exports = { __esModule: true, ...loader, default: loader };\n',
  };
}

/**
 * @param {string} name
 * @param {number[]} majors
 * @param {Partial<Peer>} [rest]
 * @returns {Peer}
 */
function loader(name, majors, { files, ...rest } = {}) {
  const core = `@x/${name}`;
  return {
    name,
    core,
    majors,
    tools: {},
    files: (major) => ({ ...loaderFiles(core, major), ...files?.(major) }),
    ...rest,
  };
}

/** What libraries and configs take from `css-loader`, beside the loader. @param {number} major */
function cssLoaderFiles(major) {
  /** @param {string} file */
  const fromCore = (file) => `module.exports = require('@x/css-loader/dist/${file}');\n`;
  const mapFiles = major === 5 ? [] : ['runtime/noSourceMaps.js', 'runtime/sourceMaps.js'];
  const same = ['utils.js', 'runtime/api.js', 'runtime/getUrl.js', ...mapFiles];
  const files = Object.fromEntries(same.map((file) => [file, fromCore(file)]));
  if (major === 5) files['runtime/cssWithMappingToString.js'] = fromCore('runtime/sourceMaps.js');
  return files;
}

/** @param {number} major */
function extractPluginFiles(major) {
  const core = '../../extract-plugin/dist/index.js';
  const standIn = `standInFor(${major}, require.resolve('./loader.js'))`;
  return {
    'index.js': `module.exports = require('${core}').${standIn};\n`,
    'index.d.ts': `import Plugin = require('${core}');\nexport = Plugin;\n`,
    'cjs.js': "module.exports = require('./index.js');\n",
    'loader.js': `module.exports = require(require('${core}').loader);\n`,
  };
}

/** @type {Peer[]} */
export const peers = [
  loader('css-loader', [5, 6, 7], { rspackSince: 6, files: cssLoaderFiles }),
  loader('style-loader', [2, 3, 4]),
  loader('sass-loader', [10, 11, 12, 13, 14, 15, 16, 17], {
    tools: { sass: '^1.3.0 || ^2.0.0', 'sass-embedded': '*' },
    optional: ['sass', 'sass-embedded'],
    rspackSince: 14,
  }),
  // Version 6 brings its own Less 3, and uses that copy whichever the project has.
  loader('less-loader', [6], {
    dependencies: { less: '^3.11.3' },
    files: () => ({
      'cjs.js':
        "module.exports = require('@x/less-loader').standInFor(6, require.resolve('less'));\n",
    }),
  }),
  loader('less-loader', [7, 8, 9, 10, 11, 12, 13], {
    tools: { less: '^3.5.0 || ^4.0.0' },
    rspackSince: 12,
  }),
  loader('stylus-loader', [3, 4, 5, 6, 7, 8, 9], { tools: { stylus: '>=0.52.4' }, rspackSince: 8 }),
  loader('postcss-loader', [5, 6, 7, 8], {
    tools: { postcss: '^7.0.0 || ^8.0.1', 'postcss-modules': '*' },
    optional: ['postcss-modules'],
    rspackSince: 8,
  }),
  {
    name: 'mini-css-extract-plugin',
    core: '@x/extract-plugin',
    majors: [1, 2],
    tools: {},
    // They add prefixes for `minify`, and would move the browser data in a project's lockfile.
    leavesOut: /^(?:autoprefixer|browserslist|postcss(?:-.*)?|@csstools\/.*)$/,
    main: 'index.js',
    types: 'index.d.ts',
    files: extractPluginFiles,
  },
];
