// Ways in which a name reaches the page other than through a script of the same build.
import { browserTest, computedStyle, openFolder } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { serve } from '@x/harness/dev-server';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { built, cssOf, keptOf, removing, webpacks } from './setup';

const { StylesPlugin } = requireBuilt('@x/style-rules');
const sheet = '.a { top: 1px } .b { top: 2px }';
const readsA = 'import s from "./one.module.css"; export const got = s.a;';
const wholeLines = (result) => result.stats.toString().match(/\S+ stays whole: .*/g) ?? [];

describe("StylesPlugin's default", () => {
  const namings = {
    local: { localIdentName: '[local]' },
    named: { localIdentName: '[name]__[local]' },
    fileHash: { localIdentName: '[local]_[hash:8]', hashStrategy: 'minimal-subset' },
    custom: { getLocalIdent: (_loader, _template, local) => `kit-${local}` },
    json: { getJSON() {} },
    hashed: { localIdentName: '[local]_[hash:8]' },
    plain: {},
  };
  const names = Object.keys(namings);

  async function thinned(options) {
    const files = { 'index.js': '' };
    for (const name of names) {
      files[`${name}.module.css`] = `.${name}A { top: 0 } .${name}B { content: "${name}" }`;
      files['index.js'] += `import ${name} from './${name}.module.css'; keep(${name}.${name}A);`;
    }
    const styles = names.map((name) => ({
      test: new RegExp(`${name}\\.module`),
      css: { modules: namings[name] },
    }));
    const plugins = [new StylesPlugin({ styles, ...options })];
    const config = { mode: 'production', optimization: { minimize: false }, plugins } as const;
    const result = await build(createProject(files), config);
    expect(result.errors).toEqual([]);
    return { result, names: names.filter((name) => !cssOf(result).includes(`"${name}"`)) };
  }

  test('thins only the sheets whose names nobody else can know, and says why', async () => {
    const { result, names: thin } = await thinned({});
    expect(thin).toEqual(['hashed', 'plain']);
    expect(wholeLines(result)).toEqual([
      expect.stringMatching(/^custom.* getLocalIdent .* set removeUnused: true/),
      expect.stringMatching(/^fileHash.* can be guessed/),
      expect.stringMatching(/^json.* getJSON /),
      expect.stringMatching(/^local.* can be guessed/),
      expect.stringMatching(/^named.* can be guessed/),
    ]);
  });

  test('differs from an explicit true', async () => {
    expect((await thinned({ removeUnused: true })).names).toEqual(names);
    expect((await thinned({ extract: { removeUnused: true } })).names).toEqual(names);
  });
});

browserTest("a remote's copy of a sheet does not override its host's", async () => {
  const { ModuleFederationPlugin } = requireTool('webpack').container;
  const project = createProject({
    'button.module.css': '.button { top: 1px } .primary { top: 2px } .quiet { left: 1px }',
    'widget.js': 'import s from "./button.module.css"; export default [s.button, s.quiet];',
    'index.js': `import s from "./button.module.css";
      document.querySelector('p').className = s.button + ' ' + s.primary;
      window.loaded = import('remote/widget').then(() => true);`,
  });
  const exposing = {
    name: 'remote',
    filename: 'remote.js',
    exposes: { './widget': './widget.js' },
  };
  const remote = await built(project, {
    entry: {},
    output: { path: project.path('dist/remote'), publicPath: '/remote/', uniqueName: 'remote' },
    plugins: [new ModuleFederationPlugin(exposing)],
  });
  const plugins = [new ModuleFederationPlugin({ remotes: { remote: 'remote@/remote/remote.js' } })];
  const host = await built(project, { plugins });
  expect([keptOf(host, 'button'), keptOf(remote, 'button')]).toEqual(
    Array(2).fill('button primary quiet'),
  );
  expect(wholeLines(host)).toEqual([expect.stringContaining('Module Federation')]);

  const html = '<link rel="stylesheet" href="/main.css"><p></p><script src="/main.js"></script>';
  const page = await openFolder(host.folder, { html });
  await page.evaluate(() => window.loaded);
  expect(await page.locator('link').count()).toBe(2);
  expect(await computedStyle(page, 'p', 'top')).toBe('2px');
});

describe.each(webpacks)('on %s', (host) => {
  test.each([true, false])('a DLL has every name, with removeUnused: %s', async (removeUnused) => {
    const project = createProject({
      'index.js': 'import s from "./one.module.css"; export const { a } = s;',
      'one.module.css': sheet,
    });
    const path = project.path('manifest.json');
    const dll = new (requireTool(host).DllPlugin)({ name: 'entry', path, entryOnly: false });
    const result = await built(
      project,
      { entry: ['./index.js'], removeUnused, plugins: [dll] },
      host,
    );
    const { id } = JSON.parse(project.read('manifest.json')).content['./one.module.css'];
    const exported = result.execute<any>()(id);
    expect([exported.default.b, exported.b]).toEqual(['one-module_b', 'one-module_b']);
    expect(keptOf(result, 'one')).toBe('a b');
  });

  test('a class that a loader reads stays, also in a build from the disk cache', async () => {
    const project = createProject({
      'index.js': `${readsA} export { default as page } from './page.txt';`,
      'page.txt': '',
      'names.js': 'import s from "./one.module.css"; export default s.b;',
      'render.js': `module.exports = async function () {
        require('node:fs').appendFileSync(__dirname + '/runs.log', 'run');
        return 'export default ' + JSON.stringify((await this.importModule('./names.js')).default);
      };`,
      'runs.log': '',
      'one.module.css': sheet,
    });
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    const rules = [{ test: /\.txt$/, loader: './render.js' }];
    const outputs = [];
    for (let round = 0; round < 2; round++) {
      const result = await built(project, { cache, rules }, host);
      expect([result.execute<any>().page, keptOf(result, 'one')]).toEqual(['one-module_b', 'a b']);
      expect(wholeLines(result)).toEqual([expect.stringContaining('a loader of page.txt')]);
      outputs.push(result.read('main.js'));
    }
    expect(project.read('runs.log')).toBe('run');
    expect(outputs[1]).toBe(outputs[0]);
  });

  test('barrels that export each other give one output, whichever is built first', async () => {
    const project = createProject({
      'index.js': 'import { one } from "./y.js"; import { two } from "./x.js"; keep(one.a, two.b);',
      'x.js': 'export * from "./y.js"; export { default as one } from "./one.module.css";',
      'y.js': 'export * from "./x.js"; export { default as two } from "./two.module.css";',
      'late.js': 'module.exports = (text) => new Promise((done) => setTimeout(done, 300, text));',
      'one.module.css': sheet,
      'two.module.css': sheet,
    });
    for (const late of [/x\.js$/, /y\.js$/]) {
      const result = await built(project, { rules: [{ test: late, loader: './late.js' }] }, host);
      expect([keptOf(result, 'one'), keptOf(result, 'two')]).toEqual(['a', 'b']);
    }
  });
});

test('a sheet that also becomes a file of its own stays whole in each build', async () => {
  const project = createProject({
    'index.js': `${readsA} export { default as url } from './one.module.css?url';`,
    'one.module.css': sheet,
  });
  const cache = { type: 'filesystem', cacheDirectory: project.path('cache') } as const;
  for (let round = 0; round < 2; round++) {
    const plugins = [new StylesPlugin()];
    const config = {
      mode: 'production',
      optimization: { minimize: false },
      cache,
      plugins,
    } as const;
    expect((await build(project, config)).read('main.css')).toContain('2px');
  }
});

test('a barrel that exports its own namespace keeps the sheet whole', async () => {
  const result = await built({
    'index.js': 'import { self } from "./x.js"; keep(self.self.one.a);',
    'x.js': 'export * as self from "./x.js"; export { default as one } from "./one.module.css";',
    'one.module.css': sheet,
  });
  expect(keptOf(result, 'one')).toBe('a b');
});

browserTest('a hot update of a script that starts to read a class brings its rule', async () => {
  const view = (name) => `import s from './one.module.css';
    document.querySelector('p').className = s.${name};
    import.meta.webpackHot.accept();`;
  const HtmlPlugin = requireTool('html-webpack-plugin');
  const plugins = [new HtmlPlugin({ templateContent: '<head></head><body><p></p></body>' })];
  const project = createProject({ 'index.js': view('none'), 'one.module.css': sheet });
  const { page, edit } = await serve(project, removing({ mode: 'development', plugins }));
  await page.evaluate(() => (window.wasKept = true));
  for (const [name, top] of [
    ['a', '1px'],
    ['b', '2px'],
  ]) {
    await edit({ 'index.js': view(name) });
    await expect.poll(() => computedStyle(page, 'p', 'top'), { timeout: 20_000 }).toBe(top);
  }
  expect(await page.evaluate(() => window.wasKept)).toBe(true);
});

describe('the stats say why a sheet stays whole', () => {
  const files = {
    'index.js': readsA,
    'one.module.css': sheet,
    'node_modules/typing-loader/index.js': 'module.exports = (code) => code;',
  };

  test('behind another loader', async () => {
    const result = await built(files, { inFront: ['typing-loader'] });
    expect(wholeLines(result)).toEqual([
      'one.module.css stays whole: typing-loader runs after @x/css-loader, and may change its exports.',
    ]);
  });

  test('with a loader between ours', async () => {
    const config = removing();
    config.module.rules[0].use.splice(1, 0, 'typing-loader');
    const result = await build(createProject(files), config);
    expect(wholeLines(result)).toEqual([expect.stringMatching(/^one.module.css .*typing-loader/)]);
  });

  test('for a script that passes the names on, and for a global sheet that imports it', async () => {
    const result = await built({
      'index.js': `${readsA} import './global.css'; import two from './two.module.css'; keep(two);`,
      'global.css': '@import "./one.module.css";',
      'one.module.css': sheet,
      'two.module.css': sheet,
    });
    expect(wholeLines(result)).toEqual([
      expect.stringMatching(/^one.module.css .* not a CSS Module imports it/),
      expect.stringMatching(/^two.module.css .* index.js uses its names/),
    ]);
  });
});
