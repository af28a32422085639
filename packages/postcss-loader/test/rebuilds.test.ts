import { describe, expect, test } from 'vitest';
import { build, type Build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject, type Files } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { marker, markerPackage } from './markers';
import { asText, entryFor, sheetsOf } from './sheets';

async function watching(files: Files, options?: object, before?: unknown[], host?: string) {
  const project = createProject({
    ...markerPackage('one'),
    ...entryFor(['src/a.css']),
    'package.json': '{}',
    'src/a.css': 'a { top: 0 }',
    ...files,
  });
  const watcher = await watch(project, asText(options, before), host);
  const outputOf = (result: Build) =>
    result.errors.length > 0 ? result.errors.join() : sheetsOf(result)['src/a.css'];
  /** Expects a build whose CSS, or error, has `text`. */
  const edit = async (change: Files | (() => void), text: string) => {
    const result = await watcher.after(
      typeof change === 'function' ? change : () => project.write(change),
      (each) => outputOf(each).includes(text),
    );
    expect(outputOf(result)).toContain(text);
  };
  return { project, first: outputOf(watcher.first), edit };
}

describe('watch mode', () => {
  const esm = (request: string) => (end: string) =>
    `import say from '${request}';\nexport default { plugins: { one: { say: say + '${end}' } } };`;
  const commonJs = (request: string) => (end: string) =>
    `module.exports = { plugins: { one: { say: require(${request}) + '${end}' } } };`;

  test.each([
    ['postcss.config.mjs', esm('./between.mjs'), 'say.mjs', 'export default'],
    ['postcss.config.mjs', esm('./say.cjs'), 'say.cjs', 'module.exports ='],
    ['postcss.config.ts', esm('./say'), 'say.ts', 'export default <string>'],
    ['postcss.config.ts', esm('./between.mjs'), 'say.mjs', 'export default'],
    ['postcss.config.js', commonJs("'./say.json'"), 'say.json', ''],
    ['postcss.config.js', commonJs("__dirname + '/say.js'"), 'say.js', 'module.exports ='],
  ])('follows %s and what it imports: %#', async (name, config, imported, start) => {
    const { first, edit } = await watching({
      [name]: config('1'),
      [imported]: `${start} "A"`,
      'between.mjs': "export { default } from './say.mjs';",
    });
    expect(first).toContain('oneA1');
    await edit({ [imported]: `${start} "B"` }, 'oneB1');
    await edit({ [name]: config('2') }, 'oneB2');
    await edit({ [imported]: `${start} "C"` }, 'oneC2');
  });

  test.each([
    ['webpack', []],
    ['@rspack/core', []],
    ['webpack-oldest', [{ loader: 'thread-loader', options: { workers: 1 } }]],
  ])('sees a config come, change and go on %s', async (host, before) => {
    const { project, first, edit } = await watching(
      {},
      { defaultPlugins: [['one', { say: ' default' }]] },
      before,
      host,
    );
    expect(first).toContain('one default');
    await edit(
      { 'postcss.config.mjs': "export default { plugins: { one: { say: ' root' } } };" },
      'one root',
    );
    await edit({ 'src/.postcssrc.yml': 'plugins: { one: { say: " near" } }' }, 'one near');
    await edit({ 'src/.postcssrc.yml': 'plugins: { one: { say: " edited" } }' }, 'one edited');
    await edit(() => project.remove('src/.postcssrc.yml'), 'one root');
  });

  test('recovers from a broken config, a missing import and a broken plugin file', async () => {
    const { first, edit } = await watching({ 'postcss.config.js': 'module.exports = {' });
    expect(first).toContain('postcss.config.js:1');
    await edit(
      { 'postcss.config.js': "module.exports = require('./real');" },
      "Cannot find module './real'",
    );
    await edit(
      { 'real.js': "module.exports = { plugins: ['./own.js'] };" },
      'The plugin "./own.js" does not exist',
    );
    await edit(
      { 'own.js': 'throw new Error("Not yet.");' },
      'own.js:1:7: This script failed: Not yet.',
    );
    await edit({ 'own.js': `module.exports = ${marker('mended')};` }, '/* mended */');
  });

  test.each([
    [
      'required by a computed name',
      {
        'postcss.config.js': "module.exports = require(__dirname + '/real.js');",
        'real.js': 'module.exports = {',
      },
    ],
    ['missing for an ES module', { 'postcss.config.mjs': "export { default } from './real.js';" }],
  ])('recovers when a file is %s', async (_, files) => {
    const { first, edit } = await watching(files);
    expect(first).toContain('This script failed');
    await edit({ 'real.js': "module.exports = { plugins: ['one'] };" }, '/* one */');
  });

  test('recovers from a failure inside a file that postcss-import inlines', async () => {
    const { first, edit } = await watching({
      '.postcssrc': 'plugins: [postcss-import]',
      'src/a.css': '@import "./b.css";',
      'src/b.css': '\nb { oops }',
    });
    expect(first).toContain('src/b.css:2:5: Unknown word');
    await edit({ 'src/b.css': '@import "./c.css";' }, "Failed to find './c.css'");
    await edit({ 'src/c.css': 'c { top: 1px }' }, 'top: 1px');
    await edit({ 'src/c.css': 'c { top: 2px }' }, 'top: 2px');
  });

  test('follows the target browsers', async () => {
    const { first, edit } = await watching({
      '.postcssrc': 'plugins: [autoprefixer]',
      'src/a.css': 'a { user-select: none }',
    });
    expect(first).not.toContain('-ms-');
    await edit({ '.browserslistrc': 'ie 11' }, '{ -ms-user-select: none; user');
    await edit({ '.browserslistrc': 'firefox 50' }, '{ -moz-user-select: none; user');
  });

  test("gives Tailwind's CSS for a class added to a template, old or new", async () => {
    const { first, edit } = await watching({
      'postcss.config.mjs': "export default { plugins: { '@tailwindcss/postcss': {} } };",
      'src/a.css': '@import "tailwindcss/utilities.css" source("../pages");',
      'pages/a.html': '<p class="flex">',
    });
    expect([first.includes('display: flex'), first.includes('underline')]).toEqual([true, false]);
    await edit({ 'pages/a.html': '<p class="flex underline">' }, 'text-decoration-line: underline');
    await edit({ 'pages/b.html': '<p class="italic">' }, 'font-style: italic');
  });
});

test('the filesystem cache rebuilds exactly the files that an edit affects', async () => {
  const sheets = ['a/a.css', 'b/b.css', 'c/c.css'];
  const project = createProject({
    ...markerPackage('one'),
    ...entryFor(sheets),
    'package.json': '{}',
    '.postcssrc': 'plugins: [postcss-import]',
    'a/a.css': '@import "./part.css";',
    'a/part.css': 'a { top: 0 }',
    'b/b.css': '',
    'b/postcss.config.js': "module.exports = require('./plugins.json');",
    'b/plugins.json': '{}',
    'c/c.css': '',
  });
  const rebuilt = async (files: Files) => {
    project.write(files);
    const cache = { type: 'filesystem', cacheDirectory: project.path('.cache') } as const;
    const result = await build(project, {
      ...asText(),
      cache,
      snapshot: { module: { hash: true } },
    });
    const { modules = [] } = result.stats.toJson({ all: false, modules: true });
    return Object.fromEntries(
      Object.entries(sheetsOf(result)).filter(([file]) =>
        modules.some(({ name, built }) => built && name === `./${file}`),
      ),
    );
  };
  expect(Object.keys(await rebuilt({}))).toEqual(sheets);
  expect(await rebuilt({})).toEqual({});
  expect(await rebuilt({ 'a/part.css': 'a { top: 1px }' })).toEqual({
    'a/a.css': 'a { top: 1px }',
  });
  expect(await rebuilt({ 'b/plugins.json': '{ "plugins": ["one"] }' })).toEqual({
    'b/b.css': '/* one */',
  });
  expect(await rebuilt({ 'c/.postcssrc': 'plugins: [one]' })).toEqual({ 'c/c.css': '/* one */' });
});

describe('a theme file', () => {
  const configReading = (expression: string) => ({
    'postcss.config.js': `const file = __dirname + '/theme.json';
      module.exports = () => {
        const text = ${expression};
        const plugin = (root, { messages }) => {
          root.append({ text });
          messages.push({ type: 'dependency', file });
        };
        return { plugins: [plugin] };
      };`,
  });

  test('is fresh where a config function requires it by a computed name', async () => {
    const files = { ...configReading('require(file)'), 'theme.json': '"red"' };
    const { first, edit } = await watching(files);
    expect(first).toContain('/* red */');
    await edit({ 'theme.json': '"blue"' }, '/* blue */');
    await edit({ 'theme.json': '"green"' }, '/* green */');
  });

  test.each([
    ['broken', { 'theme.json': '{' }],
    ['missing', {}],
  ])('that is %s at the first build can be mended', async (_, theme) => {
    const config = configReading("JSON.parse(require('fs').readFileSync(file))");
    const { first, edit } = await watching({ ...config, ...theme });
    expect(first).toContain('This script failed');
    await edit({ 'theme.json': '"blue"' }, '/* blue */');
  });
});

test('watch mode sees a new `browserslist` file, and an edit to the usage statistics', async () => {
  const files = {
    'src/a.css': 'a { user-select: none }',
    'browserslist-stats.json': '{ "chrome": { "120": 100 } }',
  };
  const plugins = [requireTool.resolve('autoprefixer')];
  const { first, edit } = await watching(files, { postcssOptions: { plugins } });
  expect(first).toContain('-webkit-user-select');
  await edit({ browserslist: '> 5% in my stats' }, 'a { user-select: none }');
  await edit({ 'browserslist-stats.json': '{ "ie": { "11": 100 } }' }, '-ms-user-select');
});

test('watch mode sees a new package.json with browsers, and statistics that were missing', async () => {
  const plugins = [requireTool.resolve('autoprefixer')];
  const files = { 'src/a.css': 'a { user-select: none }', '.browserslistrc': '> 5% in my stats' };
  const { first, edit } = await watching(files, { postcssOptions: { plugins } });
  expect(first).toContain('Custom usage statistics was not provided');
  await edit({ 'browserslist-stats.json': '{ "ie": { "11": 100 } }' }, '-ms-user-select');
  await edit({ 'src/package.json': '{ "browserslist": ["firefox 50"] }' }, '-moz-user-select');
});

test('a comment in a JSON config is an error at its place, until it is taken out', async () => {
  const config = (comment: string) => ({
    '.postcssrc.json': `{\n  "plugins":\n    ${comment}{ "one": { "say": "!" } }\n}`,
  });
  const { first, edit } = await watching(config('/* ours */'));
  expect(first).toContain(".postcssrc.json:3:5: This is not valid JSON: Unexpected token '/'");
  await edit(config(''), 'one!');
});
