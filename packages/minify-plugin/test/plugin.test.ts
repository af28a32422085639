import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';

const MinifyPlugin = requireBuilt('@x/minify-plugin');

// The default minimizers of both hosts would spell the colour or the height otherwise.
const css = '/*! licence */\np {\n  color: #FF0000;\n  height: 1.50;\n}\n';
const minified = '/*! licence */\np{color:#f00;height:1.5}';

const extractedBy = (Plugin, cssLoader, options = {}) => ({
  plugins: [new Plugin(options)],
  module: { rules: [{ test: /\.css$/, use: [Plugin.loader, cssLoader], type: 'javascript/auto' }] },
});
const ours = () =>
  extractedBy(requireBuilt('@x/extract-plugin'), requireBuilt.resolve('@x/css-loader'), {
    minify: false,
  });
const builtIn = () => ({
  experiments: { css: true },
  module: { rules: [{ test: /\.css$/, type: 'css' }] },
});
const usual = () =>
  extractedBy(requireTool('mini-css-extract-plugin'), requireTool.resolve('css-loader'));

async function buildWith(config, options = {}, host = 'webpack', files = {}) {
  const project = createProject({ 'index.js': 'import "./a.css";', 'a.css': css, ...files });
  const optimization = { minimizer: ['...', new MinifyPlugin(options)] };
  const result = await build(project, { mode: 'production', optimization, ...config }, host);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

test.each([
  ['@x/extract-plugin', 'webpack', ours],
  ['@x/extract-plugin', 'webpack-oldest', ours],
  ['@x/extract-plugin', '@rspack/core', ours],
  ['mini-css-extract-plugin', 'webpack', usual],
  ['the built-in CSS support', 'webpack', builtIn],
  ['the built-in CSS support', '@rspack/core', builtIn],
])('it minifies the files of %s on %s, and keeps their maps', async (_, host, config) => {
  const result = await buildWith({ ...config(), devtool: 'hidden-source-map' }, {}, host);
  expect(result.read('main.css')).toBe(minified);
  const origin = await originOf(minified, JSON.parse(result.read('main.css.map')), 'height');
  expect(origin).toMatchObject({ source: expect.stringMatching(/a\.css$/), line: 4 });
});

/** Emits files as `copy-webpack-plugin` does, and one more after the minimizers have run. */
const copying = (files) => (compiler) => {
  const { sources, Compilation } = compiler.webpack;
  compiler.hooks.thisCompilation.tap('copy', (compilation) => {
    const emit = (name, info?) =>
      compilation.emitAsset(name, new sources.RawSource(Buffer.from(css)), info);
    const late = { name: 'copy', stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE };
    compilation.hooks.processAssets.tap('copy', () =>
      files.forEach(([name, info]) => emit(name, info)),
    );
    compilation.hooks.processAssets.tap(late, () => emit('late.css'));
  });
};

test.each([
  [{}, ['a.css', 'late.css', 'vendor/b.css']],
  [{ test: /\.p?css$/g }, ['a.css', 'c.pcss', 'late.css', 'vendor/b.css']],
  [{ include: 'vendor/' }, ['vendor/b.css']],
  [{ exclude: ['vendor/', /late/] }, ['a.css']],
])('with %o, it minifies %j', async (options, expected) => {
  const plugins = [
    copying([['a.css'], ['vendor/b.css'], ['c.pcss'], ['done.css', { minimized: true }]]),
  ];
  const optimization = { minimizer: [new MinifyPlugin(options)] };
  const result = await buildWith({ plugins, optimization }, {}, 'webpack', { 'index.js': '' });
  expect(result.assets.filter((name) => result.read(name) === minified)).toEqual(expected);
});

test('a misspelt option is named', () => {
  expect(() => new MinifyPlugin({ exlude: 'a' })).toThrow('Unknown option "exlude"');
});
