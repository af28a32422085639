import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { asText, entryFor, sheetsOf } from './sheets';

test("real plugins give the peer's output", async () => {
  const published = fs.readFileSync(requireTool.resolve('bootstrap/dist/css/bootstrap-reboot.css'));
  const own =
    '@import "./part.css";\n' +
    '.a { user-select: none; & .b { color: rgb(0 0 255 / 50%); margin: 0px 0px } }';
  const configs = {
    prefix: ['autoprefixer'],
    old: ['autoprefixer'],
    env: [['postcss-preset-env', { browsers: 'chrome 60' }]],
    inline: ['postcss-import'],
    small: ['cssnano'],
  };
  const files = Object.entries(configs).flatMap(([folder, plugins]) => [
    [`${folder}/.postcssrc.json`, JSON.stringify({ plugins })],
    [`${folder}/own.css`, own],
    [`${folder}/part.css`, '.part { top: 0 }'],
    [`${folder}/published.css`, published],
  ]);
  const entry = entryFor(
    Object.keys(configs).flatMap((folder) => [`${folder}/own.css`, `${folder}/published.css`]),
  );
  const project = createProject({
    ...Object.fromEntries(files),
    ...entry,
    'old/.browserslistrc': 'ie 11',
  });
  const ours = sheetsOf(await build(project, asText()));
  expect(ours['prefix/own.css']).toMatch(/\{ -webkit-user-select: none;(?!.*-ms-)/);
  expect(ours['old/own.css']).toContain('{ -ms-user-select: none; user-select');
  expect(ours['env/own.css']).toContain('.a .b { color: rgba(0, 0, 255, 0.5)');
  expect(ours['inline/own.css']).toMatch(/^\.part/);
  expect(ours['small/own.css']).toContain('margin:0}');
  expect(ours).toEqual(sheetsOf(await build(project, asText({}, [], 'postcss-loader'))));
});

test("a plugin's messages reach webpack", async () => {
  const project = createProject({
    ...entryFor(['a.css']),
    'a.css': 'a {\n  top: 0;\n}',
    'read.txt': '',
    'tool.js': '',
    'icons/a.svg': '',
    'fonts/a.woff': '',
  });
  const reporter = {
    postcssPlugin: 'reporter',
    Declaration(node, { result }) {
      node.warn(result, 'Zero again.', { word: '0' });
      result.warn('In general.');
      result.messages.push(
        { type: 'dependency', file: project.path('read.txt') },
        { type: 'missing-dependency', file: project.path('absent.txt') },
        { type: 'build-dependency', file: project.path('tool.js') },
        { type: 'dir-dependency', dir: project.path('icons'), glob: '*.svg' },
        { type: 'context-dependency', file: project.path('fonts') },
        { type: 'asset', file: 'sprite.svg', content: '<svg/>', info: { immutable: true } },
      );
    },
  };
  const result = await build(project, asText({ postcssOptions: { plugins: [reporter] } }));
  const { compilation } = result.stats;
  expect(result.warnings.toSorted()).toEqual([
    expect.stringContaining('a.css: In general. (reporter)'),
    expect.stringContaining('a.css:2:8: Zero again. (reporter)'),
  ]);
  expect([...compilation.fileDependencies]).toContain(project.path('read.txt'));
  expect([...compilation.missingDependencies]).toContain(project.path('absent.txt'));
  expect([...compilation.buildDependencies]).toContain(project.path('tool.js'));
  expect([...compilation.contextDependencies].sort()).toEqual([
    project.path('fonts'),
    project.path('icons'),
  ]);
  expect([result.read('sprite.svg'), compilation.getAsset('sprite.svg')!.info.immutable]).toEqual([
    '<svg/>',
    true,
  ]);
});

test('an asset that cannot be emitted is reported', async () => {
  const plugin = (_root, { messages }) =>
    void messages.push(
      { type: 'asset', plugin: 'sprites', file: 'a.svg' },
      { type: 'asset', file: 'b.svg', content: '' },
    );
  const { errors, warnings } = await runChain(createProject({ 'a.css': '' }), 'a.css', [
    { loader: '@x/postcss-loader', options: { postcssOptions: { plugins: [plugin] } } },
  ]);
  expect(warnings).toEqual([expect.stringContaining('sprites sent an asset message without')]);
  expect(errors).toEqual([expect.stringContaining('emits b.svg')]);
});
