// No result may come from another file, another compiler or an earlier build.
import { describe, expect, onTestFinished, test } from 'vitest';
import { build, type Build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject, type Files, type Project } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { marker, markerPackage, marks } from './markers';
import { asText, entryFor, sheetsOf } from './sheets';

const threads = [{ loader: 'thread-loader', options: { workers: 1 } }];
const setups = [
  ['webpack', 'webpack', []],
  ['Rspack', '@rspack/core', []],
  ['thread-loader', 'webpack-oldest', threads],
] as const;

const createApp = (files: Files) =>
  createProject({ ...entryFor(['a.css']), 'package.json': '{}', 'a.css': '', ...files });
const cssOf = (result: Build) => result.errors.join() || sheetsOf(result)['a.css'];

/** Builds with the host's cache on disk, and a new compiler each time. */
async function buildCached(project: Project, host: string) {
  const directory = project.path('node_modules/.cache');
  const onDisk =
    host === 'webpack'
      ? { cache: { type: 'filesystem', cacheDirectory: directory } }
      : { cache: { type: 'persistent', storage: { type: 'filesystem', directory } } };
  return cssOf(await build(project, { ...asText(), ...onDisk } as object, host));
}

test.each(['webpack', '@rspack/core'])(
  'two compilers get their own plugins on %s',
  async (host) => {
    const project = createApp(markerPackage('one'));
    const postcssOptions = ({ target }) => ({ plugins: [['one', { say: ` ${target}` }]] });
    const shared = asText({ postcssOptions });
    for (const target of ['web', 'node']) {
      const result = await build(project, { ...shared, target }, host);
      expect(cssOf(result)).toBe(`/* one ${target} */`);
    }
  },
);

describe('a file that a config reads, and a plugin reports', () => {
  const plugins = `[((color) => (root, { messages }) => {
    root.append({ text: color });
    messages.push({ type: 'dependency', file });
  })(JSON.parse(fs.readFileSync(file, 'utf8')))]`;
  const commonJs = "const fs = require('fs');\nconst file = __dirname + '/theme.json';";
  const esm = "import fs from 'fs';\nconst file = new URL('theme.json', import.meta.url).pathname;";
  const configs: Files[] = [
    { 'postcss.config.js': `${commonJs}\nmodule.exports = () => ({ plugins: ${plugins} });` },
    { 'postcss.config.js': `${commonJs}\nmodule.exports = { plugins: ${plugins} };` },
    { 'postcss.config.mjs': `${esm}\nexport default { plugins: ${plugins} };` },
    { 'postcss.config.ts': `${esm}\nexport default { plugins: ${plugins} } as object;` },
  ];
  const sheets = configs.map((_, index) => `${index}/a.css`);
  const themes = (color: string) =>
    Object.fromEntries(configs.map((_, index) => [`${index}/theme.json`, `"${color}"`]));
  const colorsOf = (result: Build) =>
    result.errors.join() || Object.values(sheetsOf(result)).flatMap(marks).join();

  test.each(setups)('is read again in watch mode: %s', async (_, host, before) => {
    const project = createApp({ ...entryFor(sheets), ...themes('red') });
    configs.forEach((files, index) => {
      const [[name, text]] = Object.entries(files);
      project.write({ [`${index}/${name}`]: text, [`${index}/a.css`]: '' });
    });
    project.age();
    const watcher = await watch(project, asText({}, [...before]), host);
    expect(colorsOf(watcher.first)).toBe('red,red,red,red');
    const edited = await watcher.after(
      () => project.write(themes('blue')),
      (result) => !colorsOf(result).includes('red'),
    );
    expect(colorsOf(edited)).toBe('blue,blue,blue,blue');
  });

  test('can break the config, and mend it', async () => {
    const project = createApp({ ...configs[1], 'theme.json': '"red"' });
    const watcher = await watch(project, asText());
    const edit = async (theme: string, expected: string) => {
      const change = () => project.write({ 'theme.json': theme });
      return cssOf(await watcher.after(change, (result) => cssOf(result).includes(expected)));
    };
    expect(await edit('"bl', 'failed')).toContain('postcss.config.js:6');
    expect(await edit('"blue"', 'blue')).toBe('/* blue */');
  });

  test.each(['webpack', '@rspack/core'])(
    'is not served from the disk cache of %s',
    async (host) => {
      const project = createApp({ ...configs[0], 'theme.json': '"red"' });
      expect(await buildCached(project, host)).toBe('/* red */');
      project.write({ 'theme.json': '"blue"' });
      expect(await buildCached(project, host)).toBe('/* blue */');
    },
  );
});

describe('postcss-preset-env follows the target browsers', () => {
  const [modern, old] = ['a { color: rgb(0 0 255 / 50%) }', 'a { color: rgba(0, 0, 255, 0.5) }'];
  const byName = { '.postcssrc': 'plugins: [postcss-preset-env]' };
  const built = {
    'postcss.config.js': "module.exports = { plugins: [require('postcss-preset-env')()] };",
  };

  /** The plugin looks for its targets from the working folder. */
  function enterApp(files: Files) {
    const project = createApp({ 'a.css': modern, '.browserslistrc': 'chrome 120', ...files });
    const before = process.cwd();
    process.chdir(project.root);
    onTestFinished(() => process.chdir(before));
    return project;
  }

  test.each([
    ['by name', byName, 'webpack'],
    ['built in the config', built, 'webpack'],
    ['on Rspack', byName, '@rspack/core'],
  ])('in watch mode: %s', async (_, config, host) => {
    const project = enterApp(config);
    const watcher = await watch(project, asText(), host);
    expect(cssOf(watcher.first)).toBe(modern);
    const edit = () => project.write({ '.browserslistrc': 'chrome 60' });
    expect(cssOf(await watcher.after(edit, (result) => cssOf(result) !== modern))).toBe(old);
  });

  test('with the disk cache, when the stylesheet has a nearer Browserslist config', async () => {
    const project = enterApp({
      ...byName,
      'index.js': "exports['a.css'] = require('./part/a.css');",
      'part/a.css': modern,
      'part/.browserslistrc': 'chrome 120',
    });
    expect(await buildCached(project, 'webpack')).toBe(modern);
    project.write({ '.browserslistrc': 'chrome 60' });
    expect(await buildCached(project, 'webpack')).toBe(old);
  });
});

test('Autoprefixer sees a Browserslist config that is created nearer to the file', async () => {
  const project = createApp({
    '.postcssrc': 'plugins: [autoprefixer]',
    '.browserslistrc': 'chrome 120',
    'index.js': "exports['a.css'] = require('./part/a.css');",
    'part/a.css': 'a { user-select: none }',
  });
  const watcher = await watch(project, asText());
  const first = cssOf(watcher.first);
  const edit = () => project.write({ 'part/.browserslistrc': 'ie 11' });
  const edited = await watcher.after(edit, (result) => cssOf(result) !== first);
  expect(cssOf(edited)).toBe('a { -ms-user-select: none; user-select: none }');
});

describe('a plugin that keeps state for a file is not shared with another', () => {
  const names = Array.from(
    { length: 20 },
    (_, index) => `${index % 2 ? 'old' : 'new'}/${index}.css`,
  );
  const paths = ['postcss-pxtorem', 'postcss-url'].map((name) => requireTool.resolve(name));
  const [pxtorem, url] = paths.map((path) => JSON.stringify(path));
  const options = "{ propList: ['*'], exclude: /old/ }";
  const slowly = '{ url: ({ url }) => new Promise((done) => setTimeout(done, 20, url)) }';

  test.each([
    [
      'from a function',
      `() => ({ plugins: [require(${pxtorem})(${options}), require(${url})(${slowly})] })`,
    ],
    ['by name', `{ plugins: [[${pxtorem}, ${options}], [${url}, ${slowly}]] }`],
  ])('%s', async (_, exported) => {
    const sheet = (size: string) => `a { top: ${size}; background: url(a.png) }`;
    const project = createProject({
      ...entryFor(names),
      ...Object.fromEntries(names.map((name) => [name, sheet('16px')])),
      'postcss.config.js': `module.exports = ${exported};`,
    });
    const expected = names.map((name) => [name, sheet(name.startsWith('old') ? '16px' : '1rem')]);
    expect(sheetsOf(await build(project, asText()))).toEqual(Object.fromEntries(expected));
  });
});

describe("a package's own imports", () => {
  const manifest = (folder: string) => JSON.stringify({ imports: { '#tools/*': `./${folder}/*` } });
  const files = {
    'package.json': manifest('tools'),
    'a.css': '// note\n.a { composes: b from "#tools/b.css" }',
    'tools/b.css': '.b { top: 0 }',
    'tools/plugin.js': `module.exports = ${marker('plugin')};`,
    'tools/syntax.js': "module.exports = require('postcss-scss');",
    'tools/postcss.js': "module.exports = require('postcss');",
    'tools/config.js': "module.exports = { plugins: ['#tools/plugin.js'] };",
  };

  test.each(['webpack', '@rspack/core'])('name any file on %s', async (host) => {
    const options = {
      implementation: '#tools/postcss.js',
      modules: { generateScopedName: 'H_[local]' },
      postcssOptions: { config: '#tools/config.js', parser: '#tools/syntax.js' },
    };
    const css = cssOf(await build(createApp(files), asText(options), host));
    expect(css).toContain('.H_b { top: 0 }');
    expect(marks(css)).toEqual(['plugin', 'note', 'plugin']);
  });

  test('name package.json when they lead nowhere', async () => {
    const options = { postcssOptions: { plugins: ['#tools/none.js'] } };
    expect(cssOf(await build(createApp(files), asText(options)))).toContain(
      'The plugin "#tools/none.js" does not exist. Correct it, or "imports" in package.json.',
    );
  });
});
