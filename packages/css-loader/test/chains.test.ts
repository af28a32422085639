import { build } from '@x/harness/build';
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { buildSheet, prefixed, styleChain } from './sheets';

const Extract = requireTool('mini-css-extract-plugin');
const css = { loader: '@x/css-loader', options: { modules: { ...prefixed, auto: true } } };
const upperCase = 'module.exports = (source) => source.replace(/red/g, "RED");';
const tagTexts = (page) =>
  page.evaluate(() => [...document.querySelectorAll('style')].map((tag) => tag.textContent));

describe('a linked file goes through its own rule', () => {
  const files = {
    'index.js':
      'import { k } from "./a.module.css"; ' +
      'import "./b.module.css"; import "./c.css"; export { k };',
    'a.module.css':
      '.k { composes: b from "./b.module.css", s from "./s.module.scss"; color: red }',
    'b.module.css': '.b { color: red }',
    's.module.scss': '$top: 1px; .s { top: $top }',
    'c.css': '@import "./b.module.css"; .c { color: red }',
    'upper.js': upperCase,
  };
  const postcss = {
    loader: '@x/postcss-loader',
    options: {
      postcssOptions: {
        plugins: [
          {
            postcssPlugin: 'upper',
            Declaration: (node) => void (node.value = node.value.replace('red', 'RED')),
          },
        ],
      },
    },
  };
  const rules = (front) => [
    { test: /\.css$/, use: [front, css, postcss] },
    {
      test: /\.scss$/,
      use: [front, css, { loader: 'sass-loader', options: { implementation: 'sass' } }],
    },
  ];
  const expected = '.H_b { color: RED } .H_s { top: 1px; } .H_k { color: RED } .c { color: RED }';
  const squeeze = (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .trim();

  for (const front of ['@x/style-loader', 'style-loader']) {
    browserTest(`behind ${front}, it is in the page once, before its composer`, async () => {
      const result = await build(createProject(files), { module: { rules: rules(front) } });
      const page = await openBuild(result);
      expect(squeeze((await tagTexts(page)).join(' '))).toBe(expected);
      expect(await page.evaluate('entry.k')).toBe('H_k H_b H_s');
    });
  }

  test('extracted, it is in the file once, before its composer', async () => {
    const result = await build(createProject(files), {
      module: { rules: rules(Extract.loader) },
      plugins: [new Extract()],
    });
    expect(result.warnings).toEqual([]);
    expect(squeeze(result.read('main.css'))).toBe(expected);
  });

  test.each([undefined, 1])(
    'a file that is composed and imported is in the bundle once, with importLoaders: %s',
    async (importLoaders) => {
      const project = createProject({
        ...files,
        'a.module.css': '.k { composes: b from "./b.module.css" }',
        'index.js': 'import "./a.module.css"; import "./b.module.css";',
      });
      const use = [...styleChain({}, { ...css.options, importLoaders }), postcss];
      expect(
        (await build(project, { module: { rules: [{ test: /\.css$/, use }] } }))
          .read('main.js')
          .match(/\.H_b \{/g),
      ).toHaveLength(1);
    },
  );

  test.each([
    [undefined, 'RED'],
    [1, 'RED'],
    [true, 'RED'],
    [0, 'red'],
    [false, 'red'],
  ])('importLoaders: %s gives %s', async (importLoaders, colour) => {
    const use = [{ loader: '@x/css-loader', options: { importLoaders } }, './upper.js'];
    const built = await buildSheet(
      { 'a.css': '@import "b.css";', 'b.css': 'b { color: red }', 'upper.js': upperCase },
      {},
      { module: { rules: [{ test: /\.css$/, use }] } },
    );
    expect(built.css).toBe(`b { color: ${colour} }`);
  });

  test('with no rule, it goes through the importer’s inline chain', async () => {
    const project = createProject({
      'index.js': 'export { default } from "!!@x/css-loader?exportType=string!./upper.js!./a.css";',
      'a.css': '@import "b.css";',
      'b.css': 'b { color: red }',
      'upper.js': upperCase,
    });
    expect((await build(project)).execute<any>().default).toBe('b { color: RED }');
  });

  test('where the peer has its rule, it goes through the loaders after the peer', async () => {
    const module = {
      rules: [
        { test: /a\.css$/, loader: '@x/css-loader' },
        { test: /b\.css$/, use: ['style-loader', 'css-loader', './upper.js'] },
      ],
    };
    expect(
      (
        await buildSheet(
          { 'a.css': '@import "b.css";', 'b.css': 'b { color: red }', 'upper.js': upperCase },
          {},
          { module },
        )
      ).css,
    ).toBe('b { color: RED }');
  });
});

describe('mixed chains', () => {
  const files = {
    'a.module.css': '@import "./b.css" screen; .k { color: green }',
    'b.css': 'p { top: 3px }',
  };
  const body = '<p class="H_k">';

  for (const [front, back] of [
    ['style-loader', '@x/css-loader'],
    ['@x/style-loader', 'css-loader'],
    ['@x/style-loader', '@x/css-loader'],
  ]) {
    for (const namedExport of [true, false]) {
      browserTest(`${front}!${back}, namedExport: ${namedExport}`, async () => {
        const project = createProject({
          ...files,
          'index.js': 'export * as styles from "./a.module.css";',
        });
        const use = [
          front,
          { loader: back, options: { modules: { ...prefixed, auto: true, namedExport } } },
        ];
        const page = await openBuild(
          await build(project, { module: { rules: [{ test: /\.css$/, use }] } }),
          { body },
        );
        expect([
          await computedStyle(page, 'p', 'color'),
          await computedStyle(page, 'p', 'top'),
        ]).toEqual(['rgb(0, 128, 0)', '3px']);
        const hasDefault = !namedExport || front !== 'style-loader';
        expect(await page.evaluate('[entry.styles.k, entry.styles.default?.k]')).toEqual([
          namedExport ? 'H_k' : undefined,
          hasDefault ? 'H_k' : undefined,
        ]);
      });
    }
  }

  test('to-string-loader', async () => {
    const project = createProject({
      ...files,
      'index.js': 'module.exports = require("./a.module.css");',
    });
    const use = ['to-string-loader', { ...css, options: { ...css.options, esModule: false } }];
    expect((await build(project, { module: { rules: [{ test: /\.css$/, use }] } })).execute()).toBe(
      '@media screen {p { top: 3px }}.H_k { color: green }',
    );
  });

  browserTest('vue-style-loader, with a component', async () => {
    const project = createProject({
      ...files,
      'index.js':
        'import { createApp } from "vue"; ' +
        'import App from "./App.vue"; createApp(App).mount("#app");',
      'App.vue':
        '<template><p :class="$style.own">a</p></template>' +
        '<style module>.own { composes: k from "./a.module.css"; left: 4px }</style>' +
        '<style scoped>p { right: 5px }</style>',
    });
    const modules = {
      ...prefixed,
      namedExport: false,
      auto: (file, query) => `${file}${query}`.includes('module'),
    };
    const rules = [
      { test: /\.vue$/, loader: 'vue-loader' },
      {
        test: /\.css$/,
        use: ['vue-style-loader', { loader: '@x/css-loader', options: { modules } }],
      },
    ];
    const result = await build(project, {
      module: { rules },
      plugins: [new (requireTool('vue-loader').VueLoaderPlugin)()],
    });
    expect(result.errors).toEqual([]);
    const page = await openBuild(result, { body: '<div id="app"></div>' });
    const styles = await Promise.all(
      ['color', 'top', 'left', 'right'].map((name) => computedStyle(page, 'p', name)),
    );
    expect(styles).toEqual(['rgb(0, 128, 0)', '3px', '4px', '5px']);
  });

  browserTest('mini-css-extract-plugin, with two entries and an async chunk', async () => {
    const project = createProject({
      ...files,
      'index.js':
        'import "./first.css"; import { k } from "./a.module.css"; ' +
        'export const load = () => import("./late.css").then(() => k);',
      'other.js': 'import "./b.css";',
      'first.css': '@charset "utf-8"; i {}',
      'late.css': 'p { left: 7px }',
    });
    const config = {
      entry: { main: './index.js', other: './other.js' },
      module: { rules: [{ test: /\.css$/, use: [Extract.loader, css] }] },
      plugins: [new Extract()],
    };
    const result = await build(project, { ...config, mode: 'production' });
    expect(result.read('other.css')).toMatch(/^p ?\{ ?top: ?3px ?\}\s*$/);
    expect(result.read('main.css')).not.toContain('@charset');
    const page = await openBuild(result, { body });
    expect([await computedStyle(page, 'p', 'top'), await computedStyle(page, 'p', 'left')]).toEqual(
      ['3px', 'auto'],
    );
    expect(await page.evaluate('entry.load()')).toBe('H_k');
    expect(await computedStyle(page, 'p', 'left')).toBe('7px');
  });

  const split = (outer, inner) => [
    { test: /\.css$/, enforce: outer, loader: '@x/style-loader' },
    { test: /\.css$/, enforce: inner, ...css },
  ];
  const inline =
    '@x/style-loader!@x/css-loader' +
    '?{\\"modules\\":{\\"auto\\":true,\\"localIdentName\\":\\"H_[local]\\"}}!';
  const broken = (enforce) => ({ test: /a\.module\.css$/, enforce, loader: './broken.js' });

  for (const [name, prefix, rules] of [
    ['style under post', '', split('post', undefined)],
    ['css under pre', '', split(undefined, 'pre')],
    ['both under post', '', split('post', 'post')],
    ['inline', inline, []],
    ['inline with !', `!${inline}`, [broken(undefined)]],
    ['inline with -!', `-!${inline}`, [broken(undefined), broken('pre')]],
    ['inline with !!', `!!${inline}`, [broken(undefined), broken('pre'), broken('post')]],
  ] as any) {
    browserTest(name, async () => {
      const project = createProject({
        ...files,
        'index.js': `import "${prefix}./a.module.css";`,
        'broken.js': 'module.exports = () => { throw new Error("ran"); };',
      });
      const result = await build(project, { module: { rules } });
      expect([...result.errors, ...result.warnings]).toEqual([]);
      expect(await tagTexts(await openBuild(result))).toEqual([
        '@media screen {\np { top: 3px }\n}',
        '.H_k { color: green }',
      ]);
    });
  }

  test('both loaders step aside for webpack’s built-in CSS, and say so', async () => {
    const project = createProject({ 'index.js': 'import "./a.css";', 'a.css': 'a { top: 0 }' });
    const result = await build(project, {
      experiments: { css: true },
      module: { rules: [{ test: /\.css$/, type: 'css/auto', use: styleChain() }] },
    });
    expect(result.read('main.css')).toContain('a { top: 0 }');
    expect(result.warnings).toEqual([
      expect.stringContaining('does nothing here'),
      expect.stringContaining('does nothing here'),
    ]);
  });
});

describe('assets', () => {
  const files = { 'a.css': 'a { b: url(a.png#f) }', 'a.png': 'picture' };

  test.each([
    [{ type: 'asset/resource' }, 'http://localhost/a.png#f'],
    [{ type: 'asset/inline' }, 'data:image/png;base64,cGljdHVyZQ==#f'],
    [{ loader: 'file-loader', options: { name: 'f/[name].[ext]' } }, '/f/a.png#f'],
    [
      {
        type: 'javascript/auto',
        use: { loader: 'file-loader', options: { name: '[name].[ext]', esModule: false } },
      },
      '/a.png#f',
    ],
    [{ oneOf: [{ use: ['url-loader'] }] }, 'data:image/png;base64,cGljdHVyZQ==#f'],
    [{ loader: 'file-loader', dependency: { not: ['url'] } }, 'http://localhost/a.png#f'],
  ])('%j', async (rule, url) => {
    const {
      css: text,
      assets,
      result,
    } = await buildSheet(files, {}, { rules: [{ test: /\.png$/, ...rule }] });
    expect(text).toBe(`a { b: url(${url}) }`);
    expect(assets.filter((name) => name.endsWith('.png')).map((name) => result.read(name))).toEqual(
      url.startsWith('data:') ? [] : ['picture'],
    );
  });

  for (const [publicPath, setUp, url] of [
    ['auto', '', 'http://localhost/a.png'],
    ['https://cdn.test/x/', '', 'https://cdn.test/x/a.png'],
    ['/', '__webpack_public_path__ = "https://late.test/";', 'https://late.test/a.png'],
  ]) {
    browserTest(`publicPath ${setUp || publicPath}`, async () => {
      const project = createProject({
        ...files,
        'set-up.js': setUp,
        'index.js': 'import "./set-up.js"; import "./a.css";',
      });
      const result = await build(project, {
        output: { publicPath, assetModuleFilename: '[name][ext]' },
        module: { rules: [{ test: /\.css$/, use: styleChain() }] },
      });
      expect(await tagTexts(await openBuild(result))).toEqual([`a { b: url(${url}#f) }`]);
    });
  }

  test.each([
    ['auto', '../a.png'],
    ['https://cdn.test/x/', 'https://cdn.test/x/a.png'],
  ])('extracted, publicPath %s', async (publicPath, url) => {
    const project = createProject({ ...files, 'index.js': 'import "./a.css";' });
    const config = {
      module: { rules: [{ test: /\.css$/, use: [Extract.loader, css] }] },
      plugins: [new Extract({ filename: 'css/main.css' })],
    };
    expect(
      (
        await build(project, {
          ...config,
          output: { publicPath, assetModuleFilename: '[name][ext]' },
        })
      ).read('css/main.css'),
    ).toContain(`url(${url}#f)`);
  });
});
