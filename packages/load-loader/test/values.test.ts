import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { buildApp, hosts, LoadPlugin, modules, run } from './app';

const kinds = {
  'k/amd.js': 'define(function () { return "amd"; });',
  'k/asset.txt': 'asset',
  'k/bare.js': 'module.exports = Object.create(null);',
  'k/cjs.js': 'module.exports = [1];',
  'k/esm.js': 'export default "esm"; export const name = "esm name";',
  'k/json.json': '[2]',
  'k/named.js': 'exports.name = "named name";',
  'k/nothing.js': 'module.exports = null;',
  'k/transpiled.js':
    'exports.__esModule = true; exports.default = "transpiled"; exports.name = "transpiled name";',
};

const required = {
  amd: 'amd',
  asset: 'asset',
  bare: {},
  cjs: [1],
  esm: { default: 'esm', name: 'esm name' },
  json: [2],
  named: { name: 'named name' },
  nothing: null,
  transpiled: { __esModule: true, default: 'transpiled', name: 'transpiled name' },
};

const assets = { rules: [{ test: /\.txt$/, type: 'asset/source' }] };
const plain = (value) => JSON.parse(JSON.stringify(value));
const loadAll = async (lazy) =>
  Object.fromEntries(
    await Promise.all(Object.entries(lazy).map(async ([key, load]) => [key, await load()])),
  );

describe.each(hosts)('%s', (host) => {
  test.each(['development', 'production'])(
    'each value is what require gives, or the picked export, in %s',
    async (mode) => {
      const requests = [
        '![./k/*]',
        'import=default![./k/{amd,asset,cjs,esm,json,transpiled}.*]',
        'import=name![./k/{esm,named,transpiled}.js]',
      ];
      const all = (query) => requests.map((request) => `"load?${query}${request}"`);
      const imports = (query) =>
        `${all(query)
          .map((request, index) => `import m${index} from ${request};`)
          .join('')} export default [m0, m1, m2];`;
      const requires = [...all(''), ...all('lazy&')].map((request) => `require(${request})`);
      const project = createProject({
        ...kinds,
        'eager.js': imports(''),
        'lazy.js': imports('lazy&'),
        'common.js': `module.exports = [${requires}];`,
        'index.js':
          'export { default as eager } from "./eager"; export { default as lazy } from "./lazy"; ' +
          'export { default as common } from "./common";',
      });
      const { eager, lazy, common } = run(
        await buildApp(
          project,
          { mode, amd: {}, module: assets, optimization: { minimize: false } },
          host,
        ),
      );
      const expected = [
        required,
        { amd: 'amd', asset: 'asset', cjs: [1], esm: 'esm', json: [2], transpiled: 'transpiled' },
        { esm: 'esm name', named: 'named name', transpiled: 'transpiled name' },
      ];
      expect(plain(eager)).toEqual(expected);
      expect(plain(common.slice(0, 3))).toEqual(expected);
      expect(plain(await Promise.all(lazy.map(loadAll)))).toEqual(expected);
      expect(plain(await Promise.all(common.slice(3).map(loadAll)))).toEqual(expected);
    },
  );

  test('esModule overrules the form of the request', async () => {
    const project = createProject({
      ...modules('a.js'),
      'index.js':
        'import * as all from "load?-esModule![./a]"; ' +
        'export const both = [all.a, require("load?esModule![./a]").default];',
    });
    expect(run(await buildApp(project, {}, host)).both).toEqual(['a.js', { a: 'a.js' }]);
  });

  test('unused named exports are shaken out, and side effects run in list order', async () => {
    const project = createProject({
      'package.json': '{ "sideEffects": ["./effects/*"] }',
      'm/used.js': 'export default "USED";',
      'm/class.js': 'export default "RESERVED";',
      'm/idle.js': 'export default "IDLE MODULE";',
      'm/picture.txt': 'IDLE ASSET',
      'effects/a.js': 'globalThis.loadOrder.push("a"); export {};',
      'effects/b.js': 'globalThis.loadOrder.push("b");',
      'effects/z.js': 'globalThis.loadOrder = ["z"]; module.exports = 1;',
      'index.js': `import 'load![./effects/z, ./effects/*.js]';
        import { used, class as reserved } from 'load![./m/*]';
        export const all = [used.default, reserved.default, globalThis.loadOrder];
        delete globalThis.loadOrder;`,
    });
    const result = await buildApp(
      project,
      { mode: 'production', module: assets, optimization: { minimize: false } },
      host,
    );
    expect(run(result).all).toEqual(['USED', 'RESERVED', ['z', 'a', 'b']]);
    expect(result.read('main.js')).not.toContain('IDLE');
  });

  test('each lazy module is a chunk, and a key called "then" does not hang import()', async () => {
    const project = createProject({
      ...modules('pages/a.js', 'pages/sub/then.js'),
      'index.js': 'exports.pages = import("load?lazy![./pages/**/*.js]");',
    });
    const result = await buildApp(project, {}, host);
    const pages = await run(result).pages;
    expect([await pages.a(), await pages.default.then()]).toEqual([
      'pages/a.js',
      'pages/sub/then.js',
    ]);
    const holding = (path) =>
      result.assets.filter((asset) => result.read(asset).includes(`module.exports = "${path}"`));
    const chunks = [holding('pages/a.js'), holding('pages/sub/then.js')].flat();
    expect(new Set(chunks).size).toBe(2);
    expect(chunks).not.toContain('main.js');
  });

  test('the map leads to the importer’s entry, and two checkouts give the same bytes', async () => {
    const files = {
      ...modules('a.js', 'p/b.js'),
      'index.js': '// top\nexports.all = require("load![./a,  ./p/*.js]");',
    };
    const [one, two] = await Promise.all(
      [1, 2].map(() => buildApp(createProject(files), { devtool: 'source-map' }, host)),
    );
    const origin = await originOf(
      one.read('main.js'),
      JSON.parse(one.read('main.js.map')),
      'var m1',
    );
    expect(origin).toEqual({ source: expect.stringMatching(/\/index\.js$/), line: 2, column: 35 });
    expect([one.read('main.js'), one.read('main.js.map')]).toEqual([
      two.read('main.js'),
      two.read('main.js.map'),
    ]);
  });

  test('a glob that could end a comment is safe under the eval devtools', async () => {
    const project = createProject({
      ...modules('p/q/a.js'),
      'index.js': 'exports.all = require("load![./p/**/*.js,\\n\'./p/*/*.js\']");',
    });
    for (const devtool of ['eval', 'eval-source-map'])
      expect(run(await buildApp(project, { devtool }, host)).all).toEqual({ a: 'p/q/a.js' });
  });
});

test("stylesheets go through the user's rules, in list order", async () => {
  const Extract = requireTool('mini-css-extract-plugin');
  const project = createProject({
    'z.css': '.z { top: 0 }',
    'css/a.css': '.a { top: 0 }',
    'css/b.module.css': '.b { top: 0 }',
    'index.js':
      'import all from "load![./z.css, ./css/*.css]"; export const name = all["b.module"].b;',
  });
  const rules = [
    {
      test: /\.css$/,
      use: [
        Extract.loader,
        {
          loader: 'css-loader',
          options: { modules: { auto: true, localIdentName: 'my-[local]' } },
        },
      ],
    },
  ];
  const result = await buildApp(project, {
    module: { rules },
    plugins: [new LoadPlugin(), new Extract()],
  });
  expect(run(result).name).toBe('my-b');
  expect(result.read('main.css').match(/^\.[\w-]+/gm)).toEqual(['.z', '.a', '.my-b']);
});

test('a package gives the build that suits the request, and Node its own modules', async () => {
  const project = createProject({
    ...modules('node_modules/dual/import.js', 'node_modules/dual/require.js'),
    'node_modules/dual/package.json':
      '{ "exports": { "import": "./import.js", "require": "./require.js" } }',
    'index.js':
      'import imported from "load![dual]"; ' +
      'export const all = [imported, require("load![dual, path, node:os]")];',
  });
  const [imported, { dual, path, 'node:os': os }] = run(await buildApp(project)).all;
  expect([imported.dual, dual, path.sep, os.EOL]).toEqual([
    'node_modules/dual/import.js',
    'node_modules/dual/require.js',
    '/',
    '\n',
  ]);
});
