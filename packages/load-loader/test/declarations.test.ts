import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { buildApp, hosts, LoadPlugin, run } from './app';

const dts = 'types/lists.d.ts';

const imports = `
  import pages, { home } from 'load![./pages/**/*.{ts,js}]';
  import mixed from 'load![./data.json, ./logo.svg, ./old.cjs, kit, @ui/button, ./untyped.jsx]';
  import lazy from 'load?lazy![./pages/*.ts, ./logo.svg]';
  import titles from 'load?import=title&key=path![./pages/*.ts]';
  import defaults from 'load?import=default![./pages/home, ./old.cjs]';
  import listed from './list.load';
  import inline from 'load?lazy!./list.txt';
`;

const files = {
  'src/index.js':
    `${imports}\n` + 'export default [pages, home, mixed, lazy, titles, defaults, listed, inline];',
  'src/pages/home.ts': "export const title = 'Home';\nexport default 1;",
  'src/pages/shop/big-cart.js': 'export const count = 2;',
  'src/data.json': '{ "size": 3 }',
  'src/logo.svg': '<svg/>',
  'src/old.cjs': 'module.exports = (text = "") => text.length;',
  'src/untyped.jsx': '',
  'src/list.load': './pages/home.ts',
  'src/list.txt': './data.json',
  'ui/button.ts': 'export const isRound = true;',
  'node_modules/kit/index.js': 'exports.version = 4;',
  'node_modules/@types/kit/index.d.ts': 'export const version: 4;',
  'client.d.ts': fs.readFileSync(path.join(repository, 'packages/load-loader/client.d.ts')),
  'assets.d.ts': "declare module '*.svg' { const url: string; export default url; }",
};

const configFor = (project, options = { dts }) => ({
  entry: './src/index.js',
  plugins: [new LoadPlugin(options)],
  resolve: { extensions: ['.ts', '.js'], alias: { '@ui': project.path('ui') } },
  module: {
    rules: [
      { test: /\.ts$/, type: 'javascript/auto' },
      { test: /\.svg$/, type: 'asset/resource' },
      { test: /\.load$/, loader: '@x/load-loader' },
    ],
  },
});

/** What `tsc` says about `source`, one line for each error. */
function typeErrors(project, source, module = 'preserve') {
  const compilerOptions = {
    module,
    strict: true,
    noEmit: true,
    allowJs: true,
    resolveJsonModule: true,
    lib: ['es2020'],
    types: [],
  };
  const tsconfig = { compilerOptions, files: ['src/check.ts', 'client.d.ts', 'assets.d.ts', dts] };
  project.write({ 'src/check.ts': source, 'tsconfig.json': JSON.stringify(tsconfig) });
  const tsc = path.join(repository, 'node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: project.root, encoding: 'utf8' });
  return stdout.split('\n').filter((line) => line.includes('error'));
}

test.each(['preserve', 'nodenext'])('tsc knows each key and value with %s', async (module) => {
  const project = createProject(files);
  const [, , mixed] = run(await buildApp(project, configFor(project))).default;
  expect([typeof mixed.logo, typeof mixed.old, mixed.data.size]).toEqual(['string', 'function', 3]);
  const source = `${imports}
    import { about } from 'load![./pages/**/*.{ts,js}]';
    import unbuilt from 'load![./not/in/the/build]';
    /** Compiles only for the same type, and never for \`any\`. */
    declare function is<Expected>(): <Actual extends Expected>(
      value: Actual, ...none: 0 extends 1 & Actual ? [never] : []
    ) => void;
    is<'Home'>()(home.title);
    is<number>()(pages['big-cart'].count);
    is<number>()(mixed.data.size);
    is<string>()(mixed.logo);
    is<number>()(mixed.old('a'));
    is<4>()(mixed.kit.version);
    is<true>()(mixed.button.isRound);
    is<Promise<{ title: 'Home' }>>()(lazy.home());
    is<Promise<string>>()(lazy.logo());
    is<'Home'>()(titles['./pages/home.ts']);
    is<number>()(defaults.home);
    is<number>()(defaults.old());
    is<'Home'>()(listed.home.title);
    is<Promise<{ size: number }>>()(inline.data());
    is<number>()(unbuilt.anything);
    pages.hoem;
    home.titel;
  `;
  expect(typeErrors(project, source, module)).toEqual([
    expect.stringContaining("has no exported member 'about'"),
    expect.stringMatching(/check.ts\(30,.*Expected 2 arguments/),
    expect.stringContaining("Property 'hoem' does not exist"),
    expect.stringContaining("Property 'titel' does not exist"),
  ]);
});

test('every host writes the same file, also from the disk cache', async () => {
  const project = createProject(files);
  const written = async (config, host = 'webpack') => {
    fs.rmSync(project.path(dts), { force: true });
    run(await buildApp(project, { ...configFor(project), ...config }, host));
    return project.read(dts);
  };
  const cache = { type: 'filesystem', cacheDirectory: project.path('.cache') };
  const first = await written({ cache });
  expect(first).toContain('"home": typeof import("../src/pages/home.js");');
  expect(first).not.toContain(project.root);
  expect(await written({ cache })).toBe(first);
  expect(await written({ mode: 'production', optimization: { minimize: false } })).toBe(first);
  for (const host of hosts.slice(1)) expect(await written({}, host)).toBe(first);
});

test('a required list is declared as a plain object', async () => {
  const project = createProject({ ...files, 'src/index.js': "require('load![./data.json]');" });
  run(await buildApp(project, configFor(project)));
  const source = "import all = require('load![./data.json]');\nall.data.size.toUpperCase();";
  expect(typeErrors(project, source)).toEqual([
    expect.stringContaining("'toUpperCase' does not exist on type 'number'"),
  ]);
});

test('one request with two meanings gets a type that is true for both', async () => {
  const list = "export { default } from 'load![./*.ts]';";
  const project = createProject({
    ...files,
    'src/index.js': "import './a/list.js';\nimport './b/list.js';",
    'src/a/list.js': list,
    'src/a/both.ts': 'export const size = 1;',
    'src/a/only.ts': 'export const size = 2;',
    'src/b/list.js': list,
    'src/b/both.ts': 'export const size = 3;',
  });
  const { warnings } = await buildApp(project, configFor(project));
  expect(warnings).toEqual([
    expect.stringContaining('gives other modules in src/a/list.js than in src/b/list.js'),
  ]);
  const source = `import all from 'load![./*.ts]';
    export const sizes: (1 | 3)[] = [all.both.size];
    all.only.size;`;
  expect(typeErrors(project, source)).toEqual([
    expect.stringContaining("'all.only' is possibly 'undefined'"),
  ]);
});

test.each(['webpack', '@rspack/core'])(
  'the file follows a glob in watch mode on %s',
  async (host) => {
    const project = createProject({
      'src/index.js': "export { default } from 'load![./*.ts]';",
      'src/a.ts': '',
    });
    const watcher = await watch(project, configFor(project, { dts: 'src/lists.d.ts' }), host);
    const keys = () => project.read('src/lists.d.ts').match(/(?<=^ {4}")[^"]+/gm);
    expect(keys()).toEqual(['a']);
    await watcher.after(
      () => project.write({ 'src/b.ts': '' }),
      () => keys().length > 1,
    );
    expect(keys()).toEqual(['a', 'b']);
  },
);

test('the file has a default name, and one that cannot be written is an error', async () => {
  const project = createProject(files);
  await buildApp(project, configFor(project, {}));
  expect(fs.existsSync(project.path('load-requests.d.ts'))).toBe(false);
  await buildApp(project, configFor(project, { dts: true }));
  expect(project.read('load-requests.d.ts')).toContain('import("./src/pages/home.js")');
  const { errors } = await buildApp(project, configFor(project, { dts: 'src' }));
  expect(errors).toEqual([expect.stringContaining('Correct the "dts" option')]);
});
