import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { createProject, type Files } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { ancestors } from '@x/loader-kit/common/paths';
import { isInside, isInstalled } from '../src/config/folders';
import { marker, markerPackage, marks } from './markers';
import { asText, entryFor, sheetsOf } from './sheets';

const config = (say: string) => `{ "plugins": { "one": { "say": "${say}" } } }`;

/** Builds each `.css` among `files`, and gives the marks in each. */
async function marksByFile(files: Files, options?: object, context = '.') {
  const sheets = Object.keys(files).filter((file) => file.endsWith('.css'));
  const project = createProject({ ...markerPackage('one'), ...entryFor(sheets), ...files });
  const result = await build(project, {
    ...asText(options),
    context: project.path(context),
    entry: project.path('index.js'),
  });
  expect(result.errors).toEqual([]);
  return Object.fromEntries(
    Object.entries(sheetsOf(result)).map(([file, css]) => [file, marks(css).join()]),
  );
}

test('every kind of config file is found and read', async () => {
  const commonJs = `module.exports = ${config('!')};`;
  const esm = `export default ${config('!')};`;
  const typed = `const config: object = ${config('!')};\nexport default config;`;
  const yaml = 'plugins:\n  one:\n    say: "!"\n';
  const kinds: Files[] = [
    { 'package.json': `{ "postcss": ${config('!')} }` },
    ...['.postcssrc', '.postcssrc.json', '.config/postcssrc.json'].map((name) => ({
      [name]: config('!'),
    })),
    ...['.postcssrc', '.postcssrc.yaml', '.postcssrc.yml'].map((name) => ({ [name]: yaml })),
    ...['.postcssrc', 'postcss.config'].flatMap((name) => [
      ...['js', 'cjs'].map((extension) => ({ [`${name}.${extension}`]: commonJs })),
      ...['js', 'mjs'].map((extension) => ({ [`${name}.${extension}`]: esm })),
      ...['ts', 'mts', 'cts'].map((extension) => ({ [`${name}.${extension}`]: typed })),
    ]),
    { 'package.json': '{ "type": "module" }', 'postcss.config.js': `await 0;\n${esm}` },
    { 'package.json': '{ "type": "commonjs" }', 'postcss.config.js': esm },
    { 'postcss.config.js': `module.exports = async () => (${config('!')});` },
    { 'postcss.config.js': '\n', '.postcssrc': config('!') },
    { '.postcssrc.json': `\ufeff${config('!')}` },
    { '.postcssrc.yml': Buffer.from(`\ufeff${yaml.replaceAll('\n', '\r\n')}`, 'utf16le') },
  ];
  const files = kinds.flatMap((kind, index) =>
    Object.entries({ ...kind, 'deep/a.css': '' }).map(([name, text]) => [
      `é [${index}] & #/${name}`,
      text,
    ]),
  );
  expect(Object.values(await marksByFile(Object.fromEntries(files)))).toEqual(
    kinds.map(() => 'one!'),
  );
});

test("the nearest config wins, with plugins from beside it, but not a package's", async () => {
  const found = await marksByFile(
    {
      'app/.postcssrc': config(' app'),
      'app/a.css': '',
      'app/part/package.json': '{ "devDependencies": { "postcss": "8" } }',
      'app/part/a.css': '',
      'app/own/.postcssrc': 'plugins: [near, ./local.js]',
      'app/own/local.js': `module.exports = ${marker('local')};`,
      ...markerPackage('near', 'app/own'),
      'app/own/a.css': '',
      'node_modules/kit/postcss.config.js': "module.exports = { plugins: ['not-installed'] };",
      'node_modules/kit/a.css': '',
      'linked/a.css': '',
    },
    {},
    'app',
  );
  const app = 'one app';
  expect(found).toEqual({
    'app/a.css': app,
    'app/part/a.css': app,
    'app/own/a.css': 'near,local',
    'node_modules/kit/a.css': app,
    'linked/a.css': app,
  });
});

test.each([
  ['tools/other.cjs', 'one other'],
  ['tools', 'one folder'],
  [false, ''],
  [true, 'one usual'],
])('config: %s', async (option, expected) => {
  const files = {
    'a.css': '',
    '.postcssrc': config(' usual'),
    'tools/.postcssrc': config(' folder'),
    'tools/other.cjs': `module.exports = ${config(' other')};`,
  };
  expect(await marksByFile(files, { postcssOptions: { config: option } })).toEqual({
    'a.css': expected,
  });
});

describe('plugins are built', () => {
  const names = Array.from({ length: 150 }, (_, index) => `${index % 3}/${index}.css`);
  const sheets = Object.fromEntries(names.map((name) => [name, '']));
  const counted = (exported: string) => ({
    ...sheets,
    'postcss.config.js':
      `let calls = 0;\nconst path = require('path');\n` + `module.exports = ${exported};`,
  });
  const ownNames = (prefix: string) =>
    Object.fromEntries(names.map((name) => [name, prefix + name.slice(2)]));

  test('for each file from a config function, whose module runs once', async () => {
    const found = await marksByFile(
      counted(
        '({ env, options }) => ({ ' +
          "plugins: [['one', { say: ` ${env} ${options.own} ${++calls}` }]] })",
      ),
      { postcssOptions: { own: 7 } },
    );
    const expected = names.map((_, index) => `one development 7 ${index + 1}`);
    expect(new Set(Object.values(found))).toEqual(new Set(expected));
  });

  test('for each file from a name', async () => {
    const counting =
      'module.exports = () => { let seen = 0; return { postcssPlugin: "own", ' +
      'Once: (root) => void root.append({ text: `${++seen}` }) }; };\n' +
      'module.exports.postcss = true;';
    const files = { ...sheets, 'own.js': counting, '.postcssrc': 'plugins: [./own.js]' };
    expect(new Set(Object.values(await marksByFile(files)))).toEqual(new Set(['1']));
  });

  test.each([
    ['reads the file', "({ file }) => ({ plugins: [['one', { say: path.basename(file) }]] })"],
    [
      'reads the loader context',
      '(api) => ({ ' +
        "plugins: [['one', { say: path.basename(api.webpackLoaderContext.resourcePath) }]] })",
    ],
    [
      'lets a plugin read the file later',
      '(api) => ({ plugins: [async (root) => { await new Promise(setImmediate); ' +
        "root.append({ text: 'one' + path.basename(api.file) }); }] })",
    ],
  ])('for each file when the function %s', async (_, exported) => {
    expect(await marksByFile(counted(exported))).toEqual(ownNames('one'));
  });

  test('for each file from a postcssOptions function', async () => {
    const postcssOptions = ({ resourcePath }) => ({
      plugins: [['one', { say: resourcePath.split('/').pop() }]],
    });
    expect(await marksByFile(sheets, { postcssOptions })).toEqual(ownNames('one'));
  });
});

test.each([
  [{ '.postcssrc.json': '{\n  "plugins": [],\n}' }, '.postcssrc.json:3:1: This is not valid JSON'],
  [{ '.postcssrc.yml': 'plugins:\n  a: 1\n  a: 2' }, '.postcssrc.yml:3:3: This is not valid YAML'],
  [
    { '.postcssrc': 'plugins: [no-such-plugin]' },
    '.postcssrc: The plugin "no-such-plugin" is not installed. ' +
      'Install it: npm install --save-dev no-such-plugin',
  ],
  [
    { 'postcss.config.js': '\nmodule.exports = { a b };' },
    /^postcss.config.js:2: This script failed: Unexpected identifier/,
  ],
  [
    { 'postcss.config.js': 'module.exports = () => {\n  throw new Error("No.");\n};' },
    'postcss.config.js:2:9: This script failed: No.',
  ],
  [
    {
      'postcss.config.mjs': "export { default } from './b.mjs';",
      'b.mjs': '\nexport default { a b };',
    },
    /^b.mjs:2:\d+: This script failed/,
  ],
  [
    { 'postcss.config.ts': "import './b';", 'b.ts': '\n\nthrow new Error("No.");' },
    /^b.ts:3:\d+: This script failed: No./,
  ],
])('a broken config is named: %#', async (files, message) => {
  const { errors } = await runChain(createProject({ 'a.css': '', ...files }), 'a.css', [
    '@x/postcss-loader',
  ]);
  expect(errors).toEqual([
    expect.stringMatching(typeof message === 'string' ? new RegExp(`^${message}`) : message),
  ]);
});

test('a file that a config imports only under a condition may throw', async () => {
  const files = {
    'a.css': '',
    'ci.mjs': 'throw new Error("Only in CI.");',
    'postcss.config.ts': `if (!1) await import('./ci.mjs');\nexport default ${config('!')};`,
  };
  expect(await marksByFile(files)).toEqual({ 'a.css': 'one!' });
});

test('Windows paths', () => {
  expect(ancestors('C:\\app\\src')).toEqual(['C:\\app\\src', 'C:\\app', 'C:\\']);
  expect(ancestors('C:\\Users\\me\\app', 'C:\\Users\\me')).toEqual([
    'C:\\Users\\me\\app',
    'C:\\Users\\me',
  ]);
  expect([
    isInside('C:\\', 'C:\\app'),
    isInside('C:\\app', 'C:\\app\\src'),
    isInside('C:\\app', 'C:\\apple'),
  ]).toEqual([true, true, false]);
  expect(isInstalled('C:\\node_modules\\kit', 'C:\\app')).toBe(true);
  expect(isInstalled('D:\\node_modules\\kit', 'C:\\app')).toBe(true);
  expect(isInstalled('C:\\node_modules\\app\\src', 'C:\\node_modules\\app')).toBe(false);
});
