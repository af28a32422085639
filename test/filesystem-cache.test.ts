import fs from 'node:fs';
import { expect, test } from 'vitest';
import { buildInProcess } from '@x/harness/processes';
import { createProject, type Files } from '@x/harness/project';

const postcssConfig = (width: string) =>
  `module.exports = { plugins: [{ postcssPlugin: 'gutter', ` +
  `Declaration(node) { node.value = node.value.replace('gutter', '${width}'); } }] };`;

const files = {
  'webpack.config.js': `
    const path = require('node:path');
    const { LoadPlugin } = require('@x/load-loader');
    const { styleRules } = require('@x/style-rules');
    module.exports = {
      devtool: false,
      context: path.join(__dirname, 'src'),
      entry: './index.js',
      cache: { type: 'filesystem', cacheDirectory: path.join(__dirname, 'cache'), buildDependencies: { defaultWebpack: [] } },
      module: { rules: styleRules() },
      plugins: [new LoadPlugin()],
    };`,
  'package.json': '{}',
  'src/index.js': `
    import './a.scss'; import './b.less'; import './c.styl';
    import './card.module.css'; import './grid/grid.css'; import './other.css';
    import 'load![./pages/*.css]';`,
  'src/a.scss': '@use "tokens"; .a { top: tokens.$top }',
  'src/_tokens.scss': '$top: 1px;',
  'src/b.less': '@import "tokens.less"; .b { top: @top }',
  'src/tokens.less': '@top: 2px;',
  'src/c.styl': '@import "tokens.styl"\n.c\n  top: offset',
  'src/tokens.styl': 'offset = 3px',
  'src/card.module.css': '.card { composes: box from "./box.module.css" }',
  'src/box.module.css': '.box { top: 4px }',
  'src/grid/grid.css': '.grid { top: gutter }',
  'src/grid/postcss.config.js': postcssConfig('5px'),
  'src/other.css': '.other { top: 6px }',
  'src/pages/home.css': '.home { top: 7px }',
};

test('a second process rebuilds nothing, and then only what an edit affects', async () => {
  const project = createProject(files);
  const rebuiltAfter = async (edits: Files) => {
    project.write(edits);
    const [{ modules }] = await buildInProcess(project.root);
    return [
      ...new Set(modules.filter(({ built }) => built).map(({ name }) => name.replace(/.*!/, ''))),
    ].sort();
  };
  for (const folder of ['cache', 'dist']) fs.mkdirSync(project.path(folder));
  project.age();

  expect(await rebuiltAfter({})).toEqual(
    expect.arrayContaining(['./a.scss', './box.module.css', './pages/home.css']),
  );
  const cold = project.read('dist/main.js');
  project.remove('dist/main.js');
  expect(await rebuiltAfter({})).toEqual([]);
  expect(project.read('dist/main.js')).toBe(cold);

  const partials = {
    'src/_tokens.scss': '$top: 11px;',
    'src/tokens.less': '@top: 12px;',
    'src/tokens.styl': 'offset = 13px',
  };
  for (const [edits, affected, texts] of [
    [partials, ['./a.scss', './b.less', './c.styl'], ['top: 11px', 'top: 12px', 'top: 13px']],
    [
      { 'src/box.module.css': '.box { composes: added from global; top: 14px }' },
      ['./box.module.css', './card.module.css'],
      ['top: 14px', ' added'],
    ],
    [{ 'src/grid/postcss.config.js': postcssConfig('15px') }, ['./grid/grid.css'], ['top: 15px']],
    [
      { 'src/pages/about.css': '.about { top: 17px }' },
      ['./pages/about.css', expect.stringContaining('[./pages/*.css]')],
      ['top: 17px'],
    ],
  ] as [Files, string[], string[]][]) {
    expect(await rebuiltAfter(edits)).toEqual(affected);
    for (const text of texts) expect(project.read('dist/main.js')).toContain(text);
  }
});
