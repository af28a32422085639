import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';
import { buildSheet, prefixed } from './sheets';

describe('files as people save them', () => {
  const text = 'a {\n  content: "é€"\n}';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    [
      'a declared charset',
      Buffer.from(`@charset "iso-8859-1";${text.replace('€', '\x80')}`, 'latin1'),
    ],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['lone CR', text.replaceAll('\n', '\r')],
  ])('%s gives the text of clean UTF-8, in an entry and in an import', async (_, bytes) => {
    expect((await buildSheet({ 'a.css': bytes })).css).toBe(text);
    expect((await buildSheet({ 'a.css': '@import "b.css";', 'b.css': bytes })).css).toBe(text);
  });

  test('undeclared bytes that are not UTF-8 give a warning that names the cause', async () => {
    const { warnings } = await buildSheet({
      'a.css': Buffer.from('a {\n  content: "é" }', 'latin1'),
    });
    expect(warnings).toEqual([expect.stringContaining('a.css:2:13: This file is not valid UTF-8')]);
  });

  test('@charset is never in the middle of a sheet', async () => {
    const { css } = await buildSheet({
      'a.css': '@charset "utf-8";@import "b.css" print;@import "c.css";a {}',
      'b.css': '\ufeff@charset "UTF-8";b {}',
      'c.css': '@charset "utf-8";c {}',
    });
    expect(css).toBe('@media print {b {}}c {}a {}');
  });

  test.each(['a b', 'é', '[x]', '(x)', 'a&b', 'a#b', "it's"])(
    'a folder named %s works',
    async (folder) => {
      const files = {
        'a.module.css':
          '@import "./b.css"; .a { composes: c from "./c.module.css"; b: url(d.png) }',
        'b.css': '.b {}',
        'c.module.css': '.c {}',
        'd.png': 'd',
      };
      const project = createProject(
        Object.fromEntries(
          Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]),
        ),
      );
      project.write({ [`${folder}/index.js`]: 'export { default, a } from "./a.module.css";' });
      const rules = [
        {
          test: /\.css$/,
          loader: '@x/css-loader',
          options: { modules: { ...prefixed, auto: true } },
        },
      ];
      const result = await build(project, {
        context: project.path(folder),
        module: { rules },
        output: { assetModuleFilename: '[name][ext]' },
      });
      expect([...result.errors, ...result.warnings]).toEqual([]);
      const { default: list, a } = result.execute<any>();
      expect([String(list), a]).toEqual([
        '.b {}.H_c {}.H_a { b: url(http://localhost/d.png) }',
        'H_a H_c',
      ]);
    },
  );
});

describe('faulty CSS builds as a browser reads it, with a warning', () => {
  test.each([
    ['a { top: 0; oops; left: 0 }', '', '1:13: "oops" is not a declaration'],
    ['a { top: 0 left: 0 }', '', '1:16: This value holds a colon'],
    ['a { oops\n left: 0 }', '', '1:5: This is not the name of a property'],
    ['// note\na { top: 0 }', '', '1:1: CSS has no // comments'],
    ['a { // note\n top: 0 }', '', '1:5: CSS has no // comments'],
    ['a { top: 0', '}', '1:1: This block is never closed'],
    ['@media print { a { content: "x', '"}}', '1:29: This " is never closed'],
    ['a { top: calc(1px + (2px', '))}', '1:14: This ( is never closed'],
    ['a {} /* x', '*/', '1:6: This comment is never closed'],
    ['a {} b', '{}', '1:6: This text is not a rule'],
    ['a {} }', '', '1:6: This } closes nothing'],
    ['a { content: "x\n}', '', '1:14: This string is not closed on its line'],
    ['a { b: url(x(1).png) }', '', '1:12: A url without quotes cannot hold'],
    [
      'a { --b: url(used-elsewhere.png) }',
      '',
      '1:14: Can\'t resolve "used-elsewhere.png", so it is left as written',
    ],
    [
      'a { b: url(/public.png) }',
      '',
      '1:12: Can\'t resolve "/public.png", so it is left as written. ' +
        'If the server provides it, put /* webpackIgnore: true */',
    ],
  ])('%j', async (css, closing, warning) => {
    const built = await buildSheet({ 'a.css': css });
    expect(built.css).toBe(css + closing);
    expect(built.warnings).toEqual([expect.stringContaining(`a.css:${warning}`)]);
  });

  test('old hacks and custom properties get no warning', async () => {
    const { warnings } = await buildSheet({
      'a.css':
        'a { *zoom: 1; _top /**/: 0; filter: progid:DX.Alpha(a=1) progid:DX.Blur(b=1); ' +
        '--a: b: c; top: if(media(print): 0) }',
    });
    expect(warnings).toEqual([]);
  });

  test('a url and an import that the end of the file closes are still resolved', async () => {
    expect(
      (
        await buildSheet({
          'a.css': '@import url("b.css',
          'b.css': 'b { c: url(c.png',
          'c.png': '',
        })
      ).css,
    ).toBe('b { c: url(http://localhost/c.png)}');
  });

  test('a warning comes back from the filesystem cache, without a rebuild', async () => {
    const project = createProject({ 'index.js': 'import "./a.css";', 'a.css': 'a { oops }' });
    const config = {
      cache: { type: 'filesystem', cacheDirectory: createProject().root },
      module: { rules: [{ test: /\.css$/, loader: '@x/css-loader' }] },
    } as const;
    await build(project, config);
    const { warnings, stats } = await build(project, config);
    expect(warnings).toEqual([expect.stringContaining('"oops" is not a declaration')]);
    expect(
      [...stats.compilation.modules].filter((module) => stats.compilation.builtModules.has(module)),
    ).toEqual([]);
  });

  test('a late @import is bundled first, with a warning', async () => {
    const { css, warnings } = await buildSheet({
      'a.css': 'a {}\n@import "b.css";',
      'b.css': 'b {}',
    });
    expect(css).toBe('b {}a {}\n');
    expect(warnings).toEqual([
      expect.stringContaining('a.css:2:1: A browser ignores an @import after other rules'),
    ]);
  });
});

describe('missing files', () => {
  test('each is an error with its place and a frame, and no stack', async () => {
    const { errors } = await buildSheet({ 'a.css': '@import "no.css";\na { b: url(no.png) }' });
    expect(errors.toSorted()).toEqual([
      expect.stringContaining('a.css:1:1: Can\'t resolve "no.css"'),
      expect.stringContaining('a.css:2:12: Can\'t resolve "no.png"'),
    ]);
    expect(errors.join()).toContain('> 2 | a { b: url(no.png) }');
    expect(errors.join()).not.toMatch(/^\s+at /m);
  });

  test('an external or an alias that is off stands in for a file', async () => {
    const config = {
      externals: { 'cdn.png': 'asset https://cdn.test/x.png' },
      resolve: { alias: { off: false } },
    };
    const { css } = await buildSheet(
      { 'a.css': '@import "off"; a { b: url(cdn.png) url(off) }' },
      {},
      config,
    );
    expect(css).toBe('a { b: url(https://cdn.test/x.png) url(data:,) }');
  });

  test('watch mode recovers when they appear, and follows edits to a composed file', async () => {
    const project = createProject({
      'index.js': 'export { k } from "./a.css";',
      'a.css': '.k { composes: b from "./b.css"; c: url(c.png) }',
    });
    const watcher = await watch(project, {
      module: {
        rules: [{ test: /\.css$/, loader: '@x/css-loader', options: { modules: prefixed } }],
      },
    });
    expect(watcher.first.errors).toHaveLength(2);
    const names = async (files, until = (result) => result.errors.length === 0) =>
      (await watcher.after(() => project.write(files), until)).execute<any>().k;
    expect(await names({ 'b.css': '.b {}', 'c.png': '' })).toBe('H_k H_b');
    const broken = await watcher.after(
      () => project.write({ 'b.css': '.b .c { composes: d }' }),
      ({ errors }) => errors.length > 0,
    );
    expect(broken.errors.join()).toContain('b.css:1:9: composes works only');
    expect(await names({ 'b.css': '.b { composes: g from global }' })).toBe('H_k H_b g');
  });
});

test.each(['@x/style-loader', 'style-loader'])(
  '%s after the CSS loader gives one warning, about the order',
  async (styleLoader) => {
    const project = createProject({ 'index.js': "import './a.css';", 'a.css': '' });
    const rules = [{ test: /\.css$/, use: ['@x/css-loader', styleLoader] }];
    const { warnings } = await build(project, { module: { rules } });
    expect(warnings).toEqual([expect.stringContaining('list style-loader before the CSS loader')]);
  },
);

describe('options', () => {
  const run = (use) =>
    runChain(createProject({ 'a.css': '.a { b: url(no.png) }' }), 'a.css', [use]);

  test.each([
    '?modules&url=false',
    '?modules=true&-url',
    '?{"modules":{"mode":"local"},"url":false}',
  ])('come from the query %s', async (query) => {
    const { code, errors } = await run(`@x/css-loader${query}`);
    expect(errors).toEqual([]);
    expect(code).toMatch(/css:"\.\w{20} \{ b: url\(no\.png\) \}"/);
  });

  test.each([
    [
      { localIdentName: 'x' },
      'Option "localIdentName" is from an older loader. ' +
        'Today it is: modules: { localIdentName: … }',
    ],
    [{ modules: { context: 'x' } }, 'modules: { localIdentContext: … }'],
    [{ sourcemap: true }, 'Unknown option "sourcemap". Did you mean "sourceMap"?'],
    [{ modules: { namedExports: true } }, 'Did you mean "modules.namedExport"?'],
    [{ exportType: 'strng' }, 'Did you mean "string"?'],
    [{ url: 1 }, 'options.url should be'],
    [{ modules: { namedExport: true }, esModule: false }, '"modules.namedExport" needs "esModule"'],
    [
      { modules: { namedExport: false }, exportType: 'string' },
      'class names can only be named exports',
    ],
    [{ modules: { mode: () => 'nope' } }, 'function gave "nope"'],
  ])('%j is an error', async (options, message) => {
    expect((await run({ loader: '@x/css-loader', options })).errors).toEqual([
      expect.stringContaining(message),
    ]);
  });
});
