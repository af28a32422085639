// Under the old plugin's name, the files and exports are the old plugin's.
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cssLoader, ExtractPlugin, extracting, imports, lazyEntry, peerCssLoader } from './setup';

const Peer = requireTool('mini-css-extract-plugin');
const StandIn = ExtractPlugin.standInFor(2);

const document = { currentScript: { tagName: 'SCRIPT', src: 'http://localhost/main.js' } };

async function outcome(project, options) {
  const optimization = { chunkIds: 'named', ...options.optimization };
  const result = await build(project, extracting({ ...options, optimization }));
  expect(result.errors).toEqual([]);
  const files = result.assets.filter((name) => !name.endsWith('.js'));
  return {
    files: Object.fromEntries(files.map((name) => [name, result.read(name.split('?')[0])])),
    exports: JSON.stringify(result.execute({ document })),
    warns: result.warnings.length > 0,
  };
}

const files = {
  'index.js': `import * as names from './a.module.css'; import * as plain from './plain.css';
    export { names, plain };
    export const later = () => [import('./one.js'), import('./two.js')];`,
  'one.js': imports('shared.css', 'one.css'),
  'two.js': imports('shared.css'),
  'a.module.css': '.a-b { composes: base from "./base.module.css"; content: "é" }',
  'base.module.css': '.base { background: url(img/dot.png#x), url("img/a b.png?v=1") }',
  'plain.css': `@import "inner.css" layer(x) supports(top: 0) screen;
    @import url(https://remote.test/a.css); p { background: url(img/small.svg) }`,
  'inner.css': '.inner { background: url(img/own.gif) }',
  'shared.css': '.shared { top: 0 }',
  'one.css': '.one { top: 0 }',
  'img/dot.png': 'dot',
  'img/a b.png': 'a b',
  'img/own.gif': 'own',
  'img/small.svg': '<svg/>',
};

const rules = [
  { test: /\.svg$/, type: 'asset/inline' },
  {
    test: /\.gif$/,
    type: 'asset/resource',
    generator: { publicPath: 'https://cdn.test/', outputPath: 'o/' },
  },
];
const names = (modules) => ({ modules: { auto: true, ...modules } });

test.each([
  ['the defaults', {}],
  ['auto, in a folder', { output: { publicPath: 'auto' }, plugin: { filename: 'css/all.css?v' } }],
  ['a relative public path', { loader: { publicPath: '../../', defaultExport: true } }],
  ['a function as the public path', { loader: { publicPath: () => 'https://cdn.test/a' } }],
  ['CommonJS', { loader: { esModule: false }, css: names({ namedExport: false }) }],
  ['no files', { loader: { emit: false }, css: names({ namedExport: false }) }],
  ['names alone', { css: names({ exportOnlyLocals: true }) }],
])('with %s, either CSS loader gives what the old pair gives', async (_, options) => {
  const project = createProject(files);
  const expected = await outcome(project, {
    ...options,
    rules,
    Plugin: Peer,
    reader: peerCssLoader,
  });
  const standIn = { ...options, rules, Plugin: StandIn };
  expect(await outcome(project, { ...standIn, reader: peerCssLoader })).toEqual(expected);

  // The CSS loaders leave different white space where they take a rule out.
  const squeezed = (result) => JSON.stringify(result).replace(/\s|\\n/g, '');
  const ours = await outcome(project, { ...standIn, reader: cssLoader });
  expect(squeezed(ours)).toBe(squeezed(expected));
});

test('one file for routes that disagree has the order that the old plugin gives it', async () => {
  const sheets = [...'abcdefgh'].map((name) => `${name}.css`);
  const routes = ['r0', 'r1', 'r2', 'r3'];
  const orders = fc.array(fc.shuffledSubarray(sheets, { minLength: 2 }), {
    minLength: 4,
    maxLength: 4,
  });
  const styles = { name: 'styles', type: 'css/mini-extract', chunks: 'all', enforce: true };
  const optimization = { splitChunks: { cacheGroups: { styles } } };
  for (const sample of fc.sample(orders, { seed: 2, numRuns: 6 })) {
    const project = createProject({
      'index.js': `var window = {}; ${lazyEntry(routes)}`,
      ...Object.fromEntries(sheets.map((name) => [name, `.${name} { top: 0 }`])),
      ...Object.fromEntries(routes.map((name, index) => [`${name}.js`, imports(...sample[index])])),
    });
    const expected = await outcome(project, { optimization, Plugin: Peer });
    expect(await outcome(project, { optimization, Plugin: StandIn })).toEqual(expected);
  }
});

test('frameworks know it by its names, and an unknown major is refused', () => {
  const plugin = new StandIn({ filename: 'a.css' });
  expect(plugin.constructor.name).toBe(Peer.name);
  expect(StandIn.pluginName).toBe(Peer.pluginName);
  expect(plugin.options).toEqual(new Peer({ filename: 'a.css' }).options);
  expect(StandIn.default).toBe(StandIn);
  expect(() => ExtractPlugin.standInFor(3)).toThrow('mini-css-extract-plugin 1, 2, and not for 3');
});
