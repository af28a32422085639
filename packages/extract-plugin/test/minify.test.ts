import { build } from '@x/harness/build';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { buildCleanly, ExtractPlugin, extracting, imports } from './setup';

const hosts = ['webpack', 'webpack-oldest', '@rspack/core'];

function filesOf(css, browserslist?) {
  const files = { 'index.js': imports('a.css'), 'a.css': css };
  return browserslist ? { ...files, '.browserslistrc': browserslist } : files;
}

const minifying = (config = {}) => extracting({ plugin: { minify: true }, ...config });

async function minified(css, browserslist?) {
  return (await buildCleanly(filesOf(css, browserslist), minifying())).read('main.css');
}

test.each([
  ['follows minimize', ExtractPlugin, {}, true, true],
  ['follows minimize', ExtractPlugin, {}, false, false],
  ['can be turned off', ExtractPlugin, { minify: false }, true, false],
  ["is off under the old plugin's name", ExtractPlugin.standInFor(2), {}, true, false],
])('minify %s', async (_, Plugin, plugin, minimize, isMinified) => {
  const config = extracting({ Plugin, plugin, optimization: { minimize, minimizer: [] } });
  const css = (await buildCleanly(filesOf('p { top: 0.5px }'), config)).read('main.css');
  expect(css).toBe(isMinified ? 'p{top:.5px}' : 'p { top: 0.5px }\n');
});

test('without a Browserslist, syntax becomes neither newer nor older', async () => {
  const css = [
    '@media (min-width:1px){a{top:0;bottom:0;left:0;right:0;height:100vh;height:100dvh}}',
    'b{user-select:none;color:oklch(50% .1 20);& i{margin-inline:1px}}',
  ].join('');
  expect(await minified(css)).toBe(css);
});

test('a Browserslist adds prefixes and fallbacks, and takes nothing away', async () => {
  const css = 'a { -moz-border-radius: 1px; user-select: none; color: #ff000080; & b { top: 0 } }';
  expect(await minified(css, 'safari 9')).toBe(
    'a{-moz-border-radius:1px;-webkit-user-select:none;user-select:none;' +
      'color:rgba(255,0,0,.502);color:#ff000080}a b{top:0}',
  );
});

test('a hack for an old browser is minified with the rest', async () => {
  expect(await minified('a { top: 0 }\nb { *zoom: 1 }', 'defaults')).toBe('a{top:0}b{*zoom:1}');
});

test.each(hosts)('the map leads through both steps to the source, on %s', async (host) => {
  const css = 'a {\n  content: "é😀";\n  user-select: none;\n}\nb { top: 0 }';
  const config = minifying({ devtool: 'source-map' });
  const result = await buildCleanly(filesOf(css, 'safari 15'), config, host);
  const origin = (text) =>
    originOf(result.read('main.css'), JSON.parse(result.read('main.css.map')), text);
  expect(await origin('-webkit-user')).toMatchObject({ line: 3, column: 2 });
  expect(await origin('b{')).toEqual({
    source: expect.stringMatching(/a\.css$/),
    line: 5,
    column: 0,
  });
});

test.each(hosts)('the default minimizers of %s leave the files to it', async (host) => {
  const config = extracting({ mode: 'production' });
  const result = await buildCleanly(filesOf('p { color: #FF0000; height: 1.5 }'), config, host);
  expect(result.read('main.css')).toBe('p{color:#f00;height:1.5}');
});

test('with lower: false, it adds no prefix', async () => {
  const config = extracting({ plugin: { minify: true, lower: false } });
  const result = await buildCleanly(filesOf('p { user-select: none }', 'safari 15'), config);
  expect(result.read('main.css')).toBe('p{user-select:none}');
});

test('a wrong Browserslist is named, and the CSS is still minified', async () => {
  const result = await build(createProject(filesOf('a { top: 0 }', 'mosaic 1')), minifying());
  expect(result.warnings).toEqual([expect.stringMatching(/Browserslist[^]*mosaic/)]);
  expect(result.read('main.css')).toBe('a{top:0}');
});

test('CSS that cannot be prefixed is shown in a warning, and is still minified', async () => {
  const files = filesOf('a { top: 0 }\nb { oops; user-select: none }', 'safari 15');
  const result = await build(createProject(files), minifying());
  expect(result.warnings).toContainEqual(
    expect.stringMatching(/main\.css:2:5: .* no prefixes[^]*b \{ oops;/),
  );
  expect(result.read('main.css')).toBe('a{top:0}b{oops;user-select:none}');
});

test('CSS that is an asset is left alone', async () => {
  const files = {
    'index.js': `new URL('./a.txt', import.meta.url);`,
    'a.txt': 'p { content: "é" }',
  };
  const output = { assetModuleFilename: 'copy.css' };
  const result = await buildCleanly(files, minifying({ output }));
  expect(result.read('copy.css')).toBe(files['a.txt']);
});
