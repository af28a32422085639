import { build } from '@x/harness/build';
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';
import { cssLoaders, openPage, rulesFor, tagTexts } from './pages';

const green = 'rgb(0, 128, 0)';
const two = {
  'a.css': '@import "base.css"; a {}',
  'b.css': '@import "base.css"; b {}',
  'base.css': 'i {}',
};
const eager = { ...two, 'index.js': 'import "./b.css"; import "./a.css";' };
const lazy = {
  ...two,
  'index.js': 'export { default as a } from "./a.css"; export { default as b } from "./b.css";',
};
const one = { 'index.js': 'import "./a.css";', 'a.css': 'p { color: green }' };

describe.each(cssLoaders)('in front of %s', (css) => {
  for (const [injectType, tags] of [
    ['styleTag', ['i {}', 'b {}', 'a {}']],
    ['autoStyleTag', ['i {}', 'b {}', 'a {}']],
    ['singletonStyleTag', ['i {}b {}a {}']],
  ] as const) {
    browserTest(`${injectType} injects in import order, and a shared import once`, async () => {
      expect(await tagTexts(await openPage(css, eager, { injectType }))).toEqual(tags);
    });

    const lazyType = `lazy${injectType[0].toUpperCase()}${injectType.slice(1)}`;
    browserTest(`${lazyType} counts its uses`, async () => {
      const page = await openPage(css, lazy, { injectType: lazyType });
      const after = async (code) => (await page.evaluate(`void (${code})`), tagTexts(page));
      expect(await tagTexts(page)).toEqual([]);
      expect(await after('entry.b.use().use(), entry.a.use()')).toEqual(tags);
      expect(await after('entry.b.unuse()')).toEqual(tags);
      expect((await after('entry.b.unuse()')).join('')).toBe('i {}a {}');
      expect(await after('entry.a.unuse(), entry.a.unuse()')).toEqual([]);
      expect((await after('entry.b.use()')).join('')).toBe('i {}b {}');
    });
  }

  for (const injectType of [
    'styleTag',
    'singletonStyleTag',
    'autoStyleTag',
    'lazyStyleTag',
    'lazySingletonStyleTag',
    'lazyAutoStyleTag',
  ]) {
    browserTest(`${injectType} keeps an external import where a browser obeys it`, async () => {
      const files = {
        'index.js': 'import a from "./a.css"; import b from "./b.css"; a?.use(); b?.use();',
        'a.css': 'a { top: 0 }',
        'b.css': '@import url(https://example.test/p.css) print; b {}',
      };
      const page = await openPage(
        css,
        files,
        { injectType },
        { remote: { 'https://example.test/p.css': 'p { color: green }' } },
      );
      expect(await computedStyle(page, 'p', 'color')).toBe('rgb(0, 0, 0)');
      await page.emulateMedia({ media: 'print' });
      await expect.poll(() => computedStyle(page, 'p', 'color'), { timeout: 10_000 }).toBe(green);
    });
  }

  for (const custom of [false, true]) {
    const whichInsert = custom ? 'a custom insert' : 'the default insert';
    browserTest(
      `each shadow root gets the styles, and is freed on its own, with ${whichInsert}`,
      async () => {
        const files = {
          ...lazy,
          'insert.js': 'export default (element, options) => options.target.appendChild(element);',
        };
        const page = await openPage(
          css,
          files,
          (project) => ({
            injectType: 'lazyStyleTag',
            insert: custom ? project.path('insert.js') : undefined,
          }),
          { body: '<p></p><p></p>' },
        );
        await page.evaluate(
          'roots = [...document.querySelectorAll("p")]' +
            '.map((p) => p.attachShadow({ mode: "open" })); ' +
            'roots.forEach((target) => entry.a.use({ target }))',
        );
        const counts = () =>
          page.evaluate(
            '[document, ...roots].map((root) => root.querySelectorAll("style").length)',
          );
        expect(await counts()).toEqual([0, 2, 2]);
        await page.evaluate('entry.a.unuse({ target: roots[0] })');
        expect(await counts()).toEqual([0, 0, 2]);
        await page.evaluate('entry.a.unuse()');
        expect(await counts()).toEqual([0, 0, 0]);
      },
    );
  }

  browserTest(
    'a tag has its attributes and the nonce, and works under a strict policy',
    async () => {
      const files = {
        ...one,
        'nonce.js': '__webpack_nonce__ = "abc";',
        'index.js': 'import "./nonce.js"; import "./a.css";',
      };
      const html = '<!doctype html><p></p><script nonce="abc" src="/main.js"></script>';
      const headers = {
        'Content-Security-Policy':
          "default-src 'none'; script-src 'nonce-abc'; " +
          "style-src 'nonce-abc'; require-trusted-types-for 'script'",
      };
      const page = await openPage(
        css,
        files,
        { attributes: { id: 'q', 'data-x': '"</script>' } },
        { html, headers },
      );
      expect(await computedStyle(page, 'p', 'color')).toBe(green);
      expect(await page.evaluate('[q.nonce, q.dataset.x]')).toEqual(['abc', '"</script>']);
    },
  );

  browserTest('the nonce of the attributes wins', async () => {
    const page = await openPage(
      css,
      { ...one, 'index.js': '__webpack_nonce__ = "abc"; require("./a.css");' },
      { attributes: { nonce: 'own' } },
    );
    expect(await page.evaluate('document.querySelector("style").nonce')).toBe('own');
  });

  browserTest('a tag names its source in development only', async () => {
    const files = {
      'index.js': 'import "./src/a.css";',
      'src/a.css': '@import "../b.css";',
      'b.css': '',
    };
    const sources = async (mode) =>
      (await openPage(css, files, {}, {}, { mode })).evaluate(
        '[...document.querySelectorAll("style")].map((tag) => tag.dataset.source ?? null)',
      );
    expect(await sources('development')).toEqual(['b.css', 'src/a.css']);
    expect(await sources('production')).toEqual([null, null]);
  });

  browserTest('insert takes a selector, also of a frame', async () => {
    const body = '<main></main><iframe></iframe>';
    expect(
      await tagTexts(
        await openPage(css, one, { insert: 'main' }, { body }),
        'document.querySelector("main")',
      ),
    ).toEqual([one['a.css']]);
    expect(
      await tagTexts(
        await openPage(css, one, { insert: 'iframe' }, { body }),
        'frames[0].document.head',
      ),
    ).toEqual([one['a.css']]);
  });

  for (const esModule of [true, false]) {
    browserTest(
      `insert and styleTagTransform take modules, with esModule: ${esModule}`,
      async () => {
        const files = {
          'index.js':
            'const styles = require("./a.css"); (styles.default ?? styles).use({ note: "n" });',
          'a.css': 'a {}',
          'insert.js': 'module.exports = (element) => document.body.prepend(element);',
          'transform.js':
            'export default (css, element, options) => { ' +
            'element.textContent = css + options.note; };',
        };
        const page = await openPage(css, files, (project) => ({
          esModule,
          injectType: 'lazyStyleTag',
          insert: project.path('insert.js'),
          styleTagTransform: project.path('transform.js'),
        }));
        expect(await tagTexts(page, 'document.body')).toEqual(['a {}n']);
      },
    );
  }

  browserTest('base keeps two copies of one sheet apart', async () => {
    const request = (base) =>
      `import "!!@x/style-loader?base=${base}&esModule=true!${css}!./a.css"; ` +
      `import "!!@x/style-loader?base=${base}!${css}!./a.css";`;
    expect(
      await tagTexts(await openPage(css, { ...one, 'index.js': request(1000) + request(2000) })),
    ).toHaveLength(2);
  });

  test('with no document, a sheet gives its names, by default import and by name', async () => {
    const files = {
      'index.js':
        'import s, { k, nope } from "./a.module.css"; export const names = [s.k, k, nope];',
      'a.module.css': '.k {}',
    };
    const result = await build(createProject(files), { module: { rules: rulesFor(css) } });
    expect(result.execute<any>().names).toEqual(['H_k', 'H_k', undefined]);
    expect(result.warnings).toEqual([
      expect.stringContaining("export 'nope' (imported as 'nope') was not found"),
    ]);
  });

  test.each([
    [{ esModule: false }, { esModule: false }, { myK: 'H_my-k' }],
    [{ esModule: false }, {}, { 'my-k': 'H_my-k' }],
    [
      { esModule: false, injectType: 'lazyStyleTag' },
      { esModule: false },
      { use: expect.any(Function), unuse: expect.any(Function), locals: { myK: 'H_my-k' } },
    ],
  ])('as CommonJS, %j before %j', async (options, cssOptions, exports) => {
    const project = createProject({
      'index.js': 'module.exports = require("./a.module.css");',
      'a.module.css': '@import "b.css"; .my-k { b: url(c.png) }',
      'b.css': '',
      'c.png': '',
    });
    expect(
      (await build(project, { module: { rules: rulesFor(css, options, cssOptions) } })).execute(),
    ).toEqual(exports);
  });
});

browserTest('linkTag links to the emitted file', async () => {
  const project = createProject({
    ...one,
    'a.css': '@import url(https://example.test/p.css) screen;',
  });
  const rules = [
    {
      test: /\.css$/,
      use: [
        { loader: '@x/style-loader', options: { injectType: 'linkTag', attributes: { id: 'q' } } },
        'file-loader?name=[name].[ext]',
      ],
    },
  ];
  const page = await openBuild(await build(project, { module: { rules } }), {
    body: '<p>',
    remote: { 'https://example.test/p.css': one['a.css'] },
  });
  await expect.poll(() => computedStyle(page, 'p', 'color'), { timeout: 10_000 }).toBe(green);
  expect(await page.evaluate('q.href')).toBe('http://localhost/a.css');
});

const [unsafe, long] = ['</script> </style> <!-- \u2028', '.'.repeat(20_000)];

for (const [name, more, sourceMap] of [
  ['a short sheet', unsafe, false],
  ['a long sheet', long, false],
  ['a long sheet with tags', long + unsafe, false],
  ['a sheet with a map', unsafe, true],
] as const) {
  browserTest(
    `in ${name}, text that looks like JavaScript or HTML is unchanged, also in an inline script`,
    async () => {
      const text = `p { --x: "\` \${a} \\\\ \\" $& é ${more}" }`;
      const result = await build(createProject({ ...one, 'a.css': text }), {
        module: { rules: rulesFor('@x/css-loader', {}, { sourceMap }) },
      });
      const page = await openBuild(result, {
        html: `<!doctype html><meta charset="utf-8"><script>${result.read('main.js')}</script>`,
      });
      expect((await tagTexts(page))[0].split('\n')[0]).toBe(text);
    },
  );
}

test.each(['eval', 'eval-source-map', 'cheap-module-source-map', 'inline-source-map'])(
  'with devtool %s, a sheet has its names, also as an entry',
  async (devtool) => {
    for (const mode of ['development', 'production'] as const) {
      const result = await build(createProject({ 'a.module.css': '.k {}' }), {
        mode,
        devtool,
        entry: './a.module.css',
        module: { rules: rulesFor('@x/css-loader') },
      });
      expect([...result.errors, ...result.warnings]).toEqual([]);
      expect({ ...result.execute<object>() }).toEqual({ k: 'H_k', default: { k: 'H_k' } });
    }
  },
);

test('a watcher’s missing-name warning follows the sheet, and outlasts other edits', async () => {
  const project = createProject({
    'index.js': 'export { late } from "./a.module.css";',
    'a.module.css': '.k {}',
  });
  const watcher = await watch(project, { module: { rules: rulesFor('@x/css-loader') } });
  expect(watcher.first.warnings).toEqual([expect.stringContaining("'late'")]);
  const mended = await watcher.after(
    () => project.write({ 'a.module.css': '.late {}' }),
    ({ warnings }) => warnings.length === 0,
  );
  expect(mended.execute<any>().late).toBe('H_late');
  const edited = await watcher.after(
    () => project.write({ 'index.js': 'export { late, k } from "./a.module.css";' }),
    ({ warnings }) => warnings.length > 0,
  );
  expect([edited.errors, edited.warnings, edited.execute<any>().late]).toEqual([
    [],
    [expect.stringContaining("'k'")],
    'H_late',
  ]);
});

test('generated code is ES5 for a target that needs it', async () => {
  const files = {
    'index.js': 'import "./a.module.css";',
    'a.module.css': `@import "b.css" print; .k { b: url(c.png) } /*${'.'.repeat(20_000)}*/`,
    'b.css': '',
    'c.png': '',
  };
  const { compilation } = (
    await build(createProject(files), {
      target: ['web', 'es5'],
      module: { rules: rulesFor('@x/css-loader') },
    })
  ).stats;
  const sources = [...compilation.modules]
    .filter((module: any) => module.resource?.endsWith('.css'))
    .map((module) => String(module.originalSource()!.source()));
  expect(sources.join('')).toContain('.H_k');
  expect(sources.join('')).not.toMatch(/`|=>|\b(?:const|let)\b/);
});

test.each([
  ['development', {}],
  ['development', { cache: { type: 'filesystem' } }],
  ['development', { optimization: { usedExports: true, concatenateModules: true } }],
  ['production', {}],
])(
  'the exports are the same in %s with %j, for every kind of importer',
  async (mode, config: any) => {
    const project = createProject({
      'index.js':
        'export * from "./strict.mjs"; export * as all from "./again.js"; ' +
        'export const required = require("./a.module.css")["b-c"];',
      'strict.mjs':
        'import s, { k, "b-c" as bc } from "./a.module.css"; ' +
        'import p, { __proto__ as proto } from "./p.module.css"; ' +
        'export const seen = [s, k, bc, proto, Object.keys(p)];',
      'again.js': 'export * from "./a.module.css";',
      'a.module.css': '.k {} .b-c {}',
      'p.module.css': '.__proto__ {}',
    });
    const cache = config.cache && { ...config.cache, cacheDirectory: project.path('cache') };
    const result = await build(project, {
      mode,
      ...config,
      ...(cache && { cache }),
      module: { rules: rulesFor('@x/css-loader') },
    } as any);
    const { seen, all, required } = result.execute<any>();
    const names = { k: 'H_k', 'b-c': 'H_b-c' };
    expect([...result.errors, ...result.warnings]).toEqual([]);
    expect([seen, { ...all }, required]).toEqual([
      [names, 'H_k', 'H_b-c', 'H___proto__', ['__proto__']],
      names,
      'H_b-c',
    ]);
  },
);

test('with our CSS loader, a stylesheet is one module with one import', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 20 }, (_, index) => [`${index}.module.css`, `.a${index} {}`]),
  );
  const project = createProject({
    ...files,
    'index.js': Object.keys(files)
      .map((name) => `import "./${name}";`)
      .join(''),
  });
  const { compilation } = (await build(project, { module: { rules: rulesFor('@x/css-loader') } }))
    .stats;
  const sheets = [...compilation.modules].filter((module: any) =>
    module.resource?.endsWith('.css'),
  );
  expect(
    sheets.map((sheet) => compilation.moduleGraph.getOutgoingConnectionsByModule(sheet)!.size),
  ).toEqual(Array(20).fill(1));
});

test.each([
  [{ injectTyp: 'styleTag' }, 'Did you mean "injectType"?'],
  [{ injectType: 'lazyStyle' }, 'Did you mean "lazyStyleTag"?'],
  [{ singleton: true }, "Today it is: injectType: 'singletonStyleTag'"],
  [{ insert: () => {} }, 'the absolute path of a module'],
])('%j is an error', async (options, message) => {
  const { errors } = await runChain(createProject({ 'a.css': '' }), 'a.css', [
    { loader: '@x/style-loader', options },
    '@x/css-loader',
  ]);
  expect(errors).toEqual([expect.stringContaining(message)]);
});
