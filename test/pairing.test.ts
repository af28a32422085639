// Our own names, put under a framework that was written for an older major.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from '@x/harness/build';
import { repository, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { peerOf } from '@x/harness/stand-ins';
import { expect, test } from 'vitest';

const MiniCssExtractPlugin = requireTool('mini-css-extract-plugin');
const ownFolder = (peer) => path.join(repository, 'packages', peer);

/** Each of `frameworks` is its dependencies. `overrides` are the peers that lead to our loaders. */
function createApp({ frameworks, manifest = {}, overrides = ['css-loader', 'style-loader'] }) {
  const files = {
    'package.json': JSON.stringify(manifest),
    'a.module.css': '.card-title { top: 0 } .default { top: 1px }',
    'index.js': 'export const names = { ...require("./a.module.css") };',
  };
  for (const [name, dependencies] of Object.entries(frameworks)) {
    files[`node_modules/${name}/package.json`] = JSON.stringify({ name, dependencies });
    files[`node_modules/${name}/index.js`] = '';
  }
  const project = createProject(files);
  for (const peer of overrides) {
    fs.symlinkSync(ownFolder(peer), project.path(`node_modules/${peer}`), 'junction');
  }
  return project;
}

async function buildApp(
  project,
  use,
  { running = [], config = {}, host = 'webpack', strict = false } = {},
) {
  const require = createRequire(project.path('index.js'));
  const loaded = running.map((name) => require.resolve(name));
  loaded.forEach((file) => require(file));
  const rules = [{ test: /\.css$/, use }];
  const plugins = use.includes(MiniCssExtractPlugin.loader) ? [new MiniCssExtractPlugin()] : [];
  // As react-scripts has it.
  const cache = strict && { type: 'filesystem', cacheDirectory: project.path('cache') };
  const module = { rules, strictExportPresence: strict };
  const result = await build(project, { module, plugins, cache, ...config }, host);
  loaded.forEach((file) => delete require.cache[file]);
  return { ...result, names: result.errors.length === 0 && result.execute().names };
}

const extracted = (loader, options = {}) => [MiniCssExtractPlugin.loader, { loader, options }];
const kit = (range) => ({ frameworks: { kit: { 'css-loader': range } } });
const running = ['kit'];

async function namesOfPeer(project, major, options = {}) {
  return (await buildApp(project, extracted(peerOf('css-loader', major), options))).names;
}

function expectAdvice({ warnings }, major) {
  expect(warnings).toEqual([expect.stringContaining(`kit is written for css-loader ${major}`)]);
  expect(warnings[0]).toContain(`"css-loader": "npm:@x/css-loader-${major}"`);
  expect(warnings[0]).toContain('x-switch');
}

test.each([
  ['^5.2.6', 5, 5, { url: () => true }],
  ['^6.5.1', 6, 7, { esModule: false }],
  ['^5 || 6.8.1', 6, 7, { modules: { mode: 'local' } }],
])(
  'a framework on %s is advised of %i, and gets the names of %i',
  async (range, major, actsAs, options) => {
    const project = createApp(kit(range));
    const result = await buildApp(project, extracted('css-loader', options), { running });
    expect(result.names).toEqual(await namesOfPeer(project, actsAs, options));
    expectAdvice(result, major);
  },
);

test('the error for a missing default export has the advice, from the disk cache too', async () => {
  const project = createApp(kit('^6'));
  project.write({ 'index.js': 'import s from "./a.module.css"; export const names = s;' });
  project.age();
  for (let run = 0; run < 2; run++) {
    const { errors } = await buildApp(project, extracted('css-loader'), { running, strict: true });
    expect(errors).toEqual([expect.stringContaining('"css-loader": "npm:@x/css-loader-6"')]);
  }
});

test('a framework that has not been loaded is found among the dependencies', async () => {
  const project = createApp({ ...kit('^6'), manifest: { devDependencies: { kit: '1' } } });
  const result = await buildApp(project, extracted('css-loader'));
  expect(result.names).toEqual(await namesOfPeer(project, 7));
  expectAdvice(result, 6);
});

test.each(['webpack', '@rspack/core'])('an alias counts as an override, on %s', async (host) => {
  const project = createApp({ ...kit('^6'), overrides: [] });
  const config = { resolveLoader: { alias: { 'css-loader': ownFolder('css-loader') } } };
  const use = [{ loader: 'css-loader', options: { modules: { exportOnlyLocals: true } } }];
  const result = await buildApp(project, use, { running, config, host });
  expect(Object.keys(result.names.default)).toEqual(['card-title', '_default']);
  expectAdvice(result, 6);
});

test('two running frameworks that disagree get the newest major, and advice', async () => {
  const frameworks = { kit: { 'css-loader': '^6' }, book: { 'css-loader': '^7' } };
  const project = createApp({ frameworks });
  const result = await buildApp(project, extracted('css-loader'), { running: ['kit', 'book'] });
  expect(result.names).toEqual(await namesOfPeer(project, 7));
  expectAdvice(result, 6);
});

const ownRules = { devDependencies: { kit: '1', 'css-loader': 'npm:@x/css-loader' } };
const rewritten = { modules: { namedExport: false, exportLocalsConvention: 'as-is' } };

test.each([
  ['the framework allows version 7', kit('^6.7.1 || ^7.0.0'), running, {}],
  ['the framework keeps its own loader', { ...kit('^6'), overrides: [] }, running, {}],
  ['the framework is only installed', { ...kit('^6'), manifest: ownRules }, [], {}],
  ['the options were rewritten for us', kit('^6'), running, rewritten],
])('nothing changes where %s', async (_, app, running, options) => {
  const project = createApp(app);
  const result = await buildApp(project, extracted('@x/css-loader', options), { running });
  expect(result.names).toEqual(await namesOfPeer(project, 7, options));
  expect(result.warnings).toEqual([]);
});

test('a framework on style-loader 3 may pass a function', async () => {
  const project = createApp({ frameworks: { kit: { 'style-loader': '^3.3.1' } } });
  const use = [
    { loader: 'style-loader', options: { insert: (tag) => tag.remove() } },
    'css-loader',
  ];
  const { errors, names } = await buildApp(project, use, { running });
  expect(errors).toEqual([]);
  expect(names.default).toEqual({ 'card-title': names['card-title'], _default: names._default });
});

test.each([
  ['css-loader', 5, { url: () => true }],
  ['css-loader', 5, { modules: { compileType: 'icss' } }],
  ['style-loader', 3, { styleTagTransform: () => {} }],
  ['style-loader', 2, { modules: { namedExport: true } }],
])('options that only %s %i takes are an error that names it', async (peer, major, options) => {
  const { errors } = await buildApp(createApp(kit('*')), [{ loader: `@x/${peer}`, options }]);
  expect(errors[0]).toContain(`"${peer}": "npm:@x/${peer}-${major}"`);
  expect(errors[0]).toContain('x-switch');
});
