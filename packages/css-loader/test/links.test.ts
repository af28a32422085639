import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';
import { buildModule, buildSheet, prefixed, styleChain } from './sheets';

const hosts = ['webpack', 'webpack-oldest', '@rspack/core'];
const Extract = requireTool('mini-css-extract-plugin');
const rulesOf = (use, ...more) => ({ rules: [{ test: /\.css$/, use }, ...more] });
const problemsOf = ({ errors, warnings }) => [...errors, ...warnings];
const tagTexts = (page) => page.locator('style').allTextContents();
const byFile = { localIdentName: '[name]_[local]' };
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('one build of each file', () => {
  const files = {
    'index.js':
      'import "./a.module.css"; import "./b.module.css"; import "./c.css"; import "./d.css";',
    'a.module.css': '.a { composes: b from "./b.module.css" }',
    'b.module.css': '.b { top: 1px }',
    'c.css': '@import "./d.css"; @import "./b.module.css";',
    'd.css': '.d { top: 2px }',
    'log.js':
      'module.exports = function (text) { this.query.log(this.resourcePath); return text; };',
  };

  test.each([
    ['webpack', '@x/style-loader'],
    ['webpack-oldest', '@x/style-loader'],
    ['webpack', 'style-loader'],
    ['webpack', Extract.loader],
  ])('on %s, behind loader %#', async (host, front) => {
    const seen: string[] = [];
    const log = (file) => seen.push(file.replace(/.*[\\/]/, ''));
    const use = [front, styleChain()[1], { loader: './log.js', options: { log } }];
    const extracts = front === Extract.loader;
    const config = { module: rulesOf(use), plugins: extracts ? [new Extract()] : [] };
    const result = await build(createProject(files), config, host);
    expect(seen.sort()).toEqual(['a.module.css', 'b.module.css', 'c.css', 'd.css']);
    const output = result.read(extracts ? 'main.css' : 'main.js');
    expect(output.match(/top: \dpx/g)!.sort()).toEqual(['top: 1px', 'top: 2px']);
  });

  test('on Rspack too, the bundle holds each once', async () => {
    const config = { module: rulesOf(styleChain()) };
    const result = await build(createProject(files), config, '@rspack/core');
    expect(
      result
        .read('main.js')
        .match(/top: \dpx/g)!
        .sort(),
    ).toEqual(['top: 1px', 'top: 2px']);
  });

  test('more composers than webpack builds at once need no module but their own', async () => {
    const names = range(30, (index) => `${index}.module.css`);
    const project = createProject({
      ...Object.fromEntries(
        names.map((name, n) => [name, `.k${n} { composes: m from "./m.module.css" }`]),
      ),
      'index.js': names.map((name) => `export * from "./${name}";`).join(''),
      'm.module.css': '.m { composes: b from "./b.module.css" }',
      'b.module.css': '.b {}',
    });
    const result = await build(project, { parallelism: 2, module: rulesOf(styleChain()) });
    const modules: any[] = [...result.stats.compilation.modules];
    expect(modules.filter(({ resource }) => resource?.endsWith('.css'))).toHaveLength(32);
    expect(result.execute<any>().k29).toBe('H_k29 H_m H_b');
  });
});

describe.each(hosts)('on %s', (host) => {
  test('a name from a counter is the same in the exports and the CSS, after any edit', async () => {
    let count = 0;
    const modules = { getLocalIdent: (_, __, local) => `${local}_${++count}` };
    const project = createProject({
      'index.js': 'export * from "./a.css"; export * from "./b.css"; export * from "./c.css";',
      'a.css': '.a {}',
      'b.css': '.b { composes: c from "./c.css" }',
      'c.css': '.c {}',
    });
    const watcher = await watch(project, { module: rulesOf(styleChain({}, { modules })) }, host);
    for (const [name, text] of [
      ['a.css', '.a { composes: b from "./b.css"; top: 1px }'],
      ['c.css', '.c { top: 2px }'],
      ['a.css', '.a { composes: b from "./b.css"; top: 3px }'],
    ]) {
      const marker = /top: \d/.exec(text)![0];
      const edit = () => project.write({ [name]: text });
      const result = await watcher.after(edit, (each) => each.read('main.js').includes(marker));
      const { a, b, c } = result.execute<any>();
      const inCss = result
        .read('main.js')
        .match(/(?<=\.)[abc]_\d+(?= \{)/g)!
        .sort();
      expect([a, b, c]).toEqual([0, 1, 2].map((first) => inCss.slice(first).join(' ')));
    }
  });

  test('a value from a file that cannot be cached is fresh in each build', async () => {
    const theme = { colour: 'red' };
    const project = createProject({
      'index.js': 'export { c } from "./a.module.css"; export { c as d } from "./b.module.css";',
      'a.module.css': '@value c from "./theme.module.css";',
      'b.module.css': '@value c from "./theme.module.css";',
      'theme.module.css': '',
      'theme.js': `module.exports = function () {
        this.cacheable(false);
        return '@value c: ' + this.query.read() + ';';
      };`,
    });
    const options = { read: () => theme.colour };
    const module = rulesOf(styleChain(), { test: /theme\.module/, loader: './theme.js', options });
    const watcher = await watch(project, { module }, host);
    theme.colour = 'blue';
    const edit = () => project.write({ 'index.js': `${project.read('index.js')} export let e;` });
    const result = await watcher.after(edit, (each) => 'e' in each.execute<object>());
    expect(result.execute()).toMatchObject({ c: 'blue', d: 'blue' });
  });

  test('each file that names a missing one is mended when it appears', async () => {
    const names = ['a', 'b', 'c'];
    const css = '.x { composes: base from "./base.module.css" }';
    const project = createProject({
      'index.js': names
        .map((name) => `export { x as ${name} } from "./${name}.module.css";`)
        .join(''),
      ...Object.fromEntries(names.map((name) => [`${name}.module.css`, css])),
    });
    const use = ['@x/style-loader', { loader: '@x/css-loader', options: { modules: byFile } }];
    const watcher = await watch(project, { module: rulesOf(use) }, host);
    expect(watcher.first.errors).toHaveLength(3);
    const mended = await watcher.after(
      () => project.write({ 'base.module.css': '.base { top: 0 }' }),
      ({ errors }) => errors.length === 0,
    );
    for (const name of names)
      expect(mended.read('main.js')).toContain(`"${name}-module_x base-module_base"`);
  });

  test('a collision is reported for as long as it is true', async () => {
    const imports = (...names) => names.map((name) => `import "./${name}.module.css";`).join('');
    const project = createProject({
      'index.js': imports('a', 'b'),
      'a.module.css': '.x {} .a {}',
      'b.module.css': '.y {} .b {}',
      'copy.module.css': '.a { top: 2px }',
    });
    const watcher = await watch(project, { module: rulesOf(styleChain()) }, host);
    const warningsAfter = async (files, marker) => {
      const isDone = (each) => marker.test(each.read('main.js'));
      return (await watcher.after(() => project.write(files), isDone)).warnings;
    };
    const swapped = { 'a.module.css': '.y {} .a { top: 1px }', 'b.module.css': '.x { top: 1px }' };
    expect(await warningsAfter(swapped, /top: 1px[^]*top: 1px/)).toEqual([]);
    expect(await warningsAfter({ 'index.js': imports('a', 'b', 'copy') }, /top: 2px/)).toEqual([
      expect.stringContaining('"a" in copy.module.css and "a" in a.module.css both become "H_a"'),
    ]);
    const withoutOld = { 'index.js': `${imports('b', 'copy')} export const late = 1;` };
    expect(await warningsAfter(withoutOld, /const late/)).toEqual([]);
  });

  browserTest('a file from a package without side effects is in the page', async () => {
    const project = createProject({
      'index.js': 'import "./page.css"; export { a } from "./a.module.css";',
      'page.css': '@import "kit/c.css"; p {}',
      'a.module.css': '.a { composes: b from "kit/b.module.css" }',
      'node_modules/kit/package.json': '{ "sideEffects": false }',
      'node_modules/kit/b.module.css': '.b {}',
      'node_modules/kit/c.css': 'c {}',
    });
    const optimization = { minimize: false };
    const config = { mode: 'production', optimization, module: rulesOf(styleChain()) } as const;
    const tags = await tagTexts(await openBuild(await build(project, config, host)));
    expect(tags.map((text) => text.split(' ')[0])).toEqual(['c', 'p', '.H_b', '.H_a']);
  });

  test('a request that starts with # follows the imports of package.json', async () => {
    const { css, names, ...problems } = await buildSheet(
      {
        'a.module.css': `@import "#look/t.css"; @value v from "#look/t.module.css";
          .a { composes: t from "#look/t.module.css"; b: v url(#look/i.svg#f) url(#id) url(#a.b) }`,
        'package.json': '{ "imports": { "#look/*": "./look/*", "#id": "./look/i.svg" } }',
        'look/t.css': 't {}',
        'look/t.module.css': '@value v: 1px; .t {}',
        'look/i.svg': '<svg/>',
      },
      undefined,
      { target: 'webworker' },
      host,
    );
    expect([problemsOf(problems), names.a]).toEqual([[], 'H_a H_t']);
    expect(css).toMatch(/^t \{\}\.H_t \{\}/);
    expect(css).toContain('b: 1px url(http://localhost/look/i.svg#f) url(#id) url(#a.b)');
  });

  browserTest('a folder may have a # in its name', async () => {
    const project = createProject({
      'c#/index.js': 'import "./a.module.css";',
      'c#/a.module.css':
        '@import "b.css"; @import "b.css" print; .a{composes:c from "c.module.css"}',
      'c#/b.css': 'b { c: url(i.svg) }',
      'c#/c.module.css': '.c {}',
      'c#/i.svg': '<svg/>',
    });
    const config = { context: project.path('c#'), module: rulesOf(styleChain()) };
    const result = await build(project, config, host);
    expect(problemsOf(result)).toEqual([]);
    expect(result.read('main.js')).not.toContain(project.root);
    const tags = await tagTexts(await openBuild(result));
    expect(tags.map((text) => text.split(/[ {]/)[0])).toEqual(['b', '@media', '.H_c', '.H_a']);
  });

  test('a rule that makes every other file an asset emits nothing of ours', async () => {
    const files = {
      'a.css': '@import "./b.pcss"; a { b: url(c.png) }',
      'b.pcss': 'b {}',
      'c.png': 'c',
    };
    const oneOf = [
      { test: /\.css$/, loader: '@x/css-loader' },
      { test: /\.gif$/, loader: 'file-loader' },
      { exclude: [/^$/, /\.js$/], type: 'asset/resource' },
    ];
    const built = await buildSheet(
      files,
      {},
      { target: 'webworker', module: { rules: [{ oneOf }] } },
      host,
    );
    expect([problemsOf(built), built.assets]).toEqual([[], ['c.png', 'main.js']]);
    expect([built.css, built.result.read('c.png')]).toEqual([
      'b {}a { b: url(http://localhost/c.png) }',
      'c',
    ]);
  });

  test('files that scripts import may take names from each other, but not in a cycle', async () => {
    const buildWith = (b) => {
      const project = createProject({
        'index.js': 'export * from "./b.module.css"; export * from "./a.module.css";',
        'a.module.css': '.a { composes: b from "./b.module.css" } .z {}',
        'b.module.css': `.b { composes: ${b} from "./a.module.css" }`,
      });
      return build(project, { module: rulesOf(styleChain()) }, host);
    };
    expect((await buildWith('z')).execute<any>().a).toBe('H_a H_b H_z');
    expect((await buildWith('a')).errors).toEqual([expect.stringContaining('A cycle of composes')]);
  });
});

test('in a selector, an imported class stands without the classes that it composes', async () => {
  const { css, names } = await buildModule(
    '@value chip, odd from "./chip.module.css"; @value inner from "./via.module.css";' +
      '.bar .chip, .odd {} inner {}',
    {
      'chip.module.css': '.round {} .chip { composes: round } .odd { composes: round }',
      'via.module.css': '@value chip from "./chip.module.css"; @value inner: p .chip;',
    },
    { getLocalIdent: (_, __, local) => (local === 'odd' ? 'o+d' : null) },
  );
  expect(css).toContain('.H_bar .H_chip, .o\\+d {} p .H_chip {}');
  expect(names.chip).toBe('H_chip H_round');
});

describe('behind mini-css-extract-plugin', () => {
  const use = [Extract.loader, styleChain()[1]];

  test('a child compiler takes external and nested conditions', async () => {
    const project = createProject({
      'index.js': 'import "./a.css";',
      'a.css': '@import "https://example.test/p.css" screen; @import "b.css" print;',
      'b.css': '@import "c.css" (color);',
      'c.css': 'c {}',
    });
    const plugins = [new Extract({ experimentalUseImportModule: false })];
    const result = await build(project, {
      module: rulesOf(use),
      plugins,
      output: { pathinfo: false },
    });
    expect(problemsOf(result)).toEqual([]);
    expect(result.read('main.css').replace(/\s+/g, ' ')).toContain(
      '@import url(https://example.test/p.css) screen; @media print { @media (color) { c {} }',
    );
  });

  browserTest('a page in another encoding reads every sheet rightly', async () => {
    const project = createProject({
      'index.js': 'import "./a.css"; import { é } from "./b.module.css"; b.className = é;',
      'a.css': '@charset "UTF-8";\n/* © */ #a { content: "✓ /* \\✓😀 */" }',
      'b.module.css': '.é { content: "é1" }',
    });
    for (const pathinfo of [false, true]) {
      const config = { module: rulesOf(use), plugins: [new Extract()], output: { pathinfo } };
      const result = await build(project, config);
      expect(result.read('main.css')).toContain('@charset "UTF-8";\n/* © */');
      const html = `<!doctype html><meta charset="windows-1252"><p id="a"><p id="b">
        <link rel="stylesheet" href="main.css"><script charset="utf-8" src="main.js"></script>`;
      const page = await openBuild(result, { html });
      // Served by its name alone, the file would be labelled as UTF-8.
      const body = result.read('main.css');
      await page.route('**/main.css', (route) => route.fulfill({ contentType: 'text/css', body }));
      await page.reload();
      expect(await page.evaluate('document.characterSet')).toBe('windows-1252');
      expect(await computedStyle(page, '#a', 'content')).toBe('"✓ /* ✓😀 */"');
      expect(await computedStyle(page, '#b', 'content')).toBe('"é1"');
    }
  });
});

browserTest('Vue finds the names of a <style module> under named exports', async () => {
  const project = createProject({
    'index.js':
      'import { createApp } from "vue"; import A from "./A.vue"; createApp(A).mount("i");',
    'A.vue': '<template><p :class="$style.own">a</p></template><style module>.own {}</style>',
  });
  const use = ['vue-style-loader', { loader: '@x/css-loader', options: { modules: prefixed } }];
  const module = {
    rules: [
      { test: /\.vue$/, loader: 'vue-loader' },
      { test: /\.css$/, use },
    ],
  };
  const plugins = [new (requireTool('vue-loader').VueLoaderPlugin)()];
  const page = await openBuild(await build(project, { module, plugins }), { body: '<i></i>' });
  expect(await page.getAttribute('p', 'class')).toBe('H_own');
});

test('source-map-loader finds no map comment in the runtime or in generated code', async () => {
  const project = createProject({
    'index.js': 'import "./a.css"; import "./b.list";',
    'a.css': '@import "b.list" print; a {}\n/*# sourceMappingURL=gone.css.map */',
    'b.list': 'b {}',
  });
  const module = rulesOf(
    styleChain({}, { sourceMap: true }),
    { test: /\.list$/, loader: requireBuilt.resolve('@x/css-loader') },
    { test: /\.(js|css)$/, enforce: 'post', loader: 'source-map-loader' },
  );
  const result = await build(project, { module });
  expect(problemsOf(result)).toEqual([]);
  expect(result.read('main.js')).toContain('gone.css.map');
});

test('on Rspack, an extracted sheet still gets names from Sass in a rebuild', async () => {
  const { CssExtractRspackPlugin: Plugin } = requireTool('@rspack/core');
  const project = createProject({
    'index.js': 'export { a } from "./a.module.css";',
    'a.module.css': '.a { composes: b from "./b.module.scss" }',
    'b.module.scss': '@use "part";',
    '_part.scss': '.b { top: 0 }',
  });
  const use = [Plugin.loader, styleChain()[1]];
  const module = rulesOf(use, { test: /\.scss$/, use: [...use, '@x/sass-loader'] });
  const watcher = await watch(project, { module, plugins: [new Plugin()] }, '@rspack/core');
  for (const name of ['one', 'two']) {
    const edit = () => project.write({ '_part.scss': `.b { composes: ${name} from global }` });
    const isDone = (each) => each.errors.length > 0 || each.read('main.js').includes(name + '"');
    const result = await watcher.after(edit, isDone);
    expect([problemsOf(result), result.execute<any>().a]).toEqual([[], `H_a H_b ${name}`]);
  }
});

test('a file may import one that composes from it', async () => {
  const { list } = await buildModule('@import "b.module.css"; .a {}', {
    'b.module.css': '.b { composes: a from "./a.module.css" }',
  });
  expect(list.map(([, css]) => css.slice(0, 4))).toEqual(['.H_b', '.H_a']);
});
