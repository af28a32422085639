// How CSS is cut into files where routes share it.
import fs from 'node:fs';
import path from 'node:path';
import { browserTest, computedStyle } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  buildCleanly,
  cssFiles,
  extracting,
  green,
  imports,
  lazyEntry,
  load,
  openEntry,
  production,
  red,
  webpacks,
} from './setup';

const Usual = requireTool('mini-css-extract-plugin');
const numbered = (stem, count) => Array.from({ length: count }, (_, index) => stem + index);
const filler = (size) => `\n.filler { content: "${'x'.repeat(size)}" }`;
const sizesOf = (result) =>
  cssFiles(result).map((file) => fs.statSync(path.join(result.folder, file)).size);
const bytesOf = (result) => sizesOf(result).reduce((total, size) => total + size, 0);

/** Each route has a sheet of its own after each of eight large shared ones, and overrides it. */
function interleaved(routes) {
  const files = { 'index.js': lazyEntry(routes) };
  for (const shared of numbered('s', 8)) {
    const defaults = routes.map((route) => `--${route}-${shared}: shared;`).join('');
    files[`${shared}.css`] = `p { ${defaults} --last: ${shared} }${filler(30_000)}`;
    for (const route of routes) {
      files[`${route}-${shared}.css`] = `p { --${route}-${shared}: own; --last: ${route} }`;
      files[`${route}.js`] ??= '';
      files[`${route}.js`] += imports(`${shared}.css`, `${route}-${shared}.css`);
    }
  }
  return files;
}

async function expectOwnSheetsToWin(page, routes) {
  const names = routes.flatMap((route) => numbered(`--${route}-s`, 8));
  const read = (all) =>
    all.map((name) => getComputedStyle(document.querySelector('p')).getPropertyValue(name));
  expect(await page.evaluate(read, names)).toEqual(names.map(() => 'own'));
}

browserTest("large shared sheets between each route's own are written once", async () => {
  const project = createProject(interleaved(numbered('r', 6)));
  const usual = bytesOf(await buildCleanly(project, extracting({ ...production, Plugin: Usual })));
  const result = await buildCleanly(project, extracting(production));
  expect(bytesOf(result)).toBeLessThanOrEqual(usual);
  const page = await openEntry(result);
  await load(page, 'r3', 'r1');
  await expectOwnSheetsToWin(page, ['r3', 'r1']);
});

for (const [where, index] of [
  ['a lazy chunk', lazyEntry(['route'])],
  ['a named lazy chunk', `window.load = () => import(/* webpackChunkName: 'n' */ './route.js')`],
  ['an entry', `import './route.js'; window.load = async () => {};`],
]) {
  browserTest(`maxSize holds for ${where}, and so does the order`, async () => {
    const names = ['d', 'a', 'f', 'b', 'e', 'c'];
    const files = { 'index.js': index, 'route.js': imports(...names.map((name) => `${name}.css`)) };
    for (const [at, name] of names.entries())
      files[`${name}.css`] = `p { --own${at}: own; --own${at + 1}: earlier }${filler(4000)}`;
    const optimization = { splitChunks: { chunks: 'all', minSize: 0, maxSize: 10_000 } };
    const result = await buildCleanly(files, extracting({ optimization }));
    expect(Math.max(...sizesOf(result))).toBeLessThan(10_000);
    const page = await openEntry(result);
    await load(page, 'route');
    for (const at of names.keys()) expect(await computedStyle(page, 'p', `--own${at}`)).toBe('own');
  });
}

for (const host of webpacks) {
  browserTest(`routes that share their last sheet have their own hints, on ${host}`, async () => {
    const files = {
      'index.js': lazyEntry(['one', 'two']),
      'one.js': `${imports('one.css', 'shared.css')}
        window.later = () => import(/* webpackPreload: true */ './child.js');`,
      'two.js': imports('two.css', 'shared.css'),
      'child.js': imports('child.css'),
      'one.css': 'p { color: red }',
      'two.css': 'p { top: 0 }',
      'shared.css': 'p { color: green }',
      'child.css': 'p { left: 0 }',
    };
    const result = await buildCleanly(files, extracting(), host);
    for (const [route, count] of Object.entries({ two: 0, one: 2 })) {
      const page = await openEntry(result);
      await load(page, route);
      expect(await page.locator('link[rel=preload]').count()).toBe(count);
      expect(await computedStyle(page, 'p', 'color')).toBe(green);
    }
  });
}

test('many routes with orders of their own get a few warnings, and a count of the rest', async () => {
  const sheets = numbered('s', 20).map((name) => `${name}.css`);
  const routes = numbered('r', 40);
  const shuffles = fc.shuffledSubarray(sheets, { minLength: sheets.length });
  const orders = fc.sample(shuffles, { seed: 1, numRuns: routes.length });
  const project = createProject({
    'index.js': lazyEntry(routes),
    ...Object.fromEntries(sheets.map((name) => [name, 'p { top: 0 }'])),
    ...Object.fromEntries(routes.map((name, at) => [`${name}.js`, imports(...orders[at])])),
  });
  const { warnings } = await build(project, extracting());
  const named = warnings.filter((text) => /r\d+\.js imports \S+ before \S+, and/.test(text));
  const counts = warnings.flatMap((text) => /(\d+) more pairs of/.exec(text)?.[1] ?? []);
  expect(named.length).toBeGreaterThan(0);
  expect(named.length).toBeLessThanOrEqual(5);
  expect(counts).toHaveLength(1);
  expect(warnings).toHaveLength(named.length + 1);
  // Twenty stylesheets make 190 pairs, and the count is a lower bound.
  expect(Number(counts[0])).toBeGreaterThan(5);
  expect(named.length + Number(counts[0])).toBeLessThanOrEqual(190);
});

describe('an external @import after a reset', () => {
  const withImport = (url) => ({
    'index.js': imports('reset.css', 'a.css'),
    'reset.css': 'p { color: red }',
    'a.css': `@import url("${url}");a { top: 0 }`,
  });
  const url = 'https://remote.test/a.css';
  const inOneFile = (address) => `@import url("${address}");p{color:red}a{top:0}`;
  const squeezed = (css) =>
    css.replace(/(?<!@import)\s/g, '').replace(/url\(([^"]*?)\)/, 'url("$1")');

  test('gets a second file, and a warning that names the option', async () => {
    const result = await build(createProject(withImport(url)), extracting());
    expect(cssFiles(result)).toHaveLength(2);
    expect(result.warnings).toEqual([
      expect.stringMatching(
        /second file[^]*a\.css: @import.*remote\.test[^]*externalImports: 'top'/,
      ),
    ]);
  });

  test("goes to the top with externalImports: 'top'", async () => {
    const plugin = { externalImports: 'top' };
    const result = await buildCleanly(withImport(url), extracting({ plugin }));
    expect(cssFiles(result)).toEqual(['main.css']);
    expect(squeezed(result.read('main.css'))).toBe(inOneFile(url));
  });

  test.each([
    ['https://fonts.googleapis.com/css2?family=Inter:wght@400;700', 1],
    ['//fonts.bunny.net/css?family=inter', 1],
    ['https://fonts.googleapis.com/icon?family=Material+Icons', 2],
    ['https://fonts.googleapis.com/css2?family=Material+Symbols+Outlined', 2],
    ['https://fonts.googleapis.com.remote.test/css', 2],
  ])('%s takes %i files', async (address, count) => {
    const result = await build(createProject(withImport(address)), extracting());
    expect([cssFiles(result).length, result.warnings.length]).toEqual([count, count - 1]);
    if (count === 1) expect(squeezed(result.read('main.css'))).toBe(inOneFile(address));
  });
});

describe('with hot replacement', () => {
  async function open(files) {
    const HtmlPlugin = requireTool('html-webpack-plugin');
    const html = new HtmlPlugin({ templateContent: '<head></head><body><p></p></body>' });
    const served = await serve(createProject(files), extracting({ plugins: [html] }));
    await served.page.evaluate(() => (window.wasKept = true));
    return served;
  }
  const styleOf = (page, property) =>
    expect.poll(() => computedStyle(page, 'p', property), { timeout: 20_000 });

  browserTest('what routes share is written once, and edits to it arrive in order', async () => {
    const files = interleaved(numbered('r', 6));
    const { page, edit, lastBuild } = await open(files);
    const assets = lastBuild().compilation.getAssets();
    const sizes = assets.filter(({ name }) => name.endsWith('.css')).map(({ info }) => info.size);
    expect(sizes.reduce((total, size) => total + size)).toBeLessThan(8 * 30_000 * 1.1);

    await load(page, 'r3', 'r1');
    await expectOwnSheetsToWin(page, ['r3', 'r1']);
    await edit({ 's4.css': `${files['s4.css']} p { top: 1px }` });
    await styleOf(page, 'top').toBe('1px');
    await expect.poll(() => page.locator('link').count()).toBe(2);
    await expectOwnSheetsToWin(page, ['r3', 'r1']);
    expect(await page.evaluate(() => window.wasKept)).toBe(true);
  });

  for (const size of [10, 200_000]) {
    browserTest(`two routes can stop and start sharing ${size} bytes`, async () => {
      const { page, edit } = await open({
        'index.js': lazyEntry(['one', 'two']),
        'one.js': imports('one.css'),
        'two.js': imports('two.css'),
        'one.css': '@import "shared.css";',
        'two.css': '@import "shared.css";',
        'shared.css': `p { color: red; top: 1px }${filler(size)}`,
      });
      await load(page, 'one', 'two');
      await edit({ 'one.css': 'p { color: green; left: 1px }' });
      await styleOf(page, 'left').toBe('1px');
      await styleOf(page, 'color').toBe(red);
      await edit({ 'one.css': '@import "shared.css"; p { color: green; left: 2px }' });
      await styleOf(page, 'left').toBe('2px');
      await styleOf(page, 'color').toBe(green);
      expect(await page.evaluate(() => window.wasKept)).toBe(true);
    });
  }

  browserTest('two routes with the very same sheets can part', async () => {
    const { page, edit } = await open({
      'index.js': lazyEntry(['one', 'two']),
      'one.js': `${imports('shared.css')} import.meta.webpackHot.accept();`,
      'two.js': imports('shared.css'),
      'shared.css': 'p { color: red }',
      'one.css': 'p { color: green }',
    });
    await load(page, 'one', 'two');
    await edit({
      'one.js': `${imports('shared.css', 'one.css')} import.meta.webpackHot.accept();`,
    });
    await styleOf(page, 'color').toBe(green);
    expect(await page.evaluate(() => window.wasKept)).toBe(true);
  });

  browserTest('a shared sheet can gain an external @import, which applies once', async () => {
    const { page, edit } = await open({
      'index.js': lazyEntry(['one', 'two']),
      'one.js': imports('shared.css', 'one.css'),
      'two.js': imports('shared.css', 'two.css'),
      'shared.css': 'p { top: 1px }',
      'one.css': 'p { color: green }',
      'two.css': 'p { right: 1px }',
    });
    await page.route('https://remote.test/*', (route) =>
      route.fulfill({ contentType: 'text/css', body: 'p { color: red; left: 1px }' }),
    );
    await load(page, 'one', 'two');
    await edit({ 'shared.css': '@import url(https://remote.test/a.css); p { top: 2px }' });
    await styleOf(page, 'left').toBe('1px');
    await expect.poll(() => page.locator('link').count()).toBe(2);
    await styleOf(page, 'top').toBe('2px');
    await styleOf(page, 'color').toBe(green);
    expect(await page.evaluate(() => window.wasKept)).toBe(true);
  });
});
