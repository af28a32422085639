// Gatsby 5 and Laravel Mix 6 pin mini-css-extract-plugin 1, beside css-loader 5.
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { peerOf, standIn } from '@x/harness/stand-ins';
import { expect, test } from 'vitest';
import { extracting, imports } from './setup';

const files = {
  'index.js': `import * as names from './a.module.css'; import * as plain from './plain.css';
    export { names, plain };
    export const later = () => [import('./one.js'), import('./two.js')];`,
  'one.js': imports('shared.css', 'one.css'),
  'two.js': imports('shared.css'),
  'a.module.css': '.a-b { composes: base from "./base.module.css"; content: "é" }',
  'base.module.css': '.base { background: url(img/dot.png#x) }',
  'plain.css': `@import "inner.css" screen; @import url(https://remote.test/a.css);
    p { background: url(img/own.gif) }`,
  'inner.css': '.inner { top: 0 }',
  'shared.css': '.shared { top: 0 }',
  'one.css': '.one { top: 0 }',
  'img/dot.png': 'dot',
  'img/own.gif': 'own',
};
const rules = [
  { test: /\.png$/, type: 'asset/resource' },
  { test: /\.gif$/, loader: 'file-loader' },
];
const document = { currentScript: { tagName: 'SCRIPT', src: 'http://localhost/main.js' } };

async function outcome(project, options, find) {
  const config = extracting({
    Plugin: requireTool(find('mini-css-extract-plugin', 1)),
    reader: find('css-loader', 5),
    optimization: { chunkIds: 'named' },
    rules,
    ...options,
  });
  const result = await build(project, config);
  expect(result.errors).toEqual([]);
  const written = result.assets.filter((name) => !name.endsWith('.js'));
  return {
    files: Object.fromEntries(written.map((name) => [name, result.read(name).replace(/\s/g, '')])),
    exports: JSON.stringify(result.execute({ document })),
  };
}

const modules = (more) => ({ modules: { auto: true, localIdentName: '[local]_', ...more } });

test.each([
  ['a public path', { output: { publicPath: '/app/' } }, 'url(/app/'],
  [
    'the automatic public path, which it takes as empty',
    { output: { publicPath: 'auto' }, plugin: { filename: 'css/main.css' } },
    /url\(\w+\.gif/,
  ],
  ['a public path without its slash', { loader: { publicPath: '..' } }, 'url(../'],
  ['an empty public path', { loader: { publicPath: '' } }, /url\(\w+\.gif/],
  ['a function as the public path', { loader: { publicPath: () => '/a/' } }, 'url(/a/'],
  ['CommonJS', { loader: { esModule: false }, css: modules() }, 'a-b_ base_'],
  ['no files', { loader: { emit: false }, css: modules() }, 'a-b_ base_'],
  [
    'named exports, as Gatsby asks',
    { loader: { modules: { namedExport: true } }, css: modules({ namedExport: true }) },
    /"names\\":{\\"aB/,
  ],
])('with %s, it gives what version 1 gives', async (_, options, part) => {
  const project = createProject(files);
  const ours = await outcome(project, options, standIn);
  expect(ours).toEqual(await outcome(project, options, peerOf));
  expect(JSON.stringify(ours)).toMatch(part);
});
