// What configs and plugins see of the stand-in is what they see of mini-css-extract-plugin.
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import {
  bothNames,
  buildCleanly,
  cssFiles,
  cssLoader,
  extracting,
  imports,
  lazyEntry,
  peerCssLoader,
  production,
  StandIn,
  webpacks,
} from './setup';

const Usual = requireTool('mini-css-extract-plugin');

const files = {
  'index.js': `import './src/a.css?q'; import 'kit'; import './src/m.module.css';`,
  'src/a.css': '@import "kit/b.css" layer(x) print;.a{top:0}',
  'src/m.module.css': '.m{top:0}',
  'node_modules/kit/index.js': `import './k.css'; window.kit = 1;`,
  'node_modules/kit/b.css': '.b{top:0}',
  'node_modules/kit/k.css': '.k{top:0}',
};

test.each([
  ['@x/css-loader', cssLoader],
  ['css-loader', peerCssLoader],
])('a cache group sees the same modules behind %s', async (_, reader) => {
  const project = createProject(files);
  async function seenWith(Plugin) {
    const seen = {};
    function record(module, { moduleGraph, chunkGraph }) {
      if (chunkGraph.getNumberOfModuleChunks(module) === 0) return false;
      const isSheet = module.type === 'css/mini-extract';
      const shortener = { shorten: (request) => request };
      seen[`${module.type} ${module.nameForCondition()}`] = {
        context: module.context,
        resource: module.resource,
        issuer: moduleGraph.getIssuer(module)?.resource,
        layer: module.layer ?? undefined,
        ...(isSheet && {
          className: module.constructor.name,
          identifier: module.identifier().split('|', 2),
          readable: module.readableIdentifier(shortener),
          request: module._identifier,
          size: module.size(),
          content: `${module.content}`,
        }),
      };
      return false;
    }
    const splitChunks = { chunks: 'all', cacheGroups: { spy: { test: record } } };
    const optimization = { minimize: false, splitChunks };
    await buildCleanly(project, extracting({ ...production, Plugin, reader, optimization }));
    return seen;
  }
  const expected = await seenWith(Usual);
  expect(Object.keys(expected)).toHaveLength(6);
  expect(await seenWith(StandIn)).toEqual(expected);
});

test("a cache group that looks for node_modules in `context` leaves packages' CSS", async () => {
  const vendor = { name: 'vendor', test: ({ context }) => /node_modules/.test(context) };
  const optimization = {
    splitChunks: { chunks: 'all', minSize: 0, cacheGroups: { vendor, defaultVendors: false } },
  };
  const result = await buildCleanly(files, extracting({ Plugin: StandIn, optimization }));
  expect(result.assets).toEqual(['main.css', 'main.js', 'vendor.js']);
});

describe.each(webpacks)('on %s', (host) => {
  test.each(bothNames)(
    '%s ships no script for a stylesheet whose exports are not read',
    async (_, Plugin) => {
      const styles = { name: 'styles', test: /\.css$/, chunks: 'all', enforce: true };
      const optimization = { minimize: false, splitChunks: { cacheGroups: { styles } } };
      const config = extracting({ ...production, Plugin, optimization });
      const result = await buildCleanly(files, config, host);
      expect(result.assets).toEqual(['main.js', 'styles.css']);
      expect(result.read('styles.css').match(/\.\w/g)).toEqual(['.b', '.a', '.k', '.m']);
    },
  );

  test('the plugin ships none in development either, nor where `sideEffects` lists it', async () => {
    const styles = { name: 'styles', test: /\.css$/, chunks: 'all', enforce: true };
    const optimization = { splitChunks: { cacheGroups: { styles } } };
    const listed = { ...files, 'package.json': '{ "sideEffects": ["*.css"] }' };
    const result = await buildCleanly(listed, extracting({ optimization }), host);
    expect(result.assets).toEqual(['main.js', 'styles.css']);
  });

  test('scripts that only import CSS and each other keep their CSS in order', async () => {
    const cycle = {
      'index.js': imports('one.js', 'last.css'),
      'one.js': imports('a.css', 'two.js'),
      'two.js': imports('one.js', 'b.css'),
      ...Object.fromEntries(['a', 'b', 'last'].map((name) => [`${name}.css`, `.${name}{top:0}`])),
    };
    const result = await buildCleanly(cycle, extracting(production), host);
    expect(result.read('main.css').match(/\.\w+/g)).toEqual(['.a', '.b', '.last']);
  });
});

test('a plugin finds sheets with getCssDependency(), and adds its own', async () => {
  async function outcomeWith(Plugin) {
    const found = [];
    function adding({ hooks, webpack }) {
      const CssDependency = Plugin.getCssDependency(webpack);
      hooks.thisCompilation.tap('test', (compilation) => {
        webpack.NormalModule.getCompilationHooks(compilation).loader.tap(
          { name: 'test', stage: 1 },
          (loader, module) => {
            if (!module.resource.endsWith('index.js')) return;
            found.push(Boolean(loader[Plugin.pluginSymbol]));
            const parts = { identifier: 'added', content: Buffer.from('.added{}'), media: 'print' };
            module.addDependency(new CssDependency(parts, module.context, 0));
          },
        );
        compilation.hooks.finishModules.tap('test', (modules) => {
          const dependencies = [...modules].flatMap((module) => module.dependencies);
          const sheets = dependencies.filter((each) => each instanceof CssDependency);
          found.push(...sheets.map(({ content }) => `${content}`).sort());
        });
      });
    }
    const project = { 'index.js': imports('a.css'), 'a.css': '.a{}' };
    const result = await buildCleanly(project, extracting({ Plugin, plugins: [adding] }));
    return [found, result.read('main.css')];
  }
  const outcome = await outcomeWith(StandIn);
  expect(outcome[0]).toEqual([true, '.added{}', '.a{}']);
  expect(outcome).toEqual(await outcomeWith(Usual));
});

test("`ignoreWarnings` finds a conflict by the usual plugin's name", async () => {
  const project = createProject({
    'index.js': lazyEntry(['one', 'two']),
    'one.js': imports('a.css', 'b.css'),
    'two.js': imports('b.css', 'a.css'),
    'a.css': '.a{}',
    'b.css': '.b{}',
  });
  const styles = { name: 'styles', type: 'css/mini-extract', chunks: 'all', enforce: true };
  const config = { Plugin: StandIn, optimization: { splitChunks: { cacheGroups: { styles } } } };
  const loud = await build(project, extracting(config));
  expect(loud.warnings).toEqual([
    expect.stringMatching(/^chunk styles \[mini-css-extract-plugin]/),
  ]);
  const ignoreWarnings = [/mini-css-extract-plugin[^]*Conflicting order/];
  const quiet = await buildCleanly(project, extracting({ ...config, ignoreWarnings }));
  expect(cssFiles(quiet)).toEqual(['styles.css']);
});
