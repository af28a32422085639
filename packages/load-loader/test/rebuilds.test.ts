import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { expect, test } from 'vitest';
import { buildApp, hosts, LoadPlugin, modules, run } from './app';

const keysOf = (result) =>
  result.errors.length > 0 ? 'error' : Object.keys(result.execute().all).join();

test.each(hosts)(
  '%s: watch mode follows files that start or stop matching, and recovers from errors',
  async (host) => {
    const project = createProject({
      ...modules('pages/a.js', 'ui/keep.txt'),
      'index.js':
        'exports.all = require("load![./first, ./pages/**/*.js, ./later/*.js, @ui/*.js]");',
    });
    const { first, after } = await watch(
      project,
      { plugins: [new LoadPlugin()], resolve: { alias: { '@ui': project.path('ui') } } },
      host,
    );
    expect(first.errors).toEqual([expect.stringContaining('Cannot find "./first"')]);
    let last = 'error';
    const keysAfter = async (change) =>
      (last = keysOf(await after(change, (result) => keysOf(result) !== last)));
    expect(await keysAfter(() => project.write(modules('first.js')))).toBe('first,a');
    expect(await keysAfter(() => project.write(modules('pages/deep/b.js')))).toBe('first,a,b');
    expect(await keysAfter(() => project.write(modules('pages/b.js')))).toBe('error');
    expect(await keysAfter(() => project.remove('pages/deep/b.js'))).toBe('first,a,b');
    expect(await keysAfter(() => project.write(modules('later/c.js')))).toBe('first,a,b,c');
    expect(await keysAfter(() => project.write(modules('ui/d.js')))).toBe('first,a,b,c,d');
  },
);

test.each(['webpack', 'webpack-oldest'])(
  '%s: the filesystem cache rebuilds only the list whose folder changed',
  async (host) => {
    const project = createProject({
      ...modules('one/a.js', 'two/b.js'),
      'index.js':
        'exports.all = { ...require("load![./one/*.js]"), ...require("load![./two/*.js]") };',
    });
    const cache = { type: 'filesystem', cacheDirectory: project.path('.cache') };
    const rebuilt = async () => {
      const result = await buildApp(project, { cache }, host);
      const { modules: all, builtModules } = result.stats.compilation;
      const names = [...all]
        .filter((module) => builtModules.has(module))
        .map(({ rawRequest }) => /\[.*\]/.exec(rawRequest)?.[0] ?? rawRequest);
      return [keysOf(result), ...names.sort()];
    };
    await rebuilt();
    expect(await rebuilt()).toEqual(['a,b']);
    project.remove('two/b.js');
    project.write(modules('two/c.js'));
    expect(await rebuilt()).toEqual(['a,c', './two/c.js', '[./two/*.js]']);
  },
);

test("a glob over the whole project leaves out the last build's output", async () => {
  const project = createProject({
    ...modules('a.js', 'dist/old.js'),
    'index.js': 'exports.all = require("load![./**/*.js]");',
  });
  expect(run(await buildApp(project)).all).toEqual({ a: 'a.js' });
});
