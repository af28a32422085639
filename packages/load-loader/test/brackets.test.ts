import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import fs from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildApp, hosts, LoadPlugin, modules, run } from './app';

const awkward = [
  "it's",
  'say "hi"',
  'a b',
  'a,b',
  'a#b',
  '[id]',
  'a (1)',
  '100%',
  'a|b',
  '${x}`',
  'é&ü',
  '__proto__',
  'constructor',
  'default',
  'then',
  'class',
];

const files = {
  ...modules(
    'p/a.js',
    'p/b.js',
    'p/B2.js',
    'p/a.test.js',
    'p/.hidden.js',
    'p/deep/c.js',
    'p/node_modules/no.js',
    'lib/root.js',
    'ui/button.js',
  ),
  ...modules(
    'names/jquery.min.js',
    'names/v1.2/index.js',
    'names/card/index.js',
    '[lang]/(shop)/cart.js',
    'é #1 & {x}/in.js',
  ),
  ...modules(
    'node_modules/chart.js/index.js',
    'node_modules/@s/kit/index.js',
    'node_modules/@s/kit/locale/de.js',
    'node_modules/@s/kit/locale/fr.js',
  ),
  ...modules(...awkward.map((name) => `odd/${name}.js`)),
  'node_modules/@s/kit/package.json': '{ "exports": { ".": "./index.js" } }',
  'package.json': '{ "imports": { "#own": "./p/a.js" } }',
  'text/note.txt': 'note',
  'node_modules/shout/index.js':
    'module.exports = (text) => `module.exports = ${JSON.stringify(text.toUpperCase())}`;',
};

const [a, b] = ['p/a.js', 'p/b.js'];

/** Each request, and the entries of its result in order. */
const cases = [
  ['load![./p/b, ./p/a]', { b, a }],
  ['@x/load-loader![./p/a.js]', { a }],
  ['load![]', {}],
  ['load! [\n  "./p/a" ,\'./p/b\',\n] ', { a, b }],
  ['load![./p/a,./p/b\n./p/a.js]', { a, b }],
  ['!load![./p/a]', { a }],
  ['!!load![./p/a]', { a }],
  ['-!load![./p/a]', { a }],
  [
    'load![/lib/root, @ui/button, @s/kit, chart.js, #own]',
    {
      root: 'lib/root.js',
      button: 'ui/button.js',
      kit: 'node_modules/@s/kit/index.js',
      'chart.js': 'node_modules/chart.js/index.js',
      '#own': a,
    },
  ],
  [
    'load![./names/jquery.min, ./names/v1.2, ./names/card/]',
    {
      'jquery.min': 'names/jquery.min.js',
      'v1.2': 'names/v1.2/index.js',
      card: 'names/card/index.js',
    },
  ],
  ['load![./p/*.js]', { B2: 'p/B2.js', a, 'a.test': 'p/a.test.js', b }],
  ['load![./p/b, ./p/?.js]', { b, a }],
  ['load![./p/a.?s]', { a }],
  [
    'load![/l*/*.js, ./u*/*.js, ./p/deep/../b.*]',
    { root: 'lib/root.js', button: 'ui/button.js', b },
  ],
  ['load![./p/.*]', { '.hidden': 'p/.hidden.js' }],
  ['load![./p/{b,a}.js, ./lib/root]', { a, b, root: 'lib/root.js' }],
  ['load![./p/[!a].js]', { b }],
  ['load![./p/[a,z].js]', { a }],
  ['load![./p/!(a*|B*).js]', { b }],
  ['load![./p/*.js, !./p/B2.js, !*.test.js]', { a, b }],
  ['load![{lib,ui}/*.js]', { root: 'lib/root.js', button: 'ui/button.js' }],
  [
    'load![/lib/*.js, @ui/*.js, @s/kit/locale/*.js]',
    {
      root: 'lib/root.js',
      button: 'ui/button.js',
      de: 'node_modules/@s/kit/locale/de.js',
      fr: 'node_modules/@s/kit/locale/fr.js',
    },
  ],
  [
    'load![./[lang]/(shop)/*.js, ./é #1 & {x}/*.js]',
    { cart: '[lang]/(shop)/cart.js', in: 'é #1 & {x}/in.js' },
  ],
  ['load![./\\[lang\\]/**/*.js]', { cart: '[lang]/(shop)/cart.js' }],
  [
    'load?key=path&exclude=**/[aB]*![./p/**/*.js, @ui/*.js, ./lib/root]',
    {
      './p/b.js': b,
      './p/deep/c.js': 'p/deep/c.js',
      '@ui/button.js': 'ui/button.js',
      './lib/root': 'lib/root.js',
    },
  ],
  ['load?exclude=!(b).js![./p/*.js]', { b }],
  ['load?{"exclude":["./p/a*","B2.js"]}![./p/*.js]', { b }],
  ['load![./text/note.txt?raw]', { note: 'note' }],
  ['load![./text/*.txt?raw]', { note: 'note' }],
  ['load![shout!./text/*.txt]', { note: 'NOTE' }],
  ['load![turned-off, from-page]', { 'turned-off': {}, 'from-page': Math }],
  [
    `load![${awkward.map((name) => JSON.stringify(`./odd/${name}`))}]`,
    Object.fromEntries(awkward.map((name) => [name, `odd/${name}.js`])),
  ],
  [
    "load![./odd/it's, ./odd/a b , ./odd/a#b, ./odd/[id].js, ./odd/a (1), 'odd\\'s']",
    Object.fromEntries([
      ...["it's", 'a b', 'a#b', '[id]', 'a (1)'].map((name) => [name, `odd/${name}.js`]),
      ["odd's", a],
    ]),
  ],
  ['load![./odd/*]', Object.fromEntries(awkward.map((name) => [name, `odd/${name}.js`]))],
];

const literals = cases.map(([request]) => JSON.stringify(request));
const names = literals.map((_, index) => `m${index}`);
const imports = literals.map((request, index) => `import ${names[index]} from ${request};`);
const dynamicImports = literals.map(
  (request) => `import(/* webpackMode: "eager" */ ${request}).then((m) => [m.default])`,
);
const forms = {
  'define.js': `define([${literals}], function () { return Array.from(arguments); });`,
  'require.js': `module.exports = [${literals.map((request) => `require(${request})`)}];`,
  'import.js': `${imports.join('\n')} export default [${names}];`,
  'dynamic.js': `module.exports = Promise.all([${dynamicImports}]);`,
  'index.js': `exports.all = require('./dynamic').then((dynamic) => ({
    define: require('./define'),
    require: require('./require'),
    import: require('./import').default,
    'import()': dynamic.flat(),
  }));`,
};

describe.each(hosts)('%s', (host) => {
  let results;
  beforeAll(async () => {
    const project = createProject({ ...files, ...forms });
    const config = {
      amd: {},
      devtool: 'source-map',
      externals: { 'from-page': 'var Math' },
      resolve: {
        roots: [project.root],
        alias: { '@ui': project.path('ui'), 'turned-off': false, "odd's": project.path(a) },
      },
      module: { rules: [{ resourceQuery: /^\?raw$/, type: 'asset/source' }] },
    };
    results = await run(await buildApp(project, config, host)).all;
  });

  test.each(cases.map(([request, expected], index) => [request, expected, index]))(
    '%j',
    (request, expected, index) => {
      // `__proto__` is always defined last.
      const entries = (object) =>
        request.includes('./odd/') ? Object.entries(object).sort() : Object.entries(object);
      for (const form of ['define', 'require', 'import', 'import()'])
        expect(entries(results[form][index]), form).toEqual(entries(expected));
    },
  );

  test('a list belongs to the file that writes it', async () => {
    const same = 'module.exports = require("load![./a]");';
    const siblings = 'module.exports = Object.keys(require("load![./*.js]"));';
    const project = createProject({
      ...modules('one/a.js', 'two é #&[1]/a.js', 'one/node_modules/near/index.js'),
      'one/same.js': same,
      'two é #&[1]/same.js': same,
      'one/package.js': 'module.exports = require("load![near]");',
      'own #/x.js': siblings,
      'own #/y.js': 'module.exports = () => Object.keys(require("load![./*.js]"));',
      'strict.mjs': 'import all from "load![./one/a]"; export default all;',
      'plain.cjs': 'module.exports = () => import("load![./one/a]");',
      'text.txt': 'text',
      'by-issuer.js': 'module.exports = require("load![./text.txt]");',
      'index.js': (
        `exports.all = ['./one/same', './two é #&[1]/same', './one/package', ` +
        `'./own #/x', './own #/y', './strict.mjs', './plain.cjs', './by-issuer'];`
      ).replace(/'[^']+'/g, 'require($&)'),
    });
    const rules = [{ test: /\.txt$/, issuer: /by-issuer\.js$/, type: 'asset/source' }];
    const [one, two, near, x, y, strict, plain, byIssuer] = run(
      await buildApp(project, { module: { rules } }, host),
    ).all;
    expect([one, two, near]).toEqual([
      { a: 'one/a.js' },
      { a: 'two é #&[1]/a.js' },
      { near: 'one/node_modules/near/index.js' },
    ]);
    expect([x, y()]).toEqual([['y'], ['x']]);
    expect([strict.default, (await plain()).default, byIssuer]).toEqual([
      one,
      one,
      { text: 'text' },
    ]);
  });

  test("a list can be an entry point, and the plugin's options are defaults", async () => {
    const project = createProject({
      ...modules(a, b),
      'more.js': 'module.exports = require("load?key=basename![./p/*.js]");',
    });
    const plugins = [
      new LoadPlugin({
        key: (path, file) => `${path} ${file === project.path(path)}`,
        exclude: /b\.js$/g,
      }),
    ];
    const result = run(
      await buildApp(project, { entry: 'load![./p/*.js, ./more.js]', plugins }, host),
    );
    expect(result.default).toEqual({ './p/a.js true': a, './more.js true': { a } });
  });
});

test('a file or folder with "!" in its name, where webpack allows one', async () => {
  const project = createProject({
    ...modules('wow!/a!.js', 'wow!/b.js'),
    'wow!/list.js': 'module.exports = require("load![./b]");',
    'index.js': 'exports.all = [require("load![./wow!/a!]"), require("load![./wow!/*.js]")];',
  });
  expect(run(await buildApp(project)).all).toEqual([
    { 'a!': 'wow!/a!.js' },
    { 'a!': 'wow!/a!.js', b: 'wow!/b.js', list: { b: 'wow!/b.js' } },
  ]);
});

test('a loader in front gets the generated module, and other requests are left alone', async () => {
  const project = createProject({
    ...modules(a, b),
    'node_modules/preload/index.js': 'module.exports = () => "module.exports = 1";',
    '[x].js': '',
    'list.txt': './p/b',
    'index.js':
      `exports.all = [require('@x/replace-loader?search=p/a&replace=p/b!load![./p/a]'), ` +
      `require('preload!./[x].js'), require('load?-esModule!./list.txt')];`,
  });
  expect(run(await buildApp(project)).all).toEqual([{ a: b }, 1, { b }]);
});

test.each(hosts)(
  '%s: installed under another name, in a folder with awkward characters',
  async (host) => {
    const project = createProject({
      ...modules(a),
      'index.js': 'module.exports = require("load![./p/a]");',
    });
    const installed = 'é #1 & [x]/node_modules/renamed/index.js';
    project.write({ [installed]: fs.readFileSync(requireBuilt.resolve('@x/load-loader')) });
    const plugins = [new (requireBuilt(project.path(installed)).LoadPlugin)()];
    expect(run(await buildApp(project, { plugins }, host))).toEqual({ a });
  },
);
