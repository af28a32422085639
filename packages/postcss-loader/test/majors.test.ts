import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { repository, requireBuilt, requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject, type Files } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { marker, markerPackage, marks } from './markers';
import { asText, entryFor, sheetsOf } from './sheets';

const postcss = requireTool('postcss');
const creator = (label: string) => new Function(`return ${marker(label)}`)();
const standIn = (major: number) =>
  path.join(repository, `packages/stand-ins/generated/postcss-loader-${major}/dist/cjs.js`);

// The peers find a plugin only by its absolute path, or among their own packages.
const tools = createProject({ ...markerPackage('one'), ...markerPackage('two') });
const [one, two] = ['one', 'two'].map((name) => tools.path(`node_modules/${name}`));
const saying = (say: string) => JSON.stringify({ plugins: { [one]: { say } } });
const rc = { '.postcssrc': saying('-rc') };

/** Each case is a folder with an `a.css`, and a rule of its own. */
type Case = { options?: object; files?: Files; marks: string | Record<number, string> };

const withPlugins = (plugins: unknown) => ({ postcssOptions: { plugins } });
const script = (text: string, name = 'postcss.config.js') => ({ [name]: text });

const cases: Record<string, Case> = {
  'a config and options that name one plugin': {
    options: withPlugins([two, [one, { say: '-own' }]]),
    files: rc,
    marks: 'one-own,two',
  },
  "options that switch off a config's plugin": {
    options: withPlugins({ [one]: false }),
    files: rc,
    marks: '',
  },
  'options beside a function': { options: withPlugins([[creator('f'), { say: '!' }]]), marks: 'f' },
  'false beside a name': { options: withPlugins([[one, false]]), marks: 'one' },
  'a nested list': { options: withPlugins([[creator('a')(), creator('b')()]]), marks: 'a' },
  'plugins as a function': { options: withPlugins(() => [one]), marks: '' },
  'an async postcssOptions': {
    options: { postcssOptions: async () => ({ plugins: [one] }) },
    marks: '',
  },
  'config returned by a function': {
    options: { postcssOptions: () => ({ config: false, plugins: [two] }) },
    files: rc,
    marks: 'one-rc,two',
  },
  'config as a property of a function, as Angular writes it': {
    options: {
      implementation: postcss,
      postcssOptions: Object.assign(() => ({ map: undefined, plugins: [creator('own')()] }), {
        config: false,
      }),
    },
    files: rc,
    marks: 'own',
  },
  'an ident, as react-scripts and Docusaurus write it': {
    options: { postcssOptions: { ident: 'postcss', config: false, plugins: [[one, {}]] } },
    files: rc,
    marks: 'one',
  },
  'empty strings': {
    options: { implementation: '', postcssOptions: { config: '', plugins: [two] } },
    files: rc,
    marks: 'two',
  },
  'a folder with no config': { options: { postcssOptions: { config: tools.root } }, marks: '' },
  'an implementation that adds a plugin': {
    options: { implementation: (plugins) => postcss([...plugins, creator('added')]) },
    marks: 'added',
  },
  'an async config': {
    files: script(`module.exports = async () => (${saying('!')});`),
    marks: '',
  },
  'a config that is an array': { files: script('module.exports = [];'), marks: '' },
  'the argument of a config function': {
    options: { postcssOptions: () => ({}) },
    files: script(
      `module.exports = (api) => ({ plugins: [(${marker('api')})({ say: typeof api.options })] });`,
    ),
    marks: 'apifunction',
  },
  'two configs in a folder': {
    files: { ...rc, ...script(`module.exports = ${saying('-js')};`) },
    marks: { 6: 'one-rc', 7: 'one-js', 8: 'one-js' },
  },
  'two configs in .config': {
    files: {
      '.config/postcssrc.yml': saying('-yml'),
      '.config/postcssrc.js': `module.exports = ${saying('-js')};`,
    },
    marks: 'one-yml',
  },
  'a default export': {
    files: script(`export default ${saying('!')};`, 'postcss.config.mjs'),
    marks: { 6: '', 7: '', 8: 'one!' },
  },
  TypeScript: {
    files: script(`export default ${saying('!')} as object;`, 'postcss.config.ts'),
    marks: { 6: '', 7: 'one!', 8: 'one!' },
  },
  'node_modules/a package with its own config': { files: rc, marks: 'one-rc' },
  'no plugins, and a map comment': {
    files: { 'a.css': 'a { top: 0 }\n/*# sourceMappingURL=a.css.map */' },
    marks: '',
  },
};

async function buildCases(loader: string) {
  const names = Object.keys(cases);
  const project = createProject(entryFor(names.map((name) => `${name}/a.css`)));
  for (const [name, { files }] of Object.entries(cases)) {
    for (const [file, text] of Object.entries({ 'a.css': 'a { top: 0 }', ...files })) {
      project.write({ [`${name}/${file}`]: text });
    }
  }
  const rules = names.map((name) => ({
    test: project.path(`${name}/a.css`),
    type: 'asset/source',
    use: [{ loader, options: cases[name].options ?? {} }],
  }));
  const result = await build(project, { module: { rules } });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return sheetsOf(result);
}

describe.each([
  [6, 'postcss-loader6'],
  [7, 'postcss-loader7'],
  [8, 'postcss-loader'],
])('standing in for version %i', (major, peer) => {
  const both = [standIn(major), requireTool.resolve(peer)];

  test("gives the peer's text for each kind of option and config", async () => {
    const ours = await buildCases(both[0]);
    for (const [name, { marks: expected }] of Object.entries(cases)) {
      const found = marks(ours[`${name}/a.css`]).join();
      expect(found, name).toBe(typeof expected === 'string' ? expected : expected[major]);
    }
    expect(ours).toEqual(await buildCases(both[1]));
  });

  test.each(both)('a stylesheet outside the project gets no config: %#', async (loader) => {
    const project = createProject({
      ...entryFor(['app/a.css', 'linked/a.css']),
      'app/.postcssrc': saying('!'),
      'app/a.css': '',
      'linked/a.css': '',
    });
    const place = { context: project.path('app'), entry: project.path('index.js') };
    const result = await build(project, { ...asText({}, [], loader), ...place });
    expect(sheetsOf(result)).toEqual({ 'app/a.css': '/* one! */', 'linked/a.css': '' });
  });

  test.each(both)('a CommonJS config builds its plugins as often: %#', async (loader) => {
    const counter =
      'let count = 0; ' +
      'module.exports = { plugins: [(root) => void root.append({ text: `${++count}` })] };';
    const files = { 'a.css': '', 'b.css': '', ...script(counter) };
    const project = createProject({ ...entryFor(['a.css', 'b.css']), ...files });
    const sheets = sheetsOf(await build(project, asText({}, [], loader)));
    expect(Object.values(sheets).flatMap(marks).sort()).toEqual(['1', major < 8 ? '1' : '2']);
  });

  test('takes only the options of the peer', async () => {
    const project = createProject({ ...entryFor(['a.css']), 'a.css': '' });
    for (const loader of both) {
      const { errors } = await build(project, asText({ modules: true }, [], loader));
      expect(errors).toEqual([expect.stringMatching(/unknown (option|property) .modules/i)]);
    }
  });
});

test('the stand-in for version 5 reads options and configs as version 6 does', async () => {
  const ours = await buildCases(standIn(5));
  expect(ours).toEqual(await buildCases(requireTool.resolve('postcss-loader6')));
});

test("a stand-in uses its framework's PostCSS and plugins, and ours the project's", async () => {
  const real = JSON.stringify(requireTool.resolve('postcss'));
  const core = JSON.stringify(requireBuilt.resolve('@x/postcss-loader'));
  const packagesOf = (owner: string, folder: string) => ({
    [`${folder}/node_modules/one/index.js`]: `module.exports = ${marker(`${owner} plugin`)};`,
    [`${folder}/node_modules/postcss/index.js`]:
      `module.exports = (plugins) => require(${real})([...plugins, ` +
      `${marker(`${owner} postcss`)}]);`,
  });
  const nested = 'node_modules/framework/node_modules/postcss-loader/index.js';
  const project = createProject({
    ...packagesOf('project', '.'),
    ...packagesOf('framework', 'node_modules/framework'),
    [nested]: `module.exports = require(${core}).standInFor(6);`,
    'a.css': '',
  });
  const marksWith = async (loader: string) => {
    const { code } = await runChain(project, 'a.css', [{ loader, options: withPlugins(['one']) }]);
    return marks(code);
  };
  expect(await marksWith(project.path(nested))).toEqual(['framework plugin', 'framework postcss']);
  expect(await marksWith('@x/postcss-loader')).toEqual(['project plugin', 'project postcss']);
});

test('a stand-in makes a map without plugins', async () => {
  const project = createProject({ 'a.css': 'a {}\nb {}' });
  const { code, map } = await runChain(project, 'a.css', [standIn(7)], { sourceMap: true });
  expect(await originOf(code, map, 'b')).toMatchObject({ line: 2, column: 0 });
});

test.each(['@x/css-loader', 'css-loader'])('%s gets CSS from another syntax', async (css) => {
  const project = createProject({
    'index.js': "module.exports = require('./a.css').default.toString();",
    'a.css': '// note\na { top: 0 }',
  });
  const textWith = async (cssLoader: string, loader: string) => {
    const use = [cssLoader, { loader, options: { postcssOptions: { syntax: 'postcss-scss' } } }];
    return (await build(project, { module: { rules: [{ test: /\.css$/, use }] } })).execute();
  };
  const usual = await textWith('css-loader', 'postcss-loader');
  expect(usual).toBe('/* note*/\na { top: 0 }');
  expect(await textWith(css, standIn(8))).toBe(usual);
  expect(await textWith(css, '@x/postcss-loader')).toBe(usual);
});

test('there is one loader for each known major', () => {
  const { standInFor } = requireBuilt('@x/postcss-loader');
  expect(standInFor(6)).toBe(standInFor(6));
  expect(standInFor(6)).not.toBe(standInFor(7));
  expect(() => standInFor(4)).toThrow('stands in for postcss-loader 5 to 8, not for 4');
});

test.each([
  ['@rspack/core', []],
  ['webpack-oldest', [{ loader: 'thread-loader', options: { workers: 1 } }]],
])('a stand-in builds on %s', async (host, before) => {
  const files = script(`module.exports = ${saying('!')};`);
  const project = createProject({ ...entryFor(['a.css']), 'a.css': '', ...files });
  const result = await build(project, asText(withPlugins([two]), before, standIn(6)), host);
  expect(marks(sheetsOf(result)['a.css'])).toEqual(['one!', 'two']);
});
