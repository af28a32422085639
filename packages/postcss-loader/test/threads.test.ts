// A worker thread must give what the main thread gives, and only get work where that is sure.
import fs from 'node:fs';
import os from 'node:os';
import { describe, expect, onTestFinished, test } from 'vitest';
import { build, type Build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { buildInProcess } from '@x/harness/processes';
import { createProject, type Files, type Project } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { asText, entryFor, sheetsOf } from './sheets';

const postcss = requireTool('postcss');
const bootstrap = fs.readFileSync(requireTool.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8');
const rules = postcss.parse(bootstrap, { map: false }).nodes.slice(1, -1).map(String);
const names = Array.from({ length: 40 }, (_, index) => `${index % 2 ? 'old' : 'new'}/${index}.css`);
const each = (text: (index: number) => string) =>
  Object.fromEntries(names.map((name, index) => [name, text(index)]));

const createApp = (files: Files = {}) =>
  createProject({
    ...entryFor(names),
    ...each(() => 'a { user-select: none }'),
    'package.json': '{}',
    ...files,
  });

const stats = { all: false, loggingDebug: ['@x/postcss-loader'] };
const timedBuild = (project: Project, options?: object, host?: string, loader?: string) =>
  build(project, { ...asText(options, [], loader), stats }, host);
const tableOf = (result: Build) => result.stats.toString(stats);
const distinct = (result: Build) => [...new Set(Object.values(sheetsOf(result)))];

/** A plugin that replaces the stylesheet with the value of an expression. */
const writing = (expression: string) =>
  `(root, result) => void root.removeAll().append({ text: String(${expression}) })`;
const place = "(require('worker_threads').isMainThread ? 'main' : 'thread')";
const configOf = (plugin: string) => ({
  'postcss.config.js': `module.exports = { plugins: [${plugin}] };`,
});

test.each(['webpack', 'webpack-oldest', '@rspack/core'])(
  'text, maps, messages, files and dependencies are the same either way on %s',
  async (host) => {
    const reporter = `(root, { messages, opts }) => {
      if (!opts.from.endsWith('/5.css')) return;
      messages.push(
        { type: 'asset', file: 'sprite.bin', content: Buffer.from([0, 255]), info: { immutable: true } },
        { type: 'dir-dependency', dir: __dirname + '/icons' },
        { type: 'missing-dependency', file: __dirname + '/absent.txt' },
      );
    }`;
    const project = createApp({
      ...each((index) => rules.slice(index * 12, index * 12 + 12).join('\n')),
      'old/1.css': '@import "../part.css";\na {\n  display: box }',
      'old/3.css': 'a {}\nb { oops }',
      'part.css': 'b { user-select: none }',
      'icons/a.svg': '',
      'old/.browserslistrc': 'ie 11, safari 9',
      'show.js': 'module.exports = (css, map) => JSON.stringify([css, map]);',
      ...configOf(`'postcss-import', 'autoprefixer', ${reporter}`),
    });
    const outcomeOf = async (parallel: boolean) => {
      const config = asText({ parallel, sourceMap: true }, [project.path('show.js')]);
      const result = await build(project, { ...config, stats }, host);
      const { fileDependencies, contextDependencies, missingDependencies } =
        result.stats.compilation;
      expect(tableOf(result).includes('Worker threads')).toBe(!parallel);
      return {
        bundle: result.read('main.js'),
        sprite: [...fs.readFileSync(project.path('dist/sprite.bin'))],
        problems: [...result.errors, ...result.warnings],
        watched: [...fileDependencies, ...contextDependencies, ...missingDependencies].sort(),
      };
    };
    const inThread = await outcomeOf(true);
    expect(inThread.bundle).toContain('-ms-user-select');
    expect(inThread.problems).toEqual([
      expect.stringContaining('old/3.css:2:5: Unknown word oops\n'),
      expect.stringContaining('old/1.css:3:3: You should write'),
    ]);
    expect(inThread.watched).toContain(project.path('part.css'));
    expect(inThread).toEqual(await outcomeOf(false));
  },
);

describe.runIf(os.availableParallelism() > 1)('a large build', () => {
  test.each<[string, Files, object?]>([
    ['a config', configOf(writing(place))],
    [
      'a config function with a helper',
      {
        'postcss.config.js': "module.exports = () => ({ plugins: [require('./own.js')] });",
        'own.js': `module.exports = ${writing(place)};`,
      },
    ],
    [
      'a TypeScript config',
      { 'postcss.config.ts': `export default { plugins: [${writing(place)}] };` },
    ],
    [
      'a plugin that the options name',
      { 'node_modules/own/index.js': `module.exports = ${writing(place)};` },
      { postcssOptions: { plugins: ['own'] } },
    ],
  ])('runs %s in a thread', async (_, files, options) => {
    expect(distinct(await build(createApp(files), asText(options)))).toEqual(['/* thread */']);
  });

  test('runs in a thread behind a stand-in', async () => {
    const core = JSON.stringify(requireBuilt.resolve('@x/postcss-loader'));
    const project = createApp({
      ...configOf(writing(place)),
      'stand-in.js': `module.exports = require(${core}).standInFor(6);`,
    });
    const result = await build(project, asText({}, [], project.path('stand-in.js')));
    expect(distinct(result)).toEqual(['/* thread */']);
  });

  test('shows every stylesheet to one copy of a plugin that counts', async () => {
    const project = createApp(configOf(`((count) => ${writing('++count')})(0)`));
    expect(distinct(await build(project, asText()))).toHaveLength(names.length);
  });

  /** It numbers the stylesheets, and at one that says `late {}` does what a thread cannot. */
  const numbering = (late: string) => ({
    'postcss.config.js': "module.exports = { plugins: [require('numbering')] };",
    'node_modules/numbering/index.js': `let count = 0;
      module.exports = async (root, result) => {
        const number = ++count;
        if (root.toString() === 'late {}') ${late};
        result.warn('Seen.');
        root.removeAll().append({ text: number + ' ' + ${place} });
      };`,
  });
  const numbersIn = (result: Build) =>
    Object.values(sheetsOf(result))
      .map((text) => parseInt(text.slice(3)))
      .sort((a, b) => a - b);

  test.each([
    ['sets a global', 'globalThis.xLate = true'],
    ['cannot run in a thread', 'process.chdir(process.cwd())'],
    ['waits, then fails', 'await new Promise((done) => setTimeout(done, 200)), process.chdir(".")'],
  ])('lets a plugin count on if, at a late stylesheet, it %s', async (_, late) => {
    onTestFinished(() => void delete globalThis.xLate);
    const project = createApp({ ...numbering(late), 'new/30.css': 'late {}' });
    const result = await build(project, asText());
    expect(numbersIn(result)).toEqual(names.map((_name, index) => index + 1));
    expect(distinct(result)).toEqual(expect.arrayContaining(['/* 1 thread */', '/* 40 main */']));
    expect(result.warnings).toHaveLength(names.length);
  });

  test("shows a plugin the stylesheets in webpack's order", async () => {
    const project = createApp({
      ...numbering(''),
      'order.js': `module.exports = function (css) {
        (module.exports.seen ??= []).push(this.resourcePath);
        return css;
      };`,
    });
    const config = asText();
    (config.module.rules[0].use as string[]).push(project.path('order.js'));
    const sheets = sheetsOf(await build(project, config));
    const numbered = names.toSorted(
      (a, b) => parseInt(sheets[a].slice(3)) - parseInt(sheets[b].slice(3)),
    );
    expect(numbered.map((name) => project.path(name))).toEqual(
      requireTool(project.path('order.js')).seen,
    );
  });

  test('leaves the thread when a late import() reaches a module of the main thread', async () => {
    const project = createApp({
      ...configOf(`async (root) => {
        if (root.toString() === 'late {}') (await import('./seen.js')).default.push('late');
      }`),
      'seen.js': 'module.exports = [];',
      'new/30.css': 'late {}',
      'webpack.config.js': `const seen = require('./seen.js');
        process.on('exit', () => require('fs').writeFileSync('seen.txt', seen.join()));
        const rules = [{ test: /\\.css$/, type: 'asset/source', use: '@x/postcss-loader' }];
        module.exports = { entry: './index.js', module: { rules } };`,
    });
    await buildInProcess(project.root);
    expect(project.read('seen.txt')).toBe('late');
  });

  test('lets a plugin count on if an edit moves it to the main thread', async () => {
    const project = createApp(numbering('process.chdir(process.cwd())'));
    const watcher = await watch(project, asText());
    const before = sheetsOf(watcher.first);
    const textAfter = async (name: string, text: string) => {
      const isRebuilt = (result: Build) => sheetsOf(result)[name] !== before[name];
      return sheetsOf(await watcher.after(() => project.write({ [name]: text }), isRebuilt))[name];
    };
    const [, moved] = /(\d+) main/.exec(await textAfter('new/0.css', 'late {}'))!;
    expect(Number(moved)).toBeGreaterThan(names.length);
    const [, next] = /(\d+) main/.exec(await textAfter('new/2.css', 'b {}'))!;
    expect(Number(next)).toBeGreaterThan(Number(moved));
  });

  test('stays in the thread after a mistake that the main thread refuses too', async () => {
    const project = createApp(numbering("throw new Error('Not found')"));
    const watcher = await watch(project, asText());
    const edit = (text: string) => () => project.write({ 'new/0.css': text });
    const failed = await watcher.after(edit('late {}'), ({ errors }) => errors.length > 0);
    expect(failed.errors).toEqual([expect.stringContaining('Not found')]);
    const fixed = await watcher.after(edit('b {}'), ({ errors }) => errors.length === 0);
    expect(sheetsOf(fixed)['new/0.css']).toMatch(/^\/\* 4\d thread/);
  });

  const store = "module.exports = { say: 'copy' };";
  test.each<[string, Files, string, string]>([
    [
      'a file of the project',
      { ...configOf(writing("require('./store.js').say")), 'store.js': store },
      'store.js',
      'The main thread has also loaded store.js.',
    ],
    [
      "a dependency of a plugin's package",
      {
        ...configOf("'own'"),
        'node_modules/own/index.js': `const store = require('store'); module.exports = ${writing('store.say')};`,
        'node_modules/store/index.js': store,
        'node_modules/store/package.json': '{ "name": "store", "version": "1.0.0" }',
      },
      'node_modules/store',
      'The main thread has also loaded store.',
    ],
  ])(
    'stays on the main thread if it shares %s, unless vouched for',
    async (_, files, shared, reason) => {
      const project = createApp(files);
      requireTool(project.path(shared)).say = 'shared';
      const result = await timedBuild(project);
      expect(distinct(result)).toEqual(['/* shared */']);
      expect(tableOf(result)).toContain(reason);
      expect(distinct(await timedBuild(project, { parallel: true }))).toEqual(['/* copy */']);
    },
  );

  test.each<[string, Files, string]>([
    ['reads a global', configOf(writing(`globalThis.xTheme && ${place}`)), '"xTheme"'],
    ['sets a global', configOf(writing(`(globalThis.xSeen = ${place})`)), '"xSeen"'],
    [
      'uses the compiler',
      {
        'postcss.config.js': `module.exports = ({ webpackLoaderContext: { _compiler } }) =>
          ({ plugins: [${writing(`_compiler.hooks && ${place}`)}] });`,
      },
      'webpackLoaderContext._compiler',
    ],
    [
      'cannot run in a thread',
      configOf(writing(`(process.chdir(process.cwd()), ${place})`)),
      'failed in the thread',
    ],
  ])('stays on the main thread if the config %s', async (_, files, reason) => {
    Object.assign(globalThis, { xTheme: 'dark' });
    onTestFinished(() => ['xTheme', 'xSeen'].forEach((name) => delete globalThis[name]));
    const result = await timedBuild(createApp(files));
    expect(distinct(result)).toEqual(['/* main */']);
    expect(tableOf(result)).toContain(reason);
  });

  test('lets a plugin collect results in its options', async () => {
    const project = createApp({
      'own.js': 'module.exports = ({ seen }) => (root) => void seen.push(root.source.input.file);',
    });
    const seen: string[] = [];
    await build(project, asText({ postcssOptions: { plugins: [['./own.js', { seen }]] } }));
    expect(seen).toHaveLength(names.length);
  });

  test("obeys an edit to Autoprefixer's data, wherever it is made", async () => {
    const edit = "require('autoprefixer').data.prefixes['user-select'].browsers = [];";
    const rule = "{ test: /\\.css$/, type: 'asset/source', use: '@x/postcss-loader' }";
    for (const [inConfig, inWebpack] of [
      [edit, ''],
      ['', edit],
    ]) {
      const project = createApp({
        'postcss.config.js': `${inConfig} module.exports = { plugins: ['autoprefixer'] };`,
        'webpack.config.js': `${inWebpack} module.exports = { entry: './index.js', module: { rules: [${rule}] } };`,
      });
      await buildInProcess(project.root);
      expect(project.read('dist/main.js').match(/[\w-]*user-select/g)).toEqual(
        names.map(() => 'user-select'),
      );
    }
  });

  const forExplorer = 'a { -ms-user-select: none; user-select: none }';
  const prefixing = { postcssOptions: { plugins: ['autoprefixer'] } };

  test("follows a framework's change to Browserslist's defaults", async () => {
    const browserslist = requireTool('browserslist');
    const { defaults } = browserslist;
    browserslist.defaults = ['ie 11'];
    onTestFinished(() => void (browserslist.defaults = defaults));
    const result = await timedBuild(createApp(), prefixing);
    expect(distinct(result)).toEqual([forExplorer]);
    expect(tableOf(result)).not.toContain('Worker threads');
  });

  test('follows an edit to the target browsers', async () => {
    const project = createApp({ '.browserslistrc': 'ff 50' });
    const watcher = await watch(project, asText(prefixing));
    const edit = () => project.write({ '.browserslistrc': 'ie 11' });
    const edited = await watcher.after(edit, (result) => distinct(result).includes(forExplorer));
    expect(distinct(edited)).toEqual([forExplorer]);
  });
});

test('a thread loads the plugins while an earlier loader is still at work', async () => {
  const project = createApp({
    '.postcssrc': 'plugins: [./own.js]',
    'own.js': `require('fs').writeFileSync(__dirname + '/loaded', '');
      module.exports = ${writing(place)};`,
    'waits.js': `module.exports = async (css) => {
      while (!require('fs').existsSync(__dirname + '/loaded')) await new Promise((done) => setTimeout(done, 20));
      return css;
    };`,
  });
  const config = asText({ parallel: true });
  (config.module.rules[0].use as string[]).push(project.path('waits.js'));
  expect(distinct(await build(project, config))).toEqual(['/* thread */']);
});

test('Tailwind 4, with its native code, runs in a thread, and then Node exits', async () => {
  const project = createProject({
    'index.js': "module.exports = require('./a.css');",
    'a.css': '@import "tailwindcss/utilities.css" source("./pages");',
    'pages/a.html': '<p class="underline">',
    'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } };",
    ...Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`${index}.js`, ''])),
    'webpack.config.js': `process.env.X_LOADERS_TIMING = __dirname + '/timing.json';
      const entry = ['./index.js', ...Array.from({ length: 100 }, (_, index) => './' + index)];
      const rules = [{ test: /\\.css$/, type: 'asset/source', use: '@x/postcss-loader' }];
      module.exports = { entry, module: { rules } };`,
  });
  await buildInProcess(project.root);
  expect(project.read('dist/main.js')).toContain('text-decoration-line: underline');
  const reasons = JSON.parse(project.read('timing.json')).skipped.map(({ reason }) => reason);
  expect(reasons).toEqual(os.availableParallelism() > 1 ? [] : ['The machine has one core.']);
});

test("a plugin's exit code and its delayed write outlast the build, and Node exits", async () => {
  const project = createProject({
    'index.js': "require('./a.css');",
    'a.css': '',
    ...configOf(`() => {
      process.exitCode = 7;
      setInterval(Date, 100);
      setTimeout(() => require('fs').writeFileSync('late.txt', ${place}), 1500);
    }`),
    'webpack.config.js': `process.on('exit', (code) => {
        require('fs').writeFileSync('code.txt', String(code));
        process.exitCode = 0;
      });
      const use = { loader: '@x/postcss-loader', options: { parallel: true } };
      const rules = [{ test: /\\.css$/, type: 'asset/source', use }];
      module.exports = { entry: './index.js', module: { rules } };`,
  });
  await buildInProcess(project.root, [{ config: 'webpack.config.js' }]);
  expect([project.read('code.txt'), project.read('late.txt')]).toEqual(['7', 'thread']);
});

test('a plugin that ends its thread fails its own stylesheet, until it is fixed', async () => {
  const project = createApp({
    ...configOf("(root) => void (root.toString() === 'exit {}' && process.exit(3))"),
    'old/7.css': 'exit {}',
  });
  const watcher = await watch(project, asText({ parallel: true }));
  expect(watcher.first.errors).toEqual([
    expect.stringContaining('old/7.css: The worker thread for this stylesheet stopped'),
  ]);
  const fixed = await watcher.after(
    () => project.write({ 'old/7.css': 'a { user-select: none }' }),
    ({ errors }) => errors.length === 0,
  );
  expect(distinct(fixed)).toEqual(['a { user-select: none }']);
});

test('when the next thread ends too, again only one stylesheet fails', async () => {
  const ending = ['new/4.css', 'new/30.css', 'old/15.css'];
  const project = createApp({
    ...configOf("(root) => void (root.toString() === 'exit {}' && process.exit(3))"),
    ...Object.fromEntries(ending.map((name) => [name, 'exit {}'])),
  });
  const { errors } = await build(project, asText({ parallel: true }));
  const failed = errors.map((error) => /(\w+\/\d+\.css): The worker thread/.exec(error)![1]);
  expect(failed.toSorted()).toEqual(ending.toSorted());
});

test('the timing table names each plugin, and each shortcut that was not taken', async () => {
  const slow = {
    postcssPlugin: 'slow',
    Once() {
      for (const end = performance.now() + 10; performance.now() < end;);
    },
  };
  const nano = [
    'cssnano',
    { preset: ['default', { discardComments: { removeAllButFirst: true } }] },
  ];
  const table = tableOf(
    await timedBuild(createApp(), { postcssOptions: { plugins: [slow, nano] } }),
  );
  const [, seconds] = /PostCSS: slow +([\d.]+) s +0.00 s +40/.exec(table)!;
  expect(Number(seconds)).toBeGreaterThanOrEqual(0.4);
  expect(table).toMatch(/PostCSS: cssnano .* 40/);
  expect(table).toContain(
    "Worker threads for PostCSS (new/0.css and 39 more): The loader's options",
  );
  expect(table).toContain('With "removeAllButFirst", cssnano may keep state');
});

test('the table goes to the infrastructure log too, and names a config that builds for each file', async () => {
  const project = createApp({
    'postcss.config.js': "module.exports = () => ({ plugins: [require('autoprefixer')()] });",
  });
  let printed = '';
  const infrastructureLogging = {
    debug: ['@x/postcss-loader'],
    console: { ...console, info: (text: string) => void (printed += text) },
  };
  await build(project, { ...asText({ parallel: false }), infrastructureLogging });
  expect(printed).toMatch(/PostCSS: autoprefixer .* 40/);
  expect(printed).toContain('The config builds autoprefixer itself, for each stylesheet.');
});
