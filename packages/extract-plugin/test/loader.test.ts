import { createRequire } from 'node:module';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';
import {
  buildCleanly,
  cssLoader,
  ExtractPlugin,
  extracting,
  imports,
  lazyEntry,
  peerCssLoader,
  production,
  webpacks,
} from './setup';

const linked = {
  'index.js': `import all, * as named from './a.module.css'; export { all, named };`,
  'a.module.css': `@import "b.css" print;
    .a-b { composes: base from './base.module.css'; background: url(dot.png) }`,
  'b.css': '@import "b.css"; b { background: url(small.svg) }',
  'base.module.css': '.base { top: 0 }',
  'dot.png': 'dot',
  'small.svg': '<svg/>',
};
const assets = {
  rules: [{ test: /\.svg$/, type: 'asset/inline' }],
  output: { assetModuleFilename: '[name][ext]' },
};
const squeezed = (css) => css.replace(/\s+/g, '');

describe.each(webpacks)('on %s', (host) => {
  test('nothing is executed, though there are urls and links', async () => {
    const executed = [];
    const spy = ({ hooks }) =>
      hooks.compilation.tap('test', (compilation) =>
        compilation.hooks.executeModule.tap('test', ({ module }) => executed.push(module)),
      );
    const result = await buildCleanly(linked, extracting({ ...assets, plugins: [spy] }), host);
    expect(executed).toHaveLength(0);
    expect(result.assets).toEqual(['dot.png', 'main.css', 'main.js']);
    expect(squeezed(result.read('main.css'))).toBe(
      '@mediaprint{b{background:url(data:image/svg+xml;base64,PHN2Zy8+)}}' +
        '.base-module_base{top:0}.a-module_a-b{background:url(/dot.png)}',
    );
  });

  test('plugins find the modules that they know', async () => {
    const { stats } = await buildCleanly(linked, extracting(assets), host);
    const { modules, compiler } = stats.compilation;
    const sheet = [...modules].find(({ media }) => media === 'print');
    expect(sheet).toBeInstanceOf(ExtractPlugin.getCssModule(compiler.webpack));
    expect([sheet.type, sheet.constructor.name]).toEqual(['css/mini-extract', 'CssModule']);
    expect(sheet.nameForCondition()).toMatch(/b\.css$/);
    expect(Buffer.isBuffer(sheet.content) && `${sheet.content}`).toContain('b { background');
  });

  test('a cycle through @import and composes does not lock the build', async () => {
    const files = {
      'index.js': imports('a.module.css', 'b.module.css'),
      'a.module.css': '@import "b.module.css"; .a { top: 0 }',
      'b.module.css': '.b { composes: a from "./a.module.css"; top: 1px }',
    };
    const css = (await buildCleanly(files, extracting(), host)).read('main.css');
    expect(new Set(css.match(/\w-module_\w/g))).toEqual(new Set(['a-module_a', 'b-module_b']));
  });

  test('the CSS of a package without side effects stays when a name is read', async () => {
    const files = {
      'index.js': `export { button as default } from 'kit';`,
      'node_modules/kit/package.json': '{ "sideEffects": false }',
      'node_modules/kit/index.js': `export { button } from './button.module.css';
        export { card } from './card.module.css';`,
      'node_modules/kit/button.module.css': '.button { top: 0 }',
      'node_modules/kit/card.module.css': '.card { top: 0 }',
    };
    const result = await buildCleanly(files, extracting(production), host);
    expect(squeezed(result.read('main.css'))).toBe(`.${result.execute().default}{top:0}`);
  });

  test('more files than webpack builds at once can compose from one base', async () => {
    const files = { 'base.module.css': '.base { top: 0 }', 'index.js': '' };
    for (const name of 'abcdef') {
      files[`${name}.module.css`] = `.${name} { composes: base from './base.module.css' }`;
      files['index.js'] += imports(`${name}.module.css`);
    }
    const result = await buildCleanly(files, extracting({ parallelism: 2 }), host);
    expect(result.read('main.css').match(/_base/g)).toHaveLength(1);
  });
});

describe.each([...webpacks, '@rspack/core'])('a CSS Module on %s', (host) => {
  test.each([
    ['development', {}],
    ['production', production],
    ['development, behind css-loader', { reader: peerCssLoader }],
  ])('has its default and its named exports in %s', async (_, options) => {
    const files = { ...linked, 'b.css': '' };
    const { all, named } = (await buildCleanly(files, extracting(options), host)).execute();
    expect(all).toEqual({ 'a-b': 'a-module_a-b base-module_base' });
    expect({ ...named }).toEqual({ ...all, default: all });
  });
});

test('a url in a value, file-loader and [fullhash] in publicPath give right urls', async () => {
  const files = {
    'index.js': `export { default } from './a.module.css';`,
    'a.module.css': '@value dot: url(dot.png); a { background: dot, url(old.gif) }',
    'dot.png': 'dot',
    'old.gif': 'old',
  };
  const fileLoader = {
    loader: requireTool.resolve('file-loader'),
    options: { name: '[name].[ext]' },
  };
  const output = { ...assets.output, publicPath: '/[fullhash]/' };
  const rules = [{ test: /\.gif$/, use: fileLoader }];
  const result = await buildCleanly(files, extracting({ output, rules }));
  const folder = `/${result.stats.hash}/`;
  expect(result.execute().default.dot).toBe(`url(${folder}dot.png)`);
  expect(result.read('main.css')).toContain(`url(${folder}dot.png), url(${folder}old.gif)`);
  expect(result.assets).toEqual(['dot.png', 'main.css', 'main.js', 'old.gif']);
});

test('watch mode follows linked files and assets, and recovers from an error in one', async () => {
  const project = createProject({ ...linked, 'b.css': 'b { background: url(dot.png) }' });
  const { after } = await watch(project, extracting());
  const has = (text) => (result) =>
    result.errors.length === 0 && result.read('main.css').includes(text);
  const broken = await after(
    () => project.write({ 'b.css': 'b { background: url(new.png) }' }),
    ({ errors }) => errors.length > 0,
  );
  expect(broken.errors.join()).toMatch(/b\.css:1:\d+: Can't resolve "new.png"/);
  const mended = await after(() => project.write({ 'new.png': 'new' }), has('b {'));
  const [, name] = /b \{ background: url\(\/(.*?)\)/.exec(mended.read('main.css'));
  expect(mended.read(name)).toBe('new');
  await after(() => project.write({ 'base.module.css': '.base { top: 9px }' }), has('9px'));
});

test('the runtime is ES5 for such a target, can be left out, and runs on a server', async () => {
  const files = { 'index.js': `import('./a.css');`, 'a.css': 'a { top: 0 }' };
  const { HotModuleReplacementPlugin } = requireTool('webpack');
  const plugins = [new HotModuleReplacementPlugin()];
  const shared = { ...files, 'index.js': `import('./a.js'); import('./b.js');` };
  Object.assign(shared, {
    'a.js': imports('a.css', 'b.css'),
    'b.js': imports('a.css'),
    'b.css': 'b{}',
  });
  const old = await buildCleanly(shared, extracting({ target: ['web', 'es5'], plugins }));
  const script = old.read('main.js');
  expect(script).toContain('x-shared-');
  const acorn = createRequire(requireTool.resolve('webpack-oldest'))('acorn');
  expect(() => acorn.parse(script, { ecmaVersion: 5 })).not.toThrow();

  const bare = await buildCleanly(files, extracting({ plugin: { runtime: false } }));
  expect(bare.assets).toContain('a_css.css');
  expect(bare.read('main.js')).not.toContain('miniCss');

  const entry = `const window = exports; ${lazyEntry(['a'])}`;
  const output = { library: { type: 'commonjs2' } };
  const onServer = { ...files, 'index.js': entry, 'a.js': `import './a.css'; export const a = 1;` };
  const server = await buildCleanly(onServer, extracting({ target: 'node', output }));
  expect((await requireTool(`${server.folder}/main.js`).load('a')).a).toBe(1);
});

describe('mistakes', () => {
  const files = { 'index.js': imports('a.css'), 'a.css': 'a { top: 0 }' };
  const errorsOf = async (config, host?) =>
    (await build(createProject(files), config, host)).errors;

  test('a wrong option is named, with the right one', async () => {
    expect(() => new ExtractPlugin({ fileName: 'a.css' })).toThrow('Did you mean "filename"?');
    expect(() => new ExtractPlugin({ minify: 'yes' })).toThrow(/minify should be a boolean/);
    expect(await errorsOf(extracting({ loader: { publicpath: '/' } }))).toEqual([
      expect.stringContaining('Did you mean "publicPath"?'),
    ]);
  });

  test.each(['webpack', '@rspack/core'])('a loader without its plugin, on %s', async (host) => {
    const rules = [{ test: /\.css$/, use: [ExtractPlugin.loader, cssLoader] }];
    expect(await errorsOf({ module: { rules } }, host)).toEqual([
      expect.stringContaining('Add `new ExtractPlugin()` to `plugins`'),
    ]);
  });

  test('a string in place of the list', async () => {
    const config = extracting({ reader: peerCssLoader, css: { exportType: 'string' } });
    expect(await errorsOf(config)).toEqual([expect.stringContaining('exportType "array"')]);
  });

  test('Rspack names what has no effect there, and keeps an external import whole', async () => {
    const css = '@import url("https://remote.test/?w=1;2") print; a { top: 0px }';
    const config = extracting({ plugin: { removeUnused: true, minify: true } });
    const result = await build(createProject({ ...files, 'a.css': css }), config, '@rspack/core');
    expect(result.warnings).toEqual([
      expect.stringContaining('"removeUnused" has no effect on Rspack'),
    ]);
    expect(result.read('main.css')).toBe(
      '@import url(https://remote.test/?w=1;2) print;a{top:0px}',
    );
  });
});
