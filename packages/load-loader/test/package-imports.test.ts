import { expect, test } from 'vitest';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { buildApp, hosts, LoadPlugin, modules, requiring, run } from './app';

const imports = {
  '#look/*': './look/*',
  '#look/private/*': null,
  '#pages/*': './src/pages/page-*.js',
  '#side/*.js': { node: './server/*.js', default: './browser/*.js' },
  '#kit/*': 'kit/parts/*',
  '#main': './look/a.js',
};
const files = {
  'package.json': JSON.stringify({ imports }),
  ...modules('look/a.js', 'look/deep/b.js', 'look/private/c.js', 'look/d.cjs'),
  ...modules('src/pages/page-home.js', 'src/pages/other.js', 'node_modules/kit/parts/e.js'),
  ...modules('server/io.js', 'browser/io.js', 'browser/dom.js', 'aliased/f.js'),
};

test.each(hosts)("paths and globs go through a package's own imports on %s", async (host) => {
  const expected = {
    'load![#look/a.js, #main]': { a: 'look/a.js', '#main': 'look/a.js' },
    'load![#look/*.js]': { a: 'look/a.js' },
    'load?key=path![#look/**/*.js, !#look/a.js]': { '#look/deep/b.js': 'look/deep/b.js' },
    'load![#look/deep/*]': { b: 'look/deep/b.js' },
    'load![#pages/*]': { home: 'src/pages/page-home.js' },
    'load![#side/*.js]': { io: 'server/io.js' },
    'load![#kit/*.js]': { e: 'node_modules/kit/parts/e.js' },
    'load![#alias/*.js]': { f: 'aliased/f.js' },
  };
  const project = createProject({
    ...files,
    'src/deep/index.js': requiring(Object.keys(expected)),
  });
  const resolve = { alias: { '#alias': project.path('aliased') } };
  const result = await buildApp(project, { entry: './src/deep/index.js', resolve }, host);
  expect(run(result).map((list) => ({ ...list }))).toEqual(Object.values(expected));
});

test('a glob over imports sees a new file', async () => {
  const project = createProject({ ...files, 'index.js': requiring(['load![#pages/*]']) });
  const watcher = await watch(project, { target: 'node', plugins: [new LoadPlugin()] });
  const keysOf = (result) => Object.keys(run(result)[0]);
  const edited = await watcher.after(
    () => project.write(modules('src/pages/page-shop.js')),
    (result) => keysOf(result).length > 1,
  );
  expect(keysOf(edited)).toEqual(['home', 'shop']);
});

test('a name that imports lacks is reported', async () => {
  const project = createProject({ ...files, 'index.js': requiring(['load![#none, #no/*.js]']) });
  const { errors, warnings } = await buildApp(project);
  expect(errors).toEqual([
    expect.stringContaining('Correct the name, or "imports" in package.json'),
  ]);
  expect(warnings).toEqual([expect.stringContaining('The glob "#no/*.js" matches no file')]);
});
