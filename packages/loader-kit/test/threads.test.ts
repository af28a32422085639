// Two loaders, each bundled with its own copy of the pool, in real builds.
import os from 'node:os';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test, vi } from 'vitest';
import { build, type Build } from '@x/harness/build';
import { repository } from '@x/harness/locations';
import { createProject, type Files } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { isCopyable } from '../src/threads/copyable';
import { whyNotInThread } from '../src/threads/worthwhile';

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: `${repository}/packages/loader-kit/src` };
  return buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles[0].text;
}

const loaderCode = bundle(`
  const { runInThread } = require('./threads/run');
  const { whyNotInThread } = require('./threads/worthwhile');
  const { timingOf } = require('./timing/record');
  globalThis.bundled = async function (input) {
    const reason = await whyNotInThread(this, this.query.parallel);
    if (reason) timingOf(this)?.skipped('Threads', reason);
    if (reason) return reason;
    const calls = { double: async (number) => number * 2, fail() { throw new Error('No.'); } };
    const result = await runInThread(this, { file: __dirname + '/task.js', input, calls });
    return result.declined ?? String(result.output);
  };`);

/** Runs the text of its file as the body of a function. */
const taskCode = bundle(`
  const { defineTask } = require('./threads/task');
  const { timed } = require('./timing/record');
  const { threadId } = require('node:worker_threads');
  globalThis.bundled = defineTask((text, loader, main) =>
    timed(loader, 'Running', () => Function('loader', 'main', 'threadId', text)(loader, main, threadId)));`);

function createApp(sheets: Record<string, string>, others: Files = {}) {
  const exported = (code: string) => `${code}\nmodule.exports = globalThis.bundled;`;
  const requires = Object.keys(sheets).map((name) => `'${name}': require('./${name}')`);
  const project = createProject({
    'index.js': `module.exports = { ${requires} };`,
    'one/loader.js': exported(loaderCode),
    'one/task.js': exported(taskCode),
    'two/loader.js': exported(loaderCode),
    'two/task.js': exported(taskCode),
    ...sheets,
    ...others,
  });
  const configWith = (options: object) => ({
    module: {
      rules: ['one', 'two'].map((name) => ({
        test: new RegExp(`\\.${name}$`),
        type: 'asset/source',
        use: [{ loader: project.path(`${name}/loader.js`), options }],
      })),
    },
  });
  return { project, configWith };
}

const textsOf = (result: Build) => result.execute<Record<string, string>>();
const many = (count: number, text: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.one`, text]));

test.each(['webpack', 'webpack-oldest', '@rspack/core'])(
  'two loaders share a thread, which can reach the main thread, on %s',
  async (host) => {
    const { project, configWith } = createApp(
      {
        'id.one': 'return threadId',
        'id.two': 'return threadId',
        'async.one': "return main.call('double', 2)",
        'sync.two': "return main.callSync('double', 3) + main.callSync('double', 1)",
        'fails.one': "try { main.callSync('fail') } catch (error) { return error.message }",
        'resolve.one':
          "return loader.getResolve({ extensions: ['.txt'] })(loader.context, './read')",
        'effects.one': `loader.addDependency(loader.context + '/read.txt');
          loader.emitWarning(new Error('Careful.'));
          loader.emitFile('bytes.bin', Buffer.from('abc'));`,
        'declines.one': `loader.emitWarning(new Error('Never seen.'));
          try { main.decline('Not here.') } catch {}`,
      },
      { 'read.txt': '' },
    );
    const result = await build(project, configWith({ parallel: true }), host);
    const texts = textsOf(result);
    expect(Number(texts['id.one'])).toBeGreaterThan(0);
    expect(texts).toMatchObject({
      'id.two': texts['id.one'],
      'async.one': '4',
      'sync.two': '8',
      'fails.one': 'No.',
      'resolve.one': project.path('read.txt'),
      'declines.one': 'Not here.',
    });
    expect(result.warnings).toEqual([expect.stringContaining('Careful.')]);
    expect(result.read('bytes.bin')).toBe('abc');
    expect([...result.stats.compilation.fileDependencies]).toContain(project.path('read.txt'));
  },
);

test('a thread that dies fails only its own file, and the next build recovers', async () => {
  const dies = "if (loader.fs.existsSync(loader.context + '/poison')) process.exit(7); return 'ok'";
  const sheets = { 'dies.one': dies, ...many(10, "return 'ok'") };
  const { project, configWith } = createApp(sheets, { poison: '' });
  const watcher = await watch(project, configWith({ parallel: true }));
  expect(watcher.first.errors).toEqual([
    expect.stringContaining('dies.one: The worker thread for this stylesheet stopped: it exited'),
  ]);
  project.remove('poison');
  const next = await watcher.after(() => project.write({ '0.one': "return 'ok';" }));
  expect(new Set(Object.values(textsOf(next)))).toEqual(new Set(['ok']));
});

/** This ends a thread as a lack of memory does: at once, with no "exit" event. */
const diesAtOnce = "process.removeAllListeners('exit'); process.exit(7)";
const failedFilesOf = ({ errors }: Build) =>
  errors.map((error) => /(\w+\.one): The w/.exec(error)![1]).sort();

test('a thread that runs out of memory fails no file that it had finished', async () => {
  const wait = 'const end = Date.now() + 300; while (Date.now() < end);';
  const sheets = { 'slow.one': `${wait} return 'ok'`, ...many(10, "return 'ok'") };
  const { project, configWith } = createApp({ ...sheets, 'dies.one': diesAtOnce });
  expect(failedFilesOf(await build(project, configWith({ parallel: true })))).toEqual(['dies.one']);
});

test('a death beside a file that still waits fails none of those in between', async () => {
  const waits = 'return new Promise((done) => setTimeout(done, 2000))';
  const sheets = { 'waits.one': waits, ...many(10, "return 'ok'"), 'dies.one': diesAtOnce };
  const { project, configWith } = createApp(sheets);
  const entry = Object.keys(sheets).map((name) => `./${name}`);
  const failed = failedFilesOf(await build(project, { ...configWith({ parallel: true }), entry }));
  expect(failed.filter((name) => name !== 'waits.one')).toEqual(['dies.one']);
});

test('an error of delayed work in a thread is shown, and fails the command', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    write.mockRestore();
    process.exitCode = undefined;
  });
  const late = "setTimeout(() => { throw new Error('Too late') }, 300); return 'ok'";
  const { project, configWith } = createApp({ 'a.one': late });
  await build(project, configWith({ parallel: true }));
  await expect.poll(() => process.exitCode, { timeout: 15_000 }).toBe(1);
  expect(write).toHaveBeenCalledWith(expect.stringContaining('between stylesheets: Too late.'));
});

test('a result that cannot be copied is handed back, and those around it arrive', async () => {
  const sheets = { 'a.one': "return 'a'", 'b.one': 'return () => {}', 'c.one': "return 'c'" };
  const { project, configWith } = createApp(sheets);
  expect(textsOf(await build(project, configWith({ parallel: true })))).toEqual({
    'a.one': 'a',
    'b.one': expect.stringContaining('The result could not be sent from a thread'),
    'c.one': 'c',
  });
});

test.runIf(process.platform === 'linux' && os.availableParallelism() <= 4)(
  'a thread gives way only to many scripts that Babel compiles, and not in watch mode',
  async () => {
    const names = Array.from({ length: 60 }, (_, index) => `./scripts/${index}.js`);
    const passOn = 'module.exports = (text) => text;';
    const { project, configWith } = createApp(
      { 'a.one': "return process.getBuiltinModule('node:os').getPriority()" },
      {
        ...Object.fromEntries(names.map((name) => [name, ''])),
        'babel-loader/index.js': passOn,
        'swc-loader/index.js': passOn,
      },
    );
    const configFor = (name: string) => {
      const config = configWith({ parallel: true });
      const rule = { include: project.path('scripts'), loader: project.path(`${name}/index.js`) };
      return { module: { rules: [...config.module.rules, rule] }, entry: [...names, './index.js'] };
    };
    const own = os.getPriority();
    const priorityIn = (result: Build) => Number(textsOf(result)['a.one']);
    expect(priorityIn(await build(project, configFor('swc-loader')))).toBe(own);
    expect(priorityIn(await build(project, configFor('babel-loader')))).toBe(Math.min(own + 5, 19));
    expect(priorityIn((await watch(project, configFor('babel-loader'))).first)).toBe(own);
    expect(os.getPriority()).toBe(own);
  },
);

test('after a thread has died, the fix in a file that the stylesheet reads starts a build', async () => {
  const reads = `const part = loader.context + '/part'; loader.addDependency(part);
    const text = loader.fs.readFileSync(part, 'utf8');
    return text === 'poison' ? process.exit(7) : text`;
  const { project, configWith } = createApp({ 'a.one': reads }, { part: 'first' });
  const watcher = await watch(project, configWith({ parallel: true }));
  const edit = (part: string) => () => project.write({ part });
  await watcher.after(edit('poison'), ({ errors }) => errors.length > 0);
  const fixed = await watcher.after(edit('fixed'), ({ errors }) => errors.length === 0);
  expect(Object.values(textsOf(fixed))).toEqual(['fixed']);
});

test.runIf(os.availableParallelism() > 1)('only a large build starts a thread', async () => {
  const placesOf = async (count: number, others: Files = {}, options = {}) => {
    const { project, configWith } = createApp(many(count, "return 'thread'"), others);
    const entry = [...Object.keys(others).map((name) => `./${name}`), './index.js'];
    return [
      ...new Set(Object.values(textsOf(await build(project, { ...configWith(options), entry })))),
    ];
  };
  const scripts = Object.fromEntries(
    Array.from({ length: 120 }, (_, index) => [`${index}.js`, '']),
  );
  expect(await placesOf(3)).toEqual(['The build is too small to gain from a thread.']);
  expect(await placesOf(60)).toContain('thread');
  expect(await placesOf(1, scripts)).toEqual(['thread']);
  expect(await placesOf(60, {}, { parallel: false })).toEqual(['The "parallel" option is false.']);
});

test.each(['webpack', '@rspack/core'])(
  'both loaders write one timing table on %s',
  async (host) => {
    const slow = 'const end = Date.now() + 30; while (Date.now() < end);';
    const { project, configWith } = createApp({ 'a.one': slow, 'b.two': slow });
    const stats = { all: false, loggingDebug: [/@x\//] };
    const timed = await build(project, { ...configWith({ parallel: true }), stats }, host);
    expect(timed.stats.toString(stats)).toMatch(/Running +(\d\.\d\d) s +\1 s +2/);
    const untimed = await build(project, configWith({ parallel: true }), host);
    expect(untimed.stats.toString(stats)).not.toContain('Running');

    vi.stubEnv('X_LOADERS_TIMING', project.path('timing.jsonl'));
    onTestFinished(() => void vi.unstubAllEnvs());
    await build(project, configWith({ parallel: false }), host);
    expect(JSON.parse(project.read('timing.jsonl')).table).toContain(
      '- Threads (a.one and 1 more): The "parallel" option is false.',
    );
  },
);

test('only plain data counts as copyable', () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  const getter = Object.defineProperty({}, 'a', { get: () => 1, enumerable: true });
  const lossy = [() => {}, new URL('file:///'), new (class {})(), getter, { [Symbol()]: 1 }, cycle];
  expect(lossy.filter((value) => isCopyable({ nested: [value] }))).toEqual([]);
  expect(isCopyable({ a: [1, 'b', null, undefined, /c/i, { d: true }] })).toBe(true);
});

test('a module that ends while the size of the build is measured fails no other', async () => {
  const build = { _compiler: {}, _compilation: { hooks: {}, modules: new Set(['index.js']) } };
  const loaders = ['broken.scss', 'fine.css'].map((resource) => ({ ...build, resource }));
  const reasons = loaders.map((loader) => whyNotInThread(loader, undefined));
  // webpack does this to the context of a module that has ended.
  loaders[0]._compilation = undefined;
  expect(await Promise.all(reasons)).toEqual(
    Array(2).fill(expect.stringMatching(/too small|one core/)),
  );
});
