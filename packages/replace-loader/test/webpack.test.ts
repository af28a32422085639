import { build } from '@x/harness/build';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { loader } from './run';

const odd = 'é [1] & #2';

test.each(['webpack', 'webpack-oldest', '@rspack/core'])(
  '%s: in rules and inline, before and after other loaders, with maps',
  async (host) => {
    const inline = `${loader}?search=0&replace=inline0`;
    const project = createProject({
      'index.js': `
      exports.orders = [require('./order'), require('${inline}!./order'),
        require('!${inline}!./order'), require('-!${inline}!./order'),
        require('!!${loader}?{"values":{"0":"json"}}!./order')];
      exports.main = require('./${odd}/main');
      exports.css = require('./a.css').default[0][1];
      exports.data = require('./data.json');`,
      'order.js': 'module.exports = "0";',
      [`${odd}/main.js`]: '\ufeff// HEADER\nmodule.exports = [__VERSION__, String("marker")];',
      'a.css': Buffer.from('@charset "iso-8859-1"; a { content: "é"; color: BRAND }', 'latin1'),
      'data.json': '{ "name": "NAME" }',
    });
    const order = (name, enforce) => ({
      test: /order/,
      enforce,
      loader,
      options: { search: '0', replace: `${name} 0` },
    });
    const rules = [
      order('post', 'post'),
      order('pre', 'pre'),
      order('normal'),
      {
        test: /main\.js$/,
        loader,
        options: {
          values: { __VERSION__: '"1.2"' },
          search: 'HEADER',
          replace: async () => 'one\n// two\n// three',
        },
      },
      {
        test: /\.css$/,
        use: [
          { loader, options: { search: 'teal', replace: 'navy' } },
          'css-loader',
          { loader, options: { search: 'BRAND', replace: 'teal' } },
        ],
      },
      { test: /\.json$/, loader, options: { search: 'NAME', replace: 'x' } },
    ];
    const result = await build(project, { devtool: 'source-map', module: { rules } }, host);
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect(result.execute()).toEqual({
      orders: [
        'pre normal post 0',
        'pre normal inlinepost 0',
        'pre inlinepost 0',
        'inlinepost 0',
        'json',
      ],
      main: ['1.2', 'marker'],
      css: '@charset "utf-8"; a { content: "é"; color: navy }',
      data: { name: 'x' },
    });
    const origin = await originOf(
      result.read('main.js'),
      JSON.parse(result.read('main.js.map')),
      'String("marker")',
    );
    expect(origin).toEqual({ source: expect.stringContaining('main.js'), line: 2, column: 31 });
    expect(result.read('main.js') + result.read('main.js.map')).not.toContain(project.root);
  },
);

test('behind thread-loader', async () => {
  const project = createProject({ 'index.js': 'exports.text = "a A";' });
  const use = [
    { loader: 'thread-loader', options: { workers: 1, poolTimeout: 50 } },
    { loader, options: { search: /a/gi, replace: '<$&>' } },
  ];
  const result = await build(project, {
    devtool: 'source-map',
    module: { rules: [{ test: /\.js$/, use }] },
  });
  expect(result.execute()).toEqual({ text: '<a> <A>' });
});

test('watch mode recovers from a strict failure, and follows a function’s dependency', async () => {
  const project = createProject({ 'index.js': 'exports.version = 0;', 'version.txt': '1' });
  function replace() {
    this.addDependency(project.path('version.txt'));
    return fs.promises.readFile(project.path('version.txt'), 'utf8');
  }
  const { first, after } = await watch(project, {
    module: {
      rules: [{ test: /\.js$/, loader, options: { search: 'VERSION', replace, strict: true } }],
    },
  });
  expect(first.errors).toEqual([
    expect.stringContaining('index.js: The search for "VERSION" matched nothing'),
  ]);
  const mended = await after(
    () => project.write({ 'index.js': 'exports.version = VERSION;' }),
    ({ errors }) => errors.length === 0,
  );
  expect(mended.execute()).toEqual({ version: 1 });
  const next = await after(
    () => project.write({ 'version.txt': '2' }),
    (result) => result.execute().version !== 1,
  );
  expect(next.execute()).toEqual({ version: 2 });
});

test('the filesystem cache rebuilds only an edited file', async () => {
  const project = createProject({
    'index.js': 'exports.all = [require("./a"), "X"];',
    'a.js': 'module.exports = "X";',
  });
  const config = {
    cache: { type: 'filesystem', cacheDirectory: project.path('.cache') },
    module: { rules: [{ test: /\.js$/, loader, options: { search: 'X', replace: 'y' } }] },
  };
  const rebuilt = async () => {
    const result = await build(project, config);
    const { modules, builtModules } = result.stats.compilation;
    return [
      [...modules].filter((module) => builtModules.has(module)).map((module) => module.rawRequest),
      result.execute().all,
    ];
  };
  await rebuilt();
  expect(await rebuilt()).toEqual([[], ['y', 'y']]);
  project.write({ 'a.js': 'module.exports = "X2";' });
  expect(await rebuilt()).toEqual([['./a'], ['y2', 'y']]);
});
