import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');

const files = {
  'index.js': `import s from './card.module.scss'; import './page.css';
    export const name = s.title;
    if (typeof document !== 'undefined') document.querySelector('p').className = s.title;`,
  'card.module.scss': '$top: 3px; .title { top: $top } .idle { top: 77px }',
  'page.css': '/* note */\np {\n  left: 4px;\n}\n',
};

async function built(config, options?, host?, sources = files) {
  const result = await build(
    createProject(sources),
    { plugins: [new StylesPlugin(options)], ...config },
    host,
  );
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

async function offsetsIn(result) {
  const page = await openBuild(result, { body: '<p>' });
  return [await computedStyle(page, 'p', 'top'), await computedStyle(page, 'p', 'left')];
}

describe.each(['webpack', 'webpack-oldest', '@rspack/core'])('on %s', (host) => {
  browserTest('development injects, with readable names', async () => {
    const result = await built({}, undefined, host);
    expect(result.assets).toEqual(['main.js']);
    expect(result.execute<any>().name).toMatch(/^card-module__title--\w{5}$/);
    expect(await offsetsIn(result)).toEqual(['3px', '4px']);
  });

  browserTest('production extracts and minifies, with the names of a server build', async () => {
    const result = await built({ mode: 'production' }, undefined, host);
    const { name } = result.execute<any>();
    expect(name).toMatch(/^\w{7}$/);
    expect(result.read('main.css')).toContain('p{left:4px}');
    expect(result.read('main.css').includes('77px')).toBe(host === '@rspack/core');
    expect(await offsetsIn(result)).toEqual(['3px', '4px']);

    const output = { hashFunction: 'sha256' };
    const server = await built({ mode: 'production', target: 'node', output }, undefined, host);
    expect(server.assets).toEqual(['main.js']);
    expect(server.execute<any>().name).toBe(name);
    expect(server.read('main.js')).not.toContain('3px');
  });
});

test('each part of production can be switched off', async () => {
  const whole = await built({ mode: 'production' }, { minify: false, removeUnused: false });
  expect(whole.read('main.css')).toMatch(/77px[^]*\n {2}left: 4px;/);
  expect((await built({ mode: 'production' }, { extract: false })).assets).toEqual(['main.js']);
});

test("an entry's own names and the config's file names are kept", async () => {
  const styles = [{ type: 'sass', css: { localIdentName: 'my-[local]' } }, { type: 'css' }];
  const output = { filename: 'app/[name].[contenthash:6].js' };
  const result = await built({ mode: 'production', output }, { styles });
  const css = result.assets.find((name) => /^app\/main\.\w{6}\.css$/.test(name))!;
  expect(result.read(css)).toContain('.my-title{top:3px}');
});

test('a collision of hashes is one error in production', async () => {
  const project = createProject({
    'index.js': 'import a from "./a.module.css"; import b from "./b.module.css"; keep(a, b);',
    'a.module.css': '.title { top: 0 }',
    'b.module.css': '.title { top: 1px }',
  });
  // A hash of no characters is always the same.
  const plugins = [new StylesPlugin({ css: { localIdentName: 'x[hash:hex:0]' } })];
  const { errors, warnings } = await build(project, { mode: 'production', plugins });
  expect(warnings).toEqual([]);
  expect(errors).toEqual([
    expect.stringContaining('"title" in a.module.css and "title" in b.module.css both become "x".'),
  ]);
});

test('a wrong option is an error where the plugin is made', () => {
  expect(() => new StylesPlugin({ removeUnsued: true })).toThrow('Did you mean "removeUnused"?');
  expect(() => new StylesPlugin({ styles: [{ inclde: 'src' }] })).toThrow('styles[0].inclde');
  expect(() => new StylesPlugin('sass')).toThrow('StylesPlugin takes an object of options');
});

test('options at the top level add up with the default entries, and with an entry', async () => {
  const sources = {
    'index.js': `import a from './a.module.scss'; import b from './b.module.css';
      import c from 'kit/c.module.less'; export const names = [a.x, b.x, c.x];`,
    'a.module.scss': '.x { top: $top }',
    'b.module.css': '.x { left: 0 }',
    'node_modules/kit/c.module.less': '.x { right: 0 }',
  };
  const shared = { sass: { additionalData: '$top: 7px;' }, css: { localIdentName: 'my-[name]' } };
  const plain = await built({}, shared, undefined, sources);
  expect(plain.execute<any>().names).toEqual(['my-a-module', 'my-b-module', 'my-c-module']);
  expect(plain.read('main.js')).toContain('top: 7px');

  const own = { type: 'less', css: { modules: { localIdentName: 'own' } } };
  const styles = [own, { type: 'sass', sass: { sassOptions: { style: 'compressed' } } }, {}];
  const mixed = await built({}, { ...shared, styles }, undefined, sources);
  expect(mixed.execute<any>().names).toEqual(['my-a-module', 'my-b-module', 'own']);
  expect(mixed.read('main.js')).toContain('{top:7px}');
});

describe.each(['webpack', '@rspack/core'])(
  'on %s, CSS files are named as the scripts are',
  (host) => {
    test.each([
      [{ output: { filename: 'bundle.js' } }, ['bundle.css', 'lazy.bundle.css']],
      [
        { output: { filename: ({ chunk }) => `js/${chunk.name}.min.js` } },
        ['js/main.min.css', 'lazy.css'],
      ],
      [
        { entry: { main: { import: './index.js', filename: 'own/x.js' } } },
        ['lazy.css', 'own/x.css'],
      ],
      [
        { output: { filename: 'a.js', cssFilename: 'css/[name].css' } },
        ['css/lazy.css', 'css/main.css'],
      ],
    ])('%#', async (config, names) => {
      const sources = {
        'index.js': "import './a.css'; import(/* webpackChunkName: 'lazy' */ './b.css');",
        'a.css': 'a { top: 0 }',
        'b.css': 'b { top: 0 }',
      };
      const result = await built(config, { extract: true }, host, sources);
      expect(result.assets.filter((name) => name.endsWith('.css'))).toEqual(names);
    });
  },
);

test.each([
  { localIdentName: '[local]' },
  { getLocalIdent: (_context, _template, name) => (name === 'kit' ? 'shared-kit' : null) },
])('names that hold no hash of ours may be shared: %#', async (css) => {
  const project = createProject({
    'index.js': 'import a from "./a.module.css"; import b from "./b.module.css"; keep(a, b);',
    'a.module.css': '.kit { top: 0 }',
    'b.module.css': '.kit { top: 1px }',
  });
  const plugins = [new StylesPlugin({ css })];
  const result = await build(project, { mode: 'production', plugins });
  expect([result.errors, result.warnings]).toEqual([[], []]);
  expect(result.read('main.css')).toContain('kit{top:0');
});

test('two packages get different production names, and a server agrees', async () => {
  const packageFiles = (name) => ({
    [`${name}/package.json`]: JSON.stringify({ name }),
    [`${name}/index.js`]: `export { root } from "./button.module.css";
      export { root as shared } from "../shared/button.module.css";`,
    [`${name}/button.module.css`]: '.root { top: 0 }',
  });
  const project = createProject(Object.assign({}, ...['one', 'two', 'shared'].map(packageFiles)));
  async function namesOf(name, target) {
    const config = { context: project.path(name), target, plugins: [new StylesPlugin()] };
    return { ...(await build(project, { ...config, mode: 'production' })).execute<any>() };
  }
  const [one, two] = [await namesOf('one', 'web'), await namesOf('two', 'node')];
  expect(one.root).toMatch(/^\w{7}$/);
  expect(two.root).not.toBe(one.root);
  expect(two.shared).toBe(one.shared);
  expect(await namesOf('one', 'node')).toEqual(one);
});

test.each(['webpack', '@rspack/core'])('on %s, a module with no names exports {}', async (host) => {
  const project = createProject({
    'index.js': `export { default as sass } from "./a.module.scss";
      export { default as empty } from "./b.module.css";
      export { default as css } from "./c.module.css";`,
    'a.module.scss': '.root {}',
    'b.module.css': ':root {}',
    'c.module.css': '.root {}',
  });
  const result = await build(project, { mode: 'production', plugins: [new StylesPlugin()] }, host);
  expect([result.errors, result.warnings]).toEqual([[], []]);
  const css = { root: expect.any(String) };
  expect({ ...result.execute<any>() }).toEqual({ sass: {}, empty: {}, css });
});
