import { describe, expect, test } from 'vitest';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject, type Files } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { marker, markerPackage, marks } from './markers';

const postcss = requireTool('postcss');
const scss = requireTool('postcss-scss');
const creator = (label: string) => new Function(`return ${marker(label)}`)();
const setUp = (files: Files = {}) =>
  createProject({
    'a.css': 'a { top: 0 }',
    ...markerPackage('one'),
    ...markerPackage('two'),
    ...files,
  });
const run = (options: object, files?: Files, context?: object) =>
  runChain(setUp(files), 'a.css', [{ loader: '@x/postcss-loader', options }], context);

describe('plugins', () => {
  const esm = {
    'node_modules/esm/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/esm/main.js': `export default await ${marker('esm')};`,
  };
  test.each([
    ['names', ['one', 'two'], ['one', 'two']],
    ['pairs', [['two', { say: '!' }], ['one']], ['two!', 'one']],
    ['an object', { one: { say: '!' }, esm: false, two: true }, ['one!', 'two']],
    ['an object in the array', ['one', { two: { say: '!' } }], ['one', 'two!']],
    [
      'instances, creators and gaps',
      [creator('a')({ say: '!' }), null, false, creator('b'), [creator('c'), { say: '?' }]],
      ['a!', 'b', 'c?'],
    ],
    [
      'a function and a processor',
      [(root) => void root.append({ text: 'f' }), postcss([creator('p')])],
      ['f', 'p'],
    ],
    ['a name given twice', [['one', { say: '1' }], 'two', ['one', { say: '2' }]], ['one2', 'two']],
    ['a package that can only be imported', ['esm'], ['esm']],
    ['a path', ['./own.ts'], ['own']],
  ])('as %s', async (_, plugins, expected) => {
    const { code, errors } = await run(
      { postcssOptions: { plugins } },
      { ...esm, 'own.ts': `export default ${marker('own')} as object;` },
    );
    expect([errors, marks(code)]).toEqual([[], expected]);
  });

  test("run after the config file's", async () => {
    const { code } = await run(
      { postcssOptions: { plugins: ['one'] } },
      { '.postcssrc': 'plugins: [two]' },
    );
    expect(marks(code)).toEqual(['two', 'one']);
  });

  test('come from a function of the loader context, which may switch the config off', async () => {
    const postcssOptions = async ({ resourcePath, mode }) => ({
      config: false,
      plugins: [['one', { say: ` ${mode} ${resourcePath.slice(-5)}` }]],
    });
    expect(marks((await run({ postcssOptions }, { '.postcssrc': 'plugins: [two]' })).code)).toEqual(
      ['one development a.css'],
    );
  });

  test('default to defaultPlugins only when nothing else is configured', async () => {
    const defaultPlugins = ['one'];
    expect(marks((await run({ defaultPlugins })).code)).toEqual(['one']);
    expect(marks((await run({ defaultPlugins }, { '.postcssrc': '{}' })).code)).toEqual([]);
    expect(
      marks((await run({ defaultPlugins, postcssOptions: { plugins: ['two'] } })).code),
    ).toEqual(['two']);
  });

  test('come from a JSON query', async () => {
    expect(
      marks(
        (
          await runChain(setUp(), 'a.css', [
            '@x/postcss-loader?{"postcssOptions":{"plugins":["one"]}}',
          ])
        ).code,
      ),
    ).toEqual(['one']);
  });

  test('when there are none, the text passes unparsed', async () => {
    const css = 'a { oops \n/*# sourceMappingURL=a.map */';
    expect(await run({ implementation: 'not-installed' }, { 'a.css': css })).toMatchObject({
      code: css,
      errors: [],
    });
  });
});

test.each([
  [{ syntax: 'postcss-scss' }, '// note\na { top: 0 }'],
  [{ parser: 'postcss-scss' }, '/* note*/\na { top: 0 }'],
  [{ parser: scss.parse, stringifier: 'postcss-scss' }, '// note\na { top: 0 }'],
  [{ syntax: scss, stringifier: (root, write) => write(root.last.selector) }, 'a'],
])('parser, syntax and stringifier: %#', async (postcssOptions, expected) => {
  expect((await run({ postcssOptions }, { 'a.css': '// note\na { top: 0 }' })).code).toBe(expected);
});

test('implementation is a function or a name', async () => {
  const own = {
    'own.js': `module.exports = (plugins) => require('postcss')([...plugins, ${marker('named')}]);`,
  };
  const postcssOptions = { plugins: ['one'] };
  expect(
    marks(
      (
        await run({
          postcssOptions,
          implementation: (plugins) => postcss([...plugins, creator('given')]),
        })
      ).code,
    ),
  ).toEqual(['one', 'given']);
  expect(marks((await run({ postcssOptions, implementation: './own.js' }, own)).code)).toEqual([
    'one',
    'named',
  ]);
});

test('execute runs CommonJS and ES modules, and watches what they import', async () => {
  const parser = (styles) =>
    postcss.parse(
      Object.entries(styles)
        .map(([name, top]) => `${name}{top:${top}}`)
        .join(''),
    );
  const project = setUp({
    'size.js': 'module.exports = 4;',
    'text.js': "module.exports = `a{top:${require('./size')}px}`;",
    'object.js': "import size from './size.js';\nexport default { b: size * 2 };",
  });
  const text = await runChain(project, 'text.js', ['@x/postcss-loader?execute']);
  expect([text.code, text.dependencies]).toEqual([
    'a{top:4px}',
    expect.arrayContaining([project.path('size.js')]),
  ]);
  project.write({ 'size.js': 'module.exports = 10;' });
  const options = { execute: true, postcssOptions: { parser } };
  expect(
    (await runChain(project, 'object.js', [{ loader: '@x/postcss-loader', options }])).code,
  ).toBe('b{top:20}');
  expect((await runChain(project, 'object.js', ['@x/postcss-loader?execute'])).errors[0]).toContain(
    'object.js: This script does not export CSS text',
  );
});

test("an earlier loader's tree is used in place of its text", async () => {
  const project = setUp({
    'tree.js':
      "module.exports = function () { this.callback(null, 'a{}', null, " +
      "{ ast: { type: 'postcss', version: '8.0.0', root: require('postcss').parse('b{}') } }); };",
  });
  const { code, meta } = await runChain(project, 'a.css', [
    { loader: '@x/postcss-loader', options: { postcssOptions: { plugins: ['one'] } } },
    project.path('tree.js'),
  ]);
  expect([code.slice(0, 3), meta]).toEqual(['b{}', undefined]);
});

describe('source maps', () => {
  const folder = 'é [1] & 100%25';
  const files = {
    [`${folder}/a.css`]: '@import "./b.css";\n\n.a { top: 0 }',
    [`${folder}/b.css`]: '\n.b { left: 0 }',
  };
  const step = (plugins: unknown[], sourceMap?: boolean) => ({
    loader: '@x/postcss-loader',
    options: { sourceMap, postcssOptions: { plugins } },
  });

  test('lead through two steps to each file', async () => {
    const project = createProject(files);
    const { code, map } = await runChain(
      project,
      `${folder}/a.css`,
      [step(['cssnano']), step(['postcss-import'])],
      { sourceMap: true },
    );
    expect(code).toBe('.b{left:0}.a{top:0}');
    expect(await originOf(code, map, '.a')).toMatchObject({ line: 3, column: 0 });
    expect(await originOf(code, map, 'left')).toMatchObject({ line: 2, column: 5 });
    expect((map as { sources: string[] }).sources.toSorted()).toEqual(
      Object.keys(files).map((file) => project.path(file)),
    );
  });

  test('follow devtool unless sourceMap is set', async () => {
    const hasMap = async (option: boolean | undefined, sourceMap: boolean) =>
      Boolean((await runChain(setUp(), 'a.css', [step(['one'], option)], { sourceMap })).map);
    expect([
      await hasMap(undefined, false),
      await hasMap(true, false),
      await hasMap(false, true),
    ]).toEqual([false, true, false]);
  });

  test('pass through when there are no plugins', async () => {
    const { code, map } = await runChain(
      createProject(files),
      `${folder}/a.css`,
      [step([]), step(['postcss-import'])],
      { sourceMap: true },
    );
    expect(await originOf(code, map, '.b')).toMatchObject({ line: 2 });
  });

  test("put warnings and errors at the user's line", async () => {
    const complain = {
      postcssPlugin: 'fussy',
      Declaration: {
        left: (node, { result }) => node.warn(result, 'No left.'),
        top: (node) => node.missing(),
      },
    };
    const { warnings, errors } = await runChain(
      createProject(files),
      `${folder}/a.css`,
      [step([complain]), step(['postcss-import'])],
      { sourceMap: true },
    );
    expect(warnings).toEqual([expect.stringContaining(`${folder}/b.css:2:6: No left. (fussy)`)]);
    expect(errors).toEqual([
      expect.stringContaining(`${folder}/a.css:3:6: node.missing is not a function (fussy)`),
    ]);
  });
});

describe('encodings', () => {
  const css = 'a {\n  content: "é€";\n}\n';
  const postcssOptions = { plugins: [() => {}] };
  test.each([
    ['a byte-order mark', `\ufeff${css}`],
    ['UTF-16', Buffer.from(`\ufeff${css}`, 'utf16le')],
    [
      'a declared charset',
      Buffer.from(`@charset "windows-1252";${css.replace('€', '\x80')}`, 'latin1'),
    ],
    ['CRLF', css.replaceAll('\n', '\r\n')],
    ['lone CR', css.replaceAll('\n', '\r')],
  ])('%s reads as clean UTF-8', async (_, bytes) => {
    expect((await run({ postcssOptions }, { 'a.css': bytes })).code).toBe(css);
  });

  test('an empty file stays empty', async () => {
    expect(await run({ postcssOptions }, { 'a.css': '' }, { sourceMap: true })).toMatchObject({
      code: '',
      errors: [],
    });
  });
});

test('1,000 levels of nesting build', async () => {
  const css = `${'a{'.repeat(1000)}top:0${'}'.repeat(1000)}`;
  expect(
    (await run({ postcssOptions: { plugins: ['autoprefixer'] } }, { 'a.css': css })).code,
  ).toBe(css);
});

test("a plugin's stack overflow names the limit", async () => {
  const depth = (node) => 1 + (node.first ? depth(node.first) : 0);
  const css = `${'a{'.repeat(50_000)}${'}'.repeat(50_000)}`;
  const { errors } = await run(
    { postcssOptions: { plugins: [(root) => void depth(root)] } },
    { 'a.css': css },
  );
  expect(errors).toEqual([expect.stringContaining('limit of 1,000 levels')]);
});

test.each([
  [{ sourcemap: true }, {}, 'Unknown option "sourcemap". Did you mean "sourceMap"?'],
  [{ plugins: [] }, {}, 'Move it into "postcssOptions"'],
  [{ modules: { scopeBehavior: 'local' } }, {}, 'Did you mean "modules.scopeBehaviour"?'],
  [{ postcssOptions: { plugins: ['@no/such/plugin'] } }, {}, 'npm install --save-dev @no/such'],
  [
    { postcssOptions: { syntax: 'no-such-syntax' } },
    {},
    'The syntax "no-such-syntax" is not installed',
  ],
  [{ postcssOptions: { plugins: ['one', 7] } }, {}, 'The plugin number 2 is not a PostCSS plugin'],
  [{ postcssOptions: { plugins: 'one' } }, {}, '"plugins" must be an array or an object'],
  [
    { postcssOptions: { plugins: { autoprefixer: { browser: 'x' } } } },
    {},
    'The plugin "autoprefixer" could not start: Change `browser`',
  ],
  [
    { postcssOptions: { config: 'nowhere.js' } },
    {},
    'names nowhere.js, where there is no PostCSS config',
  ],
  [
    { postcssOptions: { plugins: ['one'] }, implementation: 'postcss-nine' },
    {},
    'npm install --save-dev postcss-nine',
  ],
  [
    { postcssOptions: { plugins: ['one'] } },
    { 'a.css': 'a {}\nb { oops }' },
    'a.css:2:5: Unknown word oops\n\n  1 | a {}\n> 2 | b { oops }',
  ],
])('a mistake is named: %#', async (options, files, message) => {
  expect((await run(options, files)).errors).toEqual([expect.stringContaining(message)]);
});
