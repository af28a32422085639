// What people build on mini-css-extract-plugin, with the real plugins.
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import {
  buildCleanly,
  cssFiles,
  ExtractPlugin,
  extracting,
  green,
  imports,
  lazyEntry,
  load,
  openEntry,
  production,
  webpacks,
} from './setup';

const HtmlPlugin = requireTool('html-webpack-plugin');

const site = {
  'index.js': imports('main.css') + lazyEntry(['one', 'two']),
  'one.js': imports('shared.css', 'one.css'),
  'two.js': imports('shared.css', 'two.css'),
  'main.css': 'p {\n  top: 1px;\n}\n',
  'shared.css': 'p {\n  color: red;\n}\n',
  'one.css': 'p {\n  color: green;\n}\n',
  'two.css': 'p {\n  left: 2px;\n}\n',
};

async function expectWholeSite(page) {
  await load(page, 'one', 'two');
  const values = ['top', 'color', 'left'].map((name) => computedStyle(page, 'p', name));
  expect(await Promise.all(values)).toEqual(['1px', green, '2px']);
}

const htmlPlugin = () => new HtmlPlugin({ templateContent: '<head></head><body><p></p></body>' });
const openHtml = (result) => openBuild(result, { html: result.read('index.html') });

for (const host of [...webpacks, '@rspack/core']) {
  browserTest(
    `splitChunks by type makes one file, which the HTML plugin links, on ${host}`,
    async () => {
      const styles = { name: 'styles', type: 'css/mini-extract', chunks: 'all', enforce: true };
      const optimization = { splitChunks: { cacheGroups: { styles } } };
      // html-webpack-plugin loads the newest webpack by itself.
      const plugins = host === 'webpack-oldest' ? [] : [htmlPlugin()];
      const result = await buildCleanly(site, extracting({ optimization, plugins }), host);
      expect(cssFiles(result)).toEqual(['styles.css']);
      await expectWholeSite(await (plugins.length > 0 ? openHtml(result) : openEntry(result)));
    },
  );
}

browserTest('css-minimizer-webpack-plugin has the files to itself', async () => {
  const CssMinimizer = requireTool('css-minimizer-webpack-plugin');
  const optimization = { minimizer: [new CssMinimizer({ parallel: false })] };
  // Our own minifier would leave `0px` as it is.
  const files = { ...site, 'main.css': 'p {\n  top: 1px;\n  width: 0px;\n}' };
  const result = await buildCleanly(files, extracting({ mode: 'production', optimization }));
  expect(result.read('main.css')).toBe('p{top:1px;width:0}');
  await expectWholeSite(await openEntry(result));
});

browserTest('webpack-subresource-integrity hashes the files as they are shipped', async () => {
  const { SubresourceIntegrityPlugin } = requireTool('webpack-subresource-integrity');
  const config = extracting({
    ...production,
    plugin: { filename: '[name].[contenthash].css', minify: true },
    output: { crossOriginLoading: 'anonymous', filename: '[name].[contenthash].js' },
    plugins: [htmlPlugin(), new SubresourceIntegrityPlugin()],
  });
  const files = { ...site, 'main.css': 'p { top: 1px; content: "é" }' };
  const page = await openHtml(await buildCleanly(files, config));
  expect(await page.getAttribute('link', 'integrity')).toMatch(/^sha384-/);
  await expectWholeSite(page);
});

for (const minify of [false, true]) {
  browserTest(`source maps lead to the stylesheets, with minify: ${minify}`, async () => {
    const files = {
      'index.js': imports('a.css', 'b.css'),
      'a.css': '/*! licence */\n.a { background: url(dot.png); content: "é" }\n.after { top: 0 }',
      'b.css': '@import "c.css" screen;\n\n  p { color: green }',
      'c.css': '\n\n\n.c { left: 0 }',
      'dot.png': 'dot',
    };
    const config = { devtool: 'source-map', plugin: { minify }, output: { publicPath: 'auto' } };
    const result = await buildCleanly(files, extracting(config));
    const css = result.read('main.css');
    const map = JSON.parse(result.read('main.css.map'));
    const places = [];
    for (const text of ['.after', '.c', minify ? 'p{' : 'p {']) {
      const { source, line, column } = await originOf(css, map, text);
      places.push(`${source.split('/').at(-1)}:${line}:${column}`);
    }
    expect(places).toEqual(['a.css:3:0', 'c.css:4:0', 'b.css:3:2']);
    expect(css).toMatch(/sourceMappingURL=main\.css\.map/);
    expect(await computedStyle(await openEntry(result), 'p', 'color')).toBe(green);
  });
}

browserTest('prefetch and preload cover CSS, and all three hooks reach the page', async () => {
  const files = {
    ...site,
    'index.js': `window.load = () => import(/* webpackPrefetch: true */ './one.js');`,
    'one.js': `import './one.css';
      window.later = () => import(/* webpackPreload: true */ './two.js');`,
  };
  function hooking(compiler) {
    compiler.hooks.thisCompilation.tap('test', (compilation) => {
      const hooks = ExtractPlugin.getCompilationHooks(compilation);
      hooks.beforeTagInsert.tap(
        'test',
        (code, { tag, chunkId }) => `${code}${tag}.id = ${chunkId};`,
      );
      hooks.linkPrefetch.tap('test', (code) => `${code}\nlink.id = "fetch";`);
      hooks.linkPreload.tap('test', (code) => `${code}\nlink.id = "load";`);
    });
  }
  const page = await openEntry(await buildCleanly(files, extracting({ plugins: [hooking] })));
  await load(page, 'one');
  const links = await page.$$eval('link[href$=".css"]', (all) =>
    all.map(({ rel, as, id, href }) => [rel, as, id, href.split('/').at(-1)]),
  );
  expect(links).toEqual([
    ['prefetch', 'style', 'fetch', 'one_js.css'],
    ['stylesheet', '', 'one_js', 'one_js.css'],
    ['preload', 'style', 'load', 'two_js.css'],
  ]);
});

browserTest(
  'a file that fails to load is tried again, and takes the place that it had',
  async () => {
    const page = await openEntry(await buildCleanly(site, extracting()));
    await page.route('**/shared_css.css', (route) => route.abort(), { times: 1 });
    const failure = await page.evaluate(() =>
      window.load('one').catch(({ name, code, type, request }) => ({ name, code, type, request })),
    );
    expect(failure).toEqual({
      name: 'ChunkLoadError',
      code: 'CSS_CHUNK_LOAD_FAILED',
      type: 'error',
      request: 'http://localhost/shared_css.css',
    });
    await expectWholeSite(page);
    expect(await page.locator('link').count()).toBe(4);
  },
);

browserTest('a file that the server has linked or inlined is not loaded again', async () => {
  const head =
    '<link rel="stylesheet" href="/shared_css.css"><style data-href="/one_js.css"></style>';
  const html = `${head}<script src="/main.js"></script>`;
  const page = await openBuild(await buildCleanly(site, extracting()), { html });
  await load(page, 'one');
  expect(await page.locator('link').count()).toBe(1);
});

browserTest("publicPath: 'auto' finds chunks and assets from any folder", async () => {
  const files = {
    ...site,
    'two.css': 'p { left: 2px; background: url("a dot.png") }',
    'a dot.png': '.',
  };
  const config = extracting({
    plugin: { filename: 'styles/deep/[name].css' },
    output: {
      publicPath: 'auto',
      filename: 'js/[name].js',
      assetModuleFilename: 'img/[name][ext]',
    },
  });
  const result = await buildCleanly(files, config);
  expect(result.read('styles/deep/two_js.css')).toContain('url("../../img/a%20dot.png")');
  const page = await openEntry(result);
  await expectWholeSite(page);
  expect(await computedStyle(page, 'p', 'background-image')).toBe(
    'url("http://localhost/img/a%20dot.png")',
  );
});

browserTest('lazy CSS loads with output.module', async () => {
  const output = { module: true, library: undefined, filename: '[name].js', publicPath: 'auto' };
  const files = { ...site, 'two.css': 'p { left: 2px; background: url(dot.png) }', 'dot.png': '.' };
  const result = await buildCleanly(
    files,
    extracting({ output, experiments: { outputModule: true } }),
  );
  const html =
    '<link rel="stylesheet" href="/main.css"><script type="module" src="/main.js"></script><p>';
  const page = await openBuild(result, { html });
  await expectWholeSite(page);
  expect(await computedStyle(page, 'p', 'background-image')).toMatch(/localhost\/\w+\.png/);
});

for (const host of webpacks) {
  browserTest(`the disk cache gives the same files, and follows an edit, on ${host}`, async () => {
    const project = createProject({
      ...site,
      'one.css': '@import "inner.css";',
      'inner.css': 'p { color: red; background: url(dot.png) }',
      'dot.png': 'dot',
    });
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    async function run() {
      const result = await buildCleanly(project, extracting({ ...production, cache }), host);
      const { modules, builtModules } = result.stats.compilation;
      const built = [...modules].filter((module) => builtModules.has(module)).length;
      return { result, built, files: result.assets.map((name) => [name, result.read(name)]) };
    }
    const cold = await run();
    project.remove('dist');
    const warm = await run();
    expect(warm.built).toBe(0);
    expect(warm.files).toEqual(cold.files);

    project.write({ 'inner.css': 'p { color: green }' });
    await expectWholeSite(await openEntry((await run()).result));
  });
}

for (const realContentHash of [false, true]) {
  test(`a hash changes only with the content (realContentHash: ${realContentHash})`, async () => {
    async function namesAfter(edits) {
      const plugin = { filename: '[contenthash].css' };
      const config = {
        mode: 'production',
        plugin,
        optimization: { minimize: false, realContentHash },
      };
      return cssFiles(await buildCleanly({ ...site, ...edits }, extracting(config)));
    }
    const before = await namesAfter({});
    expect(await namesAfter({ 'one.js': `${site['one.js']} console.log(1);` })).toEqual(before);
    const after = await namesAfter({ 'two.css': 'p { left: 3px }' });
    expect(after.filter((name) => !before.includes(name))).toHaveLength(1);
  });
}

browserTest("Vue's <style module> and <style scoped> work", async () => {
  const { VueLoaderPlugin } = requireTool('vue-loader');
  const files = {
    'index.js': `import { createApp } from 'vue'; import App from './App.vue';
      createApp(App).mount('p');`,
    'App.vue': `<template><b :class="$style.title">text</b></template>
      <style module>.title { color: green }</style>
      <style scoped>b { top: 1px }</style>`,
  };
  const config = extracting({
    css: { modules: { auto: (_path, query) => query.includes('module') } },
    plugin: { removeUnused: true },
    resolve: { alias: { vue: requireTool.resolve('vue/dist/vue.runtime.esm-browser.prod.js') } },
    rules: [{ test: /\.vue$/, loader: requireTool.resolve('vue-loader') }],
    plugins: [new VueLoaderPlugin()],
  });
  const page = await openEntry(await buildCleanly(files, config));
  expect(await computedStyle(page, 'b', 'color')).toBe(green);
  expect(await computedStyle(page, 'b', 'top')).toBe('1px');
});

browserTest('insert, attributes, linkType and the nonce shape the element', async () => {
  const files = { ...site, 'index.js': `__webpack_nonce__ = 'once'; ${lazyEntry(['two'])}` };
  const plugin = {
    attributes: { 'data-text': '"</script>' },
    linkType: false,
    insert(link) {
      document.body.prepend(link);
    },
  };
  const page = await openEntry(await buildCleanly(files, extracting({ plugin })));
  await load(page, 'two');
  const link = await page.$eval('body > link', ({ dataset, type, nonce }) => [
    dataset.text,
    type,
    nonce,
  ]);
  expect(link).toEqual(['"</script>', '', 'once']);
});
