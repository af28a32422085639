import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { beforeAll, expect, test } from 'vitest';
import { hosts, modules } from './app';

const loader = '@x/load-loader';

let project;
beforeAll(() => {
  project = createProject(modules('a.js', 'é.js', 'a, b.js', 'p/b.js', 'p/c.js', 'p/q/b.js'));
});

function runManifest(content, options = {}, context = {}) {
  project.write({ 'list.load': content });
  return runChain(project, 'list.load', [{ loader, options }], context);
}

const requestsIn = ({ code, errors }) =>
  errors.length > 0
    ? errors
    : Array.from(code.matchAll(/ from "(.*?)"/g), ([, request]) => request);

test.each([
  ['lines', './é\n./a\n'],
  ['lines with comments and spacing', '# comment\n\n  ./é  \n// ./gone\n#\n\t./a'],
  ['CRLF', './é\r\n./a\r\n'],
  ['lone CR', './é\r./a'],
  ['a byte-order mark', '\ufeff["./é", "./a"]'],
  ['UTF-16', Buffer.from('\ufeff./é\r\n./a', 'utf16le')],
  ['a JSON array', '\n[\n  ".\\/\\u00e9",\n  "./a"\n]\n'],
])('reads %s', async (_, content) => {
  expect(requestsIn(await runManifest(content))).toEqual(['./é', './a']);
});

test('a line is one entry, commas and all', async () => {
  expect(requestsIn(await runManifest('./a, b'))).toEqual(['./a, b']);
});

test('an absolute entry leaves no absolute path in the code', async () => {
  expect(requestsIn(await runManifest(`${project.path('a')}\n${project.path('p')}/*.js`))).toEqual([
    './a.js',
    './p/b.js',
    './p/c.js',
  ]);
});

test('Windows paths become relative requests, with the usual keys', async () => {
  const found = {
    './jquery.min': 'C:\\app\\src\\jquery.min.js',
    'C:\\app\\lib\\a.js': 'C:\\app\\lib\\a.js',
  };
  const query = { list: `[${Object.keys(found)}]`, folder: 'src', importer: 'src/index.js' };
  const { code, map } = await new Promise((done, fail) => {
    const context = {
      resource: `?x-load=${JSON.stringify(query)}`,
      rootContext: 'C:\\app',
      sourceMap: true,
      getResolve: () => async (folder, request) =>
        folder === 'C:\\app\\src' ? found[request] : undefined,
      async: () => (error, text, made) => (error ? fail(error) : done({ code: text, map: made })),
    };
    requireBuilt(loader).call(context, null);
  });
  expect(requestsIn({ code, errors: [] })).toEqual(['./jquery.min', '../lib/a.js']);
  expect(code).toContain('{"jquery.min":m0,"a":m1}');
  expect(map.sources).toEqual([expect.stringContaining('C:\\app\\src\\')]);
});

test("registers a glob's folder, present or not", async () => {
  const result = await runManifest('./p/*.js\n./later/*.js');
  expect(result).toMatchObject({
    contextDependencies: [project.path('p')],
    missingDependencies: [project.path('later')],
  });
});

test.each([
  ['b.js', ['./p/c.js']],
  ['./p/b.js', ['./p/c.js', './p/q/b.js']],
  ['p/q/**', ['./p/b.js', './p/c.js']],
  [[/q/, '**/c.*'], ['./p/b.js']],
])('exclude: %o', async (exclude, expected) => {
  expect(requestsIn(await runManifest('./p/**', { exclude, key: 'path' }))).toEqual(expected);
});

test.each([
  ['./a\n  ./nope', {}, 'list.load:2:3: Cannot find "./nope"'],
  [
    './p/**',
    {},
    'list.load:1:1: "./p/b.js" and "./p/q/b.js" both have the key "b". ' +
      `Rename one, or set key: 'path'`,
  ],
  ['./p/*', { key: () => 'same' }, 'Make the "key" function tell them apart'],
  ['./a', { key() {} }, 'list.load:1:1: The "key" function returned undefined for "./a"'],
  ['./a', { key: (path) => path.nope() }, 'The "key" function failed for "./a": TypeError'],
  ['{ "a": "./a" }', {}, 'list.load:1:1: This is a JSON object'],
  [Buffer.from('./a\n./é', 'latin1'), {}, 'list.load:2:3: This file is not valid UTF-8'],
])('%s with %o is an error', async (content, options, message) => {
  expect((await runManifest(content, options)).errors).toEqual([expect.stringContaining(message)]);
});

test('maps each module to its entry, through an earlier map, and only when asked', async () => {
  expect((await runManifest('./a')).map).toBeUndefined();
  const { code, map } = await runManifest('./a\r\n\r\n  ./p/*.js', { sourceMap: true });
  expect(await originOf(code, map, './p/c.js')).toEqual({
    source: project.path('list.load'),
    line: 3,
    column: 2,
  });

  const earlier = { loader: '@x/replace-loader', options: { search: /^/, replace: './é\n' } };
  const chained = await runChain(project, 'list.load', [loader, earlier], { sourceMap: true });
  expect(await originOf(chained.code, chained.map, './p/c.js')).toMatchObject({
    line: 3,
    column: 2,
  });
});

test.each(hosts)('%s: works with no plugin, from a rule or inline', async (host) => {
  const app = createProject({
    ...modules('src/dependency-1.js', 'src/p/b.js'),
    'src/list.load': './dependency-1\n./p/*.js',
    'src/empty.load': '',
    'src/list.json': '["./dependency-1"]',
    'index.js': `import all, { b } from './src/list.load';
      import empty from './src/empty.load';
      export const results = [all, b, empty, require('./src/list.load')['dependency-1'],
        require('!!${loader}?esModule=false&key=path!./src/list.json')];`,
  });
  const result = await build(app, { module: { rules: [{ test: /\.load$/, loader }] } }, host);
  expect(result.errors).toEqual([]);
  const [one, b] = ['src/dependency-1.js', 'src/p/b.js'];
  expect(result.execute().results).toEqual([
    { 'dependency-1': one, b },
    b,
    {},
    one,
    { './dependency-1': one },
  ]);
});

test('behind thread-loader', async () => {
  const app = createProject({ ...modules('a.js', 'ui/b.js'), 'list.load': './a\n@ui/*.js' });
  const use = [{ loader: 'thread-loader', options: { workers: 1, poolTimeout: 50 } }, loader];
  const result = await build(app, {
    entry: './list.load',
    resolve: { alias: { '@ui': app.path('ui') } },
    module: { rules: [{ test: /\.load$/, use }] },
  });
  expect(result.execute().default).toEqual({ a: 'a.js', b: 'ui/b.js' });
});

test('a .json manifest whose rule lacks a type says what to add', async () => {
  const result = await build(createProject({ 'list.json': '[]' }), {
    entry: './list.json',
    module: { rules: [{ test: /\.json$/, loader }] },
  });
  expect(result.errors).toEqual([
    expect.stringContaining("Add type: 'javascript/auto' to its rule"),
  ]);
});
