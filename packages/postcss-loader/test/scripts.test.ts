// A config runs as Node would run it, and watch mode follows what it loads.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { browserTest, computedStyle } from '@x/harness/browser';
import { build, type Build } from '@x/harness/build';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { buildInProcess } from '@x/harness/processes';
import { createProject, type Files } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { watch } from '@x/harness/watch';
import { marker, markerPackage, marks } from './markers';
import { asText, entryFor, sheetsOf } from './sheets';

const saying = (expression: string) => `{ plugins: { one: { say: ${expression} } } }`;
const createApp = (files: Files, sheets = ['a.css']) =>
  createProject({
    ...markerPackage('one'),
    ...entryFor(sheets),
    ...Object.fromEntries(sheets.map((name) => [name, ''])),
    'package.json': '{}',
    ...files,
  });
const marksOf = (result: Build) =>
  result.errors.join() || Object.values(sheetsOf(result)).flatMap(marks).join();

test.each(['ts', 'mjs'])('the imports of a .%s config run in their order', async (extension) => {
  const variable = `X_TEST_SAY_${extension}`;
  const project = createApp({
    'node_modules/env/config.js': `process.env.${variable} = '!';`,
    [`say.${extension}`]: `export default process.env.${variable} ?? '?';`,
    [`postcss.config.${extension}`]: `import 'env/config.js';
      import say from './say.${extension}';
      export default ${saying('say')};`,
  });
  expect(marksOf(await build(project, asText()))).toBe('one!');
});

test.each([
  ['ts', `export default ${saying("'!'")} as object;`],
  ['js', `require('./typed.ts');\nmodule.exports = ${saying("'!'")};`],
])('a require behind a false condition does not run: %s', async (extension, rest) => {
  const project = createApp({
    'typed.ts': 'export const typed: number = 1;',
    'never.js': "require('fs').writeFileSync(__dirname + '/ran', '');",
    [`postcss.config.${extension}`]: `if (process.env.NEVER_SET) require('./never.js');\n${rest}`,
  });
  expect(marksOf(await build(project, asText()))).toBe('one!');
  expect(fs.existsSync(project.path('ran'))).toBe(false);
});

describe('a module that webpack.config.js shares with the config', () => {
  test('is one module, for each kind of config and in a build of any size', async () => {
    const from = (shared: string) =>
      `import theme from '../${shared}';\nexport default ${saying('theme.say')};`;
    const configs = {
      'cjs/postcss.config.js': `module.exports = ${saying("require('../theme.cjs').say")};`,
      'esm/postcss.config.mjs': from('theme.mjs'),
      'both/postcss.config.mjs': from('theme.cjs'),
      'ts/postcss.config.ts': from('theme.cjs'),
      'ts-esm/postcss.config.ts': from('theme.mjs'),
    };
    const folders = Object.keys(configs).map((name) => name.split('/')[0]);
    const sheets = Array.from({ length: 60 }, (_, index) => `${folders[index % 5]}/${index}.css`);
    const project = createApp(
      {
        ...configs,
        'theme.cjs': "module.exports = { say: '?' };",
        'theme.mjs': "export default { say: '?' };",
        'webpack.config.mjs': `import a from './theme.cjs';
          import b from './theme.mjs';
          a.say = b.say = '!';
          const rules = [{ test: /\\.css$/, type: 'asset/source', use: '@x/postcss-loader' }];
          export default { entry: './index.js', devtool: false, module: { rules } };`,
      },
      sheets,
    );
    await buildInProcess(project.root, [{ config: 'webpack.config.mjs' }]);
    expect(project.read('dist/main.js').match(/one[!?]/g)).toEqual(sheets.map(() => 'one!'));
  });

  test('stays one module after an edit to the config', async () => {
    const config = (end: string) => ({
      'postcss.config.js': `module.exports = ${saying(`require('./theme.js').say + '${end}'`)};`,
    });
    const project = createApp({ ...config('1'), 'theme.js': "exports.say = '?';" });
    requireTool(project.path('theme.js')).say = '!';
    const watcher = await watch(project, asText());
    expect(marksOf(watcher.first)).toBe('one!1');
    // webpack may first rebuild for a change to the project folder, without the edit.
    const hasEdit = (result: Build) => marksOf(result).endsWith('2');
    const edited = await watcher.after(() => project.write(config('2')), hasEdit);
    expect(marksOf(edited)).toBe('one!2');
  });
});

test('watch mode follows each file that a config really loads', async () => {
  const esm = (lines: string) => `${lines}\nexport default ${saying('say')};`;
  const cases: Record<string, Files> = {
    'after a template': {
      'postcss.config.mjs': esm("const glob = `src/*`;\nimport say from './say.mjs';\n/* */"),
    },
    'by a computed name': {
      'postcss.config.mjs': esm("const { default: say } = await import(`./${'say'}.mjs`);"),
    },
    'in the ES half of a linked package': {
      'postcss.config.mjs': esm("import say from 'linked';"),
      'package.json': '{ "exports": { "import": "./say.mjs", "require": "./other.cjs" } }',
      'other.cjs': '',
    },
    'in a config function': {
      'postcss.config.mjs': `export default async () => (${saying("(await import('./say.mjs')).default")});`,
    },
    'through an ES module that is required': {
      'postcss.config.cjs': `module.exports = ${saying("require('./between.mjs').default")};`,
      'between.mjs': "export { default } from './say.mjs';",
    },
    'with a query': { 'postcss.config.mjs': esm("import say from './say.mjs?theme';") },
    'through TypeScript that is required': {
      'postcss.config.cjs': `module.exports = ${saying("require('./between').default")};`,
      'between.ts': "export { default } from './say.mjs';",
    },
  };
  const names = Object.keys(cases);
  const sayings = (say: string) =>
    Object.fromEntries(names.map((name) => [`${name}/say.mjs`, `export default '${say}';`]));
  const files = names.flatMap((name) =>
    Object.entries(cases[name]).map(([file, text]) => [`${name}/${file}`, text]),
  );
  const sheets = names.map((name) => `${name}/a.css`);
  const project = createApp({ ...Object.fromEntries(files), ...sayings('A') }, sheets);
  fs.symlinkSync(project.path(names[2]), project.path('node_modules/linked'), 'junction');
  project.age();
  const watcher = await watch(project, asText());
  const all = (say: string) => names.map(() => `one${say}`).join();
  expect(marksOf(watcher.first)).toBe(all('A'));
  for (const say of ['B', 'C']) {
    const edit = () => project.write(sayings(say));
    const edited = await watcher.after(edit, (result) => marksOf(result) === all(say));
    expect(marksOf(edited)).toBe(all(say));
  }
});

test('watch mode follows a CommonJS file that an imported one passes on', async () => {
  const extensions = ['mjs', 'ts'];
  const inEach = (name: (extension: string) => string, text: string) =>
    Object.fromEntries(extensions.map((each) => [`${each}/${name(each)}`, text]));
  const themes = (say: string) => inEach(() => 'theme.cjs', `exports.say = '${say}';`);
  const config = `import theme from './between.cjs';\nexport default ${saying('theme.say')};`;
  const project = createApp(
    {
      ...inEach((extension) => `postcss.config.${extension}`, config),
      ...inEach(() => 'between.cjs', "module.exports = require('./theme.cjs');"),
      ...themes('A'),
    },
    extensions.map((each) => `${each}/a.css`),
  );
  const watcher = await watch(project, asText());
  expect(marksOf(watcher.first)).toBe('oneA,oneA');
  for (const [before, say] of ['AB', 'BC']) {
    const hasEdit = (result: Build) => !marksOf(result).includes(before);
    const edited = await watcher.after(() => project.write(themes(say)), hasEdit);
    expect(marksOf(edited)).toBe(`one${say},one${say}`);
  }
});

describe('gives what postcss-loader gives', () => {
  const tools = createProject({
    ...markerPackage('one'),
    ...markerPackage('two'),
    'greedy.js': `module.exports = (options) => {
      const say = [options.say, options.inner.say].join('');
      delete options.say;
      delete options.inner.say;
      return (${marker('greedy')})({ say });
    };`,
  });
  const [one, two, greedy] = ['node_modules/one', 'node_modules/two', 'greedy.js'].map((name) =>
    JSON.stringify(tools.path(name)),
  );
  const base = { 'base.json': `{ "plugins": [[${one}, { "say": "!" }]] }` };

  test.each<[string, Files, string]>([
    ['$import', { ...base, '.postcssrc.json': '{ "$import": "./base.json" }' }, 'one!'],
    [
      '$import of several, beside a list',
      {
        ...base,
        'empty.yml': 'map: false',
        '.postcssrc.yml': `$import: [base.json, empty.yml]\nplugins: [${two}]`,
      },
      'one!,two',
    ],
    [
      '$import in a script, with options to merge',
      {
        'base.js': `module.exports = { plugins: { ${one}: { say: '?' }, ${two}: { say: '!' } } };`,
        'postcss.config.js': `module.exports = { $import: 'base.js', plugins: { ${one}: { say: '!' } } };`,
      },
      'one!,two!',
    ],
    ['exports.default', { 'postcss.config.js': `exports.default = { plugins: [${one}] };` }, 'one'],
    [
      'a plugin that deletes its options',
      {
        'postcss.config.js': `module.exports = { plugins: { ${greedy}: { say: 1, inner: { say: 2 } } } };`,
      },
      'greedy12',
    ],
  ])('for %s', async (name, files, expected) => {
    const project = createApp(files, ['a.css', 'b.css']);
    const ours = sheetsOf(await build(project, asText()));
    expect(Object.values(ours).map((css) => marks(css).join())).toEqual([expected, expected]);
    const usual = sheetsOf(await build(createApp(files), asText({}, [], 'postcss-loader')));
    expect(usual['a.css'], name).toBe(ours['a.css']);
  });

  const creator = (label: string) => new Function(`return ${marker(label)}`)();
  const withPlugins = (plugins: unknown) => ({ postcssOptions: { plugins } });
  const sends = (message: object) => (_, result) => void result.messages.push(message);

  test.each<[string, object, Files, string?]>([
    ['a config that is a list', {}, { 'postcss.config.js': 'module.exports = [];' }, 'an object'],
    ['plugins as a function', withPlugins(() => []), {}, 'must be an array or an object'],
    ['a nested list', withPlugins([[creator('a')(), creator('b')()]]), {}, 'only its first'],
    [
      'options for a built plugin',
      withPlugins([[creator('a')(), { say: 1 }]]),
      {},
      'already built',
    ],
    ['a folder without a config', { postcssOptions: { config: tools.root } }, {}, 'no PostCSS'],
    ['an empty asset message', withPlugins([sends({ type: 'asset' })]), {}, 'no file is emitted'],
    ['empty strings', { implementation: '', postcssOptions: { config: '' } }, {}],
    ['a Latin-1 config', {}, { '.postcssrc.yml': Buffer.from('# é\nplugins: []', 'latin1') }],
    [
      'a Latin-1 stylesheet',
      withPlugins([creator('a')]),
      { 'a.css': Buffer.from('a { content: "é" }', 'latin1') },
      'a.css:1:15',
    ],
    [
      'a script that exports a Buffer',
      { execute: true },
      { 'a.css': "module.exports = Buffer.from('a{}');" },
    ],
  ])('and no error for %s', async (_, options, files, warning) => {
    const project = createApp(files);
    const ours = await build(project, asText(options));
    const usual = await build(createApp(files), asText(options, [], 'postcss-loader'));
    expect([...ours.errors, ...usual.errors]).toEqual([]);
    expect(ours.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
    expect(sheetsOf(ours)).toEqual(sheetsOf(usual));
  });
});

test.each([
  [{ '.postcssrc': '$import: none.json' }, '.postcssrc: "$import" names none.json, which does not'],
  [{ '.postcssrc': '$import: b.yml', 'b.yml': '$import: .postcssrc' }, 'goes in a circle'],
  [
    {
      'postcss.config.ts': [
        "import path from 'node:path';",
        'interface Theme {',
        '  color?: { name: string };',
        '}',
        'const theme: Theme = {}; const name: string = path.sep + theme.color!.name;',
        'export default { name };',
      ].join('\n'),
    },
    /^postcss.config.ts:5:71: This script failed[^]*> 5 \| const theme: Theme/,
  ],
  [
    { 'postcss.config.ts': "const a: string = 'a'; throw new Error(a);" },
    /^postcss.config.ts:1:30: This script failed[^]*> 1 \| const a: string/,
  ],
  [
    { 'postcss.config.ts': 'const a: number = 1;\nexport default { a b };' },
    /^postcss.config.ts:2:20: This script failed[^]*> 2 \| export default/,
  ],
])('an error names its place in the text as it was written: %#', async (files, message) => {
  const { errors } = await runChain(createApp(files), 'a.css', ['@x/postcss-loader']);
  expect(errors).toHaveLength(1);
  expect(errors[0]).toMatch(message);
});

test('plugins get PostCSS 8 when an old tool has hoisted PostCSS 7', async () => {
  const project = createApp({
    'node_modules/postcss/index.js': `module.exports = (plugins) => {
      if (plugins.length > 0) throw new Error('This plugin requires PostCSS 8.');
      return { version: '7.0.39' };
    };`,
  });
  const defaultPlugins = [requireTool.resolve('autoprefixer'), 'one'];
  expect(marksOf(await build(project, asText({ defaultPlugins })))).toBe('one');
});

describe.each([
  ['on the main thread', false],
  ['in a worker thread', true],
])('under the dev server, %s', (_, parallel) => {
  const page = {
    'public/index.html':
      '<!doctype html><p class="text-brand"></p><script src="/main.js"></script>',
  };
  const use = [
    '@x/style-loader',
    '@x/css-loader',
    { loader: '@x/postcss-loader', options: { parallel } },
  ];

  /** Each step is an edit, and the color that follows it. An edit with no color breaks the build. */
  async function follow(files: Files, steps: [Files, number?][]) {
    const project = createProject({
      ...page,
      'package.json': '{}',
      'index.js': "import './a.css';",
    });
    const withRoot = (each: Files) =>
      Object.fromEntries(
        Object.entries(each).map(([name, text]) => [
          name,
          String(text).replace('ROOT', project.root),
        ]),
      );
    project.write(withRoot(files));
    project.age();
    const served = await serve(project, { module: { rules: [{ test: /\.css$/, use }] } });
    for (const [edit, red] of steps) {
      await served.edit(edit);
      if (red === undefined) continue;
      const color = () => computedStyle(served.page, 'p', 'color').catch(() => 'reloading');
      await expect.poll(color, { timeout: 20_000 }).toBe(`rgb(${red}, 0, 0)`);
    }
  }

  browserTest('a broken config recovers, and so do the files that it imports', () =>
    follow({ 'a.css': 'p { color: brand }', 'postcss.config.mjs': 'export default {' }, [
      [
        {
          'postcss.config.mjs': `import red from './red.mjs';
            const paint = (root) => root.walkDecls((each) => void (each.value = 'rgb(' + red + ' 0 0)'));
            export default { plugins: [paint] };`,
        },
      ],
      [{ 'red.mjs': 'export default 1;' }, 1],
      [{ 'red.mjs': 'throw new Error("No."); export default 1;' }],
      [{ 'red.mjs': 'export default 2;' }, 2],
    ]),
  );

  const tailwindConfig = (red: string) => ({
    'tailwind.config.js': `module.exports = {
      content: [__dirname + '/public/index.html'],
      theme: { colors: { brand: 'rgb(' + ${red} + ' 0 0)' } },
    };`,
  });
  const tailwind = {
    'a.css': '@tailwind utilities;',
    '.postcssrc': 'plugins: { tailwindcss3: { config: "ROOT/tailwind.config.js" } }',
  };

  browserTest('a Tailwind 3 config that is broken at the first build recovers', () =>
    follow({ ...tailwind, ...tailwindConfig('1 1') }, [[tailwindConfig('1'), 1]]),
  );

  browserTest('a Tailwind 3 config whose import is missing at the first build recovers', () =>
    follow({ ...tailwind, ...tailwindConfig("require('./red')") }, [
      [{ 'red.js': 'module.exports = {' }],
      [{ 'red.js': 'module.exports = 3;' }, 3],
    ]),
  );
});
