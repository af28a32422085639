// Loading a lazy chunk's CSS, where options and hooks have a say.
import { browserTest, computedStyle } from '@x/harness/browser';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect } from 'vitest';
import {
  bothNames,
  buildCleanly,
  extracting,
  green,
  imports,
  lazyEntry,
  load,
  openEntry,
  StandIn,
} from './setup';

const site = {
  'index.js': lazyEntry(['one']),
  'one.js': imports('one.css'),
  'one.css': 'p { color: green }',
};
const tryToLoad = (page) =>
  page.evaluate(() =>
    window.load('one').then(
      () => 'loaded',
      ({ message }) => message,
    ),
  );

describe.each(bothNames)('%s', (_, Plugin) => {
  browserTest("a user's attributes replace nothing that loading needs", async () => {
    const attributes = { media: 'print', onload: 'this.media = "all"', rel: 'preload', href: '/x' };
    const result = await buildCleanly(site, extracting({ Plugin, plugin: { attributes } }));
    const page = await openEntry(result);
    await load(page, 'one');
    expect(await computedStyle(page, 'p', 'color')).toBe(green);
  });

  for (const refusal of ['return reject(error)', 'reject(error)', 'throw error']) {
    browserTest(`an import() is tried again after the hook's \`${refusal}\``, async () => {
      const code = `var error = new Error('no'); if (!window.tried) { window.tried = 1; ${refusal} }`;
      const refusing = ({ hooks }) =>
        hooks.thisCompilation.tap('test', (compilation) => {
          Plugin.getCompilationHooks(compilation).beforeTagInsert.tap('test', () => code);
        });
      const result = await buildCleanly(site, extracting({ Plugin, plugins: [refusing] }));
      const page = await openEntry(result);
      expect([await tryToLoad(page), await tryToLoad(page)]).toEqual(['no', 'loaded']);
      expect(await computedStyle(page, 'p', 'color')).toBe(green);
      expect(await page.locator('link').count()).toBe(1);
    });
  }
});

browserTest('a retry goes through `insert` too, and takes the place that it had', async () => {
  const files = {
    ...site,
    'index.js': lazyEntry(['one', 'two']),
    'one.js': imports('shared.css', 'one.css'),
    'two.js': imports('shared.css'),
    'shared.css': 'p { color: red }',
  };
  function insert(link) {
    link.className = 'inserted';
    document.head.append(link);
  }
  const result = await buildCleanly(files, extracting({ plugin: { insert } }));
  const page = await openEntry(result);
  const shared = result.assets.find((name) => result.read(name).includes('red }'));
  await page.route(`**/${shared}`, (route) => route.abort(), { times: 1 });
  expect(await tryToLoad(page)).toContain('failed');
  expect(await tryToLoad(page)).toBe('loaded');
  expect(await page.locator('link.inserted').count()).toBe(2);
  expect(await computedStyle(page, 'p', 'color')).toBe(green);
});

browserTest("the loader's hotLoader makes another loader's module accept its updates", async () => {
  const project = createProject({
    'index.js': `import './names.txt';`,
    'names.txt': 'window.version = 1;',
    'wrap.js': `const { hotLoader } = require(${JSON.stringify(StandIn.loader)});
      module.exports = function (code) {
        return hotLoader(code, { loaderContext: this, options: {}, locals: { a: 'b' } });
      };`,
  });
  const HtmlPlugin = requireTool('html-webpack-plugin');
  const rules = [{ test: /\.txt$/, loader: project.path('wrap.js') }];
  const config = extracting({ Plugin: StandIn, rules, plugins: [new HtmlPlugin()] });
  const { page, edit } = await serve(project, config);
  await page.evaluate(() => (window.wasKept = true));
  await edit({ 'names.txt': 'window.version = 2;' });
  await expect.poll(() => page.evaluate(() => window.version), { timeout: 20_000 }).toBe(2);
  expect(await page.evaluate(() => window.wasKept)).toBe(true);
});
