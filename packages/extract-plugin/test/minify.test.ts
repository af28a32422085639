import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { buildCleanly, ExtractPlugin, extracting, imports } from './setup';

async function minified(css, browserslist?) {
  const files = { 'index.js': imports('a.css'), 'a.css': css };
  if (browserslist) files['.browserslistrc'] = browserslist;
  return (await buildCleanly(files, extracting({ plugin: { minify: true } }))).read('main.css');
}

test.each([
  ['follows minimize', ExtractPlugin, {}, true, true],
  ['follows minimize', ExtractPlugin, {}, false, false],
  ['can be turned off', ExtractPlugin, { minify: false }, true, false],
  ["is off under the old plugin's name", ExtractPlugin.standInFor(2), {}, true, false],
])('minify %s', async (_, Plugin, plugin, minimize, isMinified) => {
  const files = { 'index.js': imports('a.css'), 'a.css': 'p { top: 0px }' };
  const config = extracting({ Plugin, plugin, optimization: { minimize, minimizer: [] } });
  const css = (await buildCleanly(files, config)).read('main.css');
  expect(css).toBe(isMinified ? 'p{top:0}' : 'p { top: 0px }\n');
});

test('a fallback stays unless every browser of the Browserslist can do without it', async () => {
  const css = 'p { height: 100vh; height: 100dvh }';
  for (const browsers of [undefined, 'safari 14', 'chrome 120, op_mini all'])
    expect(await minified(css, browsers)).toBe('p{height:100vh;height:100dvh}');
  expect(await minified(css, 'chrome 120')).toBe('p{height:100dvh}');
});

test('without a Browserslist, syntax becomes neither newer nor older', async () => {
  const old = '@media (min-width:1px){a{top:0;bottom:0;left:0;right:0}}';
  expect(await minified(old)).toBe(old);
  const css = [
    'b{-webkit-user-select:none;user-select:none;color:oklch(50% .1 20);& i{margin-inline:1px}}',
    'i:dir(rtl){color:light-dark(red,#00f)}',
  ].join('');
  expect(await minified(css)).toBe(css);
});

test('licence comments stay, wherever they are, and others go', async () => {
  const css = `/*! first */ a { content: "/*! text */" } /* note */ /*! first */
    /** @license second */ b { top: 0 /*! third */ }`;
  expect(await minified(css)).toBe(
    '/*! first */\n/** @license second */\n/*! third */\na{content:"/*! text */"}b{top:0}',
  );
});

test('CSS that cannot be read is shipped whole, with a warning', async () => {
  const css = 'a { top: 0px }\nb { *zoom: 1 }';
  const project = createProject({ 'index.js': imports('a.css'), 'a.css': css });
  const result = await build(project, extracting({ plugin: { minify: true } }));
  expect(result.errors).toEqual([]);
  expect(result.read('main.css')).toBe(`${css}\n`);
  expect(result.warnings).toEqual([
    expect.stringMatching(
      /main\.css:2:\d+: .* shipped whole[^]*b \{ \*zoom: 1 \}[^]*minify: false/,
    ),
  ]);
});

test('a wrong Browserslist is named, and the CSS is shipped whole', async () => {
  const files = { 'index.js': imports('a.css'), 'a.css': 'a { top: 0 }', browserslist: 'mosaic 1' };
  const result = await build(createProject(files), extracting({ plugin: { minify: true } }));
  expect(result.warnings).toEqual([expect.stringMatching(/mosaic[^]*Browserslist/)]);
  expect(result.read('main.css')).toBe('a { top: 0 }\n');
});

test('CSS that is an asset is left alone', async () => {
  const files = {
    'index.js': `new URL('./a.txt', import.meta.url);`,
    'a.txt': 'p { content: "é" }',
  };
  const output = { assetModuleFilename: 'copy.css' };
  const result = await buildCleanly(files, extracting({ plugin: { minify: true }, output }));
  expect(result.read('copy.css')).toBe(files['a.txt']);
});
