// The second thread must give what the main thread gives.
import fs from 'node:fs';
import os from 'node:os';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { buildInProcess } from '@x/harness/processes';
import { createProject, type Files } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { asText, entryFor, sheetsOf } from './sheets';

const postcss = requireTool('postcss');
const autoprefixer = requireTool('autoprefixer');

const bootstrap = fs.readFileSync(requireTool.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8');
const rules = postcss.parse(bootstrap, { map: false }).nodes.slice(1, -1).map(String);
const names = Array.from({ length: 80 }, (_, index) => `${index % 2 ? 'old' : 'new'}/${index}.css`);
const realSheets = Object.fromEntries(
  names.map((name, index) => [name, rules.slice(index * 12, index * 12 + 12).join('\n')]),
);

const createApp = (files: Files = {}) =>
  createProject({
    ...entryFor(names),
    ...realSheets,
    'package.json': '{}',
    'old/.browserslistrc': 'ie 11, safari 9, op_mini all',
    'new/.browserslistrc': 'defaults',
    ...files,
  });

const withPlugins = (...plugins: unknown[]) => asText({ postcssOptions: { plugins } });
/** A second plugin keeps the work in the main thread. */
const plainly = (plugin: unknown) => withPlugins(plugin, () => {});

describe.runIf(os.availableParallelism() > 1)('Autoprefixer in a second thread', () => {
  /** Gives a function that tells how many files this thread has processed. */
  function countRunsHere() {
    const spy = vi.spyOn(postcss.Processor.prototype, 'process');
    onTestFinished(() => spy.mockRestore());
    return () => spy.mock.calls.length;
  }

  test.each([
    ['by name', 'autoprefixer', 'webpack'],
    ['built', autoprefixer({ cascade: false, flexbox: 'no-2009' }), 'webpack-oldest'],
    ['with its own browsers', [autoprefixer, { overrideBrowserslist: 'ios 8' }], '@rspack/core'],
  ])('gives the same text: %s', async (_, plugin, host) => {
    const project = createApp();
    const runsHere = countRunsHere();
    const sheets = sheetsOf(await build(project, withPlugins(plugin), host));
    expect(runsHere()).toBeLessThan(names.length / 2);
    expect(sheets).not.toEqual(realSheets);
    expect(sheets).toEqual(sheetsOf(await build(project, plainly(plugin), host)));
  });

  test('gives the same maps, also from an earlier map', async () => {
    const showing = 'module.exports = (css, map) => JSON.stringify([css, map]);';
    const project = createApp({ 'show.js': showing });
    const step = (...plugins: unknown[]) => ({
      loader: '@x/postcss-loader',
      options: { sourceMap: true, postcssOptions: { plugins } },
    });
    const mapsOf = async (last: object) => {
      const rules = [
        { test: /\.css$/, type: 'asset/source', use: [project.path('show.js'), last] },
        { test: /old.*\.css$/, use: [step((root) => void root.prepend('\na {}\n'))] },
      ];
      return sheetsOf(await build(project, { module: { rules } }));
    };
    const runsHere = countRunsHere();
    const maps = await mapsOf(step('autoprefixer'));
    expect(runsHere()).toBeLessThan(names.length);
    expect(JSON.parse(maps['old/79.css'])[1].sources).toContain(project.path('old/79.css'));
    expect(maps).toEqual(await mapsOf(step('autoprefixer', () => {})));
  });

  test('reports warnings and errors at their places', async () => {
    const broken = names.map((name, index) => [
      name,
      index % 2 ? '\na { oops }' : 'a {\n  display: box }',
    ]);
    const { errors, warnings } = await build(
      createApp(Object.fromEntries(broken)),
      withPlugins('autoprefixer'),
    );
    expect(errors.filter((text) => text.includes('.css:2:5: Unknown word'))).toHaveLength(40);
    expect(warnings.filter((text) => text.includes('.css:2:3: You should write'))).toHaveLength(40);
  });

  const selectable = Object.fromEntries(names.map((name) => [name, 'a { user-select: none }']));
  const distinct = (result) => [...new Set(Object.values(sheetsOf(result)))];
  const forExplorer = 'a { -ms-user-select: none; user-select: none }';

  test('is not used for a plugin that someone has wrapped', async () => {
    const real = autoprefixer();
    const wrapped = { ...real, prepare: () => ({ Once: (root) => void root.removeAll() }) };
    expect(distinct(await build(createApp(selectable), withPlugins(wrapped)))).toEqual(['']);
  });

  test("follows a framework's change to Browserslist's defaults", async () => {
    const browserslist = requireTool('browserslist');
    const { defaults } = browserslist;
    browserslist.defaults = ['ie 11'];
    onTestFinished(() => void (browserslist.defaults = defaults));
    const project = createProject({ ...entryFor(names), ...selectable });
    expect(distinct(await build(project, withPlugins('autoprefixer')))).toEqual([forExplorer]);
  });

  test('follows an edit to the target browsers', async () => {
    const project = createProject({
      ...entryFor(names),
      ...selectable,
      '.browserslistrc': 'ff 50',
    });
    const watcher = await watch(project, withPlugins('autoprefixer'));
    const edited = await watcher.after(
      () => project.write({ '.browserslistrc': 'ie 11' }),
      (result) => distinct(result).includes(forExplorer),
    );
    expect(distinct(edited)).toEqual([forExplorer]);
  });

  test('keeps a process alive until it has answered, and no longer', async () => {
    const config = withPlugins('autoprefixer');
    const project = createApp({
      'webpack.config.js': `const config = ${JSON.stringify(config)};
        config.module.rules[0].test = /\\.css$/;
        module.exports = { ...config, mode: 'development', entry: './index.js' };`,
    });
    const [{ modules }] = await buildInProcess(project.root);
    expect(modules.filter(({ name }) => name?.endsWith('.css'))).toHaveLength(names.length);
  });
});
