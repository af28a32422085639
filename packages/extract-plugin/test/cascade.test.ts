import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { browserTest, computedStyle, newPage } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  buildCleanly,
  cssFiles,
  extracting,
  green,
  imports,
  lazyEntry,
  load,
  openEntry,
  peerCssLoader,
  production,
  red,
  webpacks,
} from './setup';

const composing = (name) => ({
  [`${name}.js`]: `import { ${name} } from './${name}.module.css';
    document.body.insertAdjacentHTML('beforeend', '<p id="${name}" class="' + ${name} + '">');`,
  [`${name}.module.css`]: `.${name} { composes: base from './base.module.css'; color: green }`,
});
const oneAndTwo = {
  'index.js': lazyEntry(['one', 'two']),
  'base.module.css': '.base { color: red }',
  ...composing('one'),
  ...composing('two'),
};

/** Two routes, whose own sheets each follow and override one of twelve shared ones. */
function interleaved() {
  const files = { 'index.js': lazyEntry(['one', 'two']), 'one.js': '', 'two.js': '' };
  for (let index = 0; index < 12; index++) {
    files[`shared${index}.css`] = `p { --one${index}: shared; --two${index}: shared }`;
    for (const route of ['one', 'two']) {
      files[`${route}${index}.css`] = `p { --${route}${index}: own }`;
      files[`${route}.js`] += imports(`shared${index}.css`, `${route}${index}.css`);
    }
  }
  return files;
}

const customValues = (page) =>
  page.evaluate(() =>
    [...document.querySelector('p').computedStyleMap()]
      .filter(([name]) => name.startsWith('--'))
      .map(([, value]) => `${value}`),
  );

async function serveFolder(folder) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder(), url);
    const type = { '.css': 'text/css', '.js': 'text/javascript' }[path.extname(url)];
    response.setHeader('content-type', type ?? 'text/html');
    response.end(type ? fs.readFileSync(file) : '<p></p><script src="/main.js"></script>');
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

describe('a sheet that two lazy chunks share', () => {
  for (const host of webpacks) {
    browserTest(`is shipped once and applies at its first place, on ${host}`, async () => {
      const result = await buildCleanly(oneAndTwo, extracting(production), host);
      const holders = cssFiles(result).filter((file) => result.read(file).includes('_base'));
      expect(holders).toHaveLength(1);
      const page = await openEntry(result);
      await load(page, 'two', 'one');
      expect(await computedStyle(page, '#one', 'color')).toBe(green);
      expect(await computedStyle(page, '#two', 'color')).toBe(green);
    });
  }

  browserTest('does so behind css-loader too, and after an `insert` target', async () => {
    const config = extracting({ reader: peerCssLoader, plugin: { insert: 'meta' } });
    const page = await openEntry(await buildCleanly(oneAndTwo, config));
    await page.evaluate(() => Promise.all([window.load('one'), window.load('two')]).then(() => {}));
    expect(await computedStyle(page, '#one', 'color')).toBe(green);
    expect(await computedStyle(page, '#two', 'color')).toBe(green);
  });

  browserTest('costs no request of its own where there are many, also after cssnano', async () => {
    const CssMinimizer = requireTool('css-minimizer-webpack-plugin');
    const minimizer = [new CssMinimizer({ parallel: false })];
    for (const config of [
      { plugin: { minify: true } },
      { optimization: { minimize: true, minimizer } },
    ]) {
      const result = await buildCleanly(interleaved(), extracting(config));
      expect(cssFiles(result)).toHaveLength(2);
      const page = await openEntry(result);
      await load(page, 'one', 'two');
      expect(await customValues(page)).toEqual(Array(24).fill('own'));
    }
  });

  browserTest('applies once when the files are on another origin', async () => {
    let result;
    const [site, publicPath] = await Promise.all(
      [0, 1].map(() => serveFolder(() => result.folder)),
    );
    result = await buildCleanly(interleaved(), extracting({ output: { publicPath } }));
    const page = await newPage();
    await page.goto(site);
    await load(page, 'two', 'one');
    expect(await customValues(page)).toEqual(Array(24).fill('own'));
  });

  browserTest('is switched off in a lazy chunk only on the page whose entry has it', async () => {
    const files = {
      'index.js': imports('reset.css', 'main.css') + lazyEntry(['route']),
      'other.js': lazyEntry(['route']),
      'route.js': imports('reset.css', 'route.css'),
      'reset.css': 'p { color: red }',
      'main.css': 'p { color: green }',
      'route.css': 'p { top: 0 }',
    };
    const entry = { main: './index.js', other: './other.js' };
    const config = extracting({ entry, optimization: { runtimeChunk: 'single' } });
    const result = await buildCleanly(files, config);
    for (const [name, color] of Object.entries({ main: green, other: red })) {
      const page = await openEntry(result, { entry: name });
      await load(page, 'route');
      expect(await computedStyle(page, 'p', 'color')).toBe(color);
    }
  });
});

browserTest(
  "a package's sheet that splitChunks takes out of an entry keeps its place",
  async () => {
    const files = {
      'index.js': `import './first.css'; import 'kit/kit.css'; import './last.css';`,
      'first.css': 'p { color: red }',
      'node_modules/kit/kit.css': 'p { color: green; background: red }',
      'last.css': 'p { background: green }',
    };
    const optimization = { splitChunks: { chunks: 'all', minSize: 0 } };
    const page = await openEntry(await buildCleanly(files, extracting({ optimization })));
    expect(await computedStyle(page, 'p', 'color')).toBe(green);
    expect(await computedStyle(page, 'p', 'background-color')).toBe(green);
  },
);

browserTest("an entry's file stays on when an import() asks for it too", async () => {
  const files = {
    'index.js': imports('reset.css') + lazyEntry(['one']),
    'other.js': lazyEntry(['one', 'two']),
    'one.js': imports('reset.css'),
    'two.js': imports('reset.css'),
    'reset.css': 'p { color: green }',
  };
  const chunks = ({ name }) => name === 'main' || name === 'one';
  const common = { name: 'common', type: 'css/mini-extract', chunks, enforce: true };
  const named = (script) =>
    script.replace("import('./one", "import(/* webpackChunkName: 'one' */ './one");
  for (const entry of ['index.js', 'other.js']) files[entry] = named(files[entry]);
  const config = extracting({
    entry: { main: './index.js', other: './other.js' },
    optimization: { splitChunks: { cacheGroups: { common } } },
  });
  const page = await openEntry(await buildCleanly(files, config));
  await load(page, 'one');
  expect(await computedStyle(page, 'p', 'color')).toBe(green);
});

describe('rules that count only at the top of a file', () => {
  const remote = {
    'https://remote.test/a.css': 'p { color: green; top: 1px } @layer b { p { left: 2px } }',
  };

  browserTest('an external import and a layer statement keep their place', async () => {
    const files = {
      'index.js': imports('layers.css', 'before.css', 'after.css'),
      'layers.css': '@layer a, b;',
      'before.css': 'p { color: red; background: url(dot.png) } @layer a { p { left: 1px } }',
      'after.css': '@import url(https://remote.test/a.css); p { top: 2px }',
      'dot.png': 'dot',
    };
    const plugin = {
      filename: 'css/[name].[contenthash].css',
      minify: true,
      externalImports: 'in-place',
    };
    const output = { publicPath: 'auto', assetModuleFilename: '[name][ext]' };
    const result = await buildCleanly(files, extracting({ ...production, plugin, output }));
    const page = await openEntry(result, { remote });
    const read = (property) => computedStyle(page, 'p', property);
    expect(await Promise.all(['color', 'top', 'left', 'background-image'].map(read))).toEqual([
      green,
      '2px',
      '2px',
      'url("http://localhost/dot.png")',
    ]);
  });

  test('an import before all rules needs no second file', async () => {
    const files = {
      'index.js': imports('a.css', 'b.css'),
      'a.css': '/*! a */ @layer x; @import url(https://remote.test/a.css);',
      'b.css': '@import url("https://remote.test/b.css?w=1;2"); p { top: 0 }',
    };
    expect(cssFiles(await buildCleanly(files, extracting()))).toEqual(['main.css']);
  });

  browserTest('a namespace holds in its own sheet, and in no other', async () => {
    const files = {
      'index.js': imports('first.css', 'svg.css', 'last.css'),
      'first.css': 'a { top: 1px }',
      'svg.css': '@namespace url(http://www.w3.org/2000/svg); a { color: red }',
      'last.css': 'a { left: 1px }',
    };
    const body = '<p style="color: green"><a id="html"></a><svg><a id="svg"></a></svg>';
    const page = await openEntry(await buildCleanly(files, extracting()), { body });
    expect(await computedStyle(page, '#svg', 'color')).toBe(red);
    expect(await computedStyle(page, '#html', 'color')).toBe(green);
    expect(await computedStyle(page, '#html', 'left')).toBe('1px');
  });
});

browserTest('non-ASCII text is read rightly in a page of another encoding', async () => {
  const files = {
    'index.js': imports('a.css', 'b.css'),
    'a.css': '/*! licence */ p { top: 0 }',
    'b.css': '@charset "UTF-8"; p { --text: "é→"; content: "\\2713" }',
  };
  const result = await buildCleanly(files, extracting({ plugin: { minify: true } }));
  const html = '<link rel="stylesheet" href="/main.css"><p>';
  const page = await newPage();
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.css')
      ? route.fulfill({ headers: { 'content-type': 'text/css' }, body: result.read('main.css') })
      : route.fulfill({ contentType: 'text/html; charset=windows-1252', body: html }),
  );
  await page.goto('http://localhost/');
  expect(await page.evaluate(() => document.characterSet)).toBe('windows-1252');
  expect(await computedStyle(page, 'p', '--text')).toBe('"é→"');
  expect(await computedStyle(page, 'p', 'content')).toBe('"✓"');
});

describe('opposite orders', () => {
  const sheets = { 'a.css': 'p { top: 0 }', 'b.css': 'p { top: 1px }', 'c.css': 'p { top: 2px }' };
  const files = {
    ...sheets,
    'index.js': lazyEntry(['one', 'two']),
    'one.js': imports('a.css', 'b.css', 'c.css'),
    'two.js': imports('c.css', 'b.css', 'a.css'),
  };
  const styles = { name: 'styles', type: 'css/mini-extract', chunks: 'all', enforce: true };
  const inOneFile = { optimization: { splitChunks: { cacheGroups: { styles } } } };
  const warningsOf = async (project, config) =>
    (await build(createProject(project), extracting(config))).warnings;

  test('in one file get one warning, with both sheets, both importers and the remedy', async () => {
    expect(await warningsOf(files, inOneFile)).toEqual([
      '@x/extract-plugin: Conflicting order. one.js imports a.css before c.css, and two.js after ' +
        'it. They are in one file, which has a.css first.\n' +
        'Import them in the same order, or set `ignoreOrder: true` if it does not matter.',
    ]);
    expect(await warningsOf(files, { ...inOneFile, plugin: { ignoreOrder: true } })).toEqual([]);
  });

  test('in two lazy chunks get one too', async () => {
    expect(await warningsOf(files)).toEqual([expect.stringContaining('Whichever loads first')]);
  });

  test('are no conflict on two pages, or when only components come in another order', async () => {
    expect(await warningsOf(files, { entry: { one: './one.js', two: './two.js' } })).toEqual([]);
    const throughComponents = {
      ...files,
      'a.js': imports('a.css'),
      'b.js': imports('b.css'),
      'one.js': imports('a.js', 'b.js'),
      'two.js': imports('b.js', 'a.js'),
    };
    expect(await warningsOf(throughComponents)).toEqual([]);
  });
});
