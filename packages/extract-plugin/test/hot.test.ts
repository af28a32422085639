import { browserTest, computedStyle } from '@x/harness/browser';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect } from 'vitest';
import { extracting, green, imports, lazyEntry, load, red } from './setup';

const styleOf = (page, property) =>
  expect.poll(() => computedStyle(page, 'p', property), { timeout: 20_000 });

async function open(files, plugin = {}) {
  const HtmlPlugin = requireTool('html-webpack-plugin');
  const html = new HtmlPlugin({ templateContent: '<head></head><body><p></p></body>' });
  const served = await serve(createProject(files), extracting({ plugin, plugins: [html] }));
  await served.page.evaluate(() => (window.wasKept = true));
  return served;
}

const wasKept = (page) => page.evaluate(() => window.wasKept);

browserTest('edits reach the page in place, and a shared sheet keeps its first place', async () => {
  const { page, edit } = await open(
    {
      'index.js': imports('main.css') + lazyEntry(['one', 'two']),
      'one.js': imports('shared.css', 'one.css'),
      'two.js': imports('shared.css', 'two.css'),
      'main.css': 'p { top: 1px }',
      'shared.css': 'p { color: red }',
      'one.css': 'p { color: green }',
      'two.css': 'p { left: 1px }',
      'added.css': 'p { right: 1px }',
    },
    { filename: '[name].[contenthash].css' },
  );
  await load(page, 'one', 'two');

  await edit({ 'main.css': '@import "added.css"; p { top: 2px }' });
  await styleOf(page, 'top').toBe('2px');
  await styleOf(page, 'right').toBe('1px');

  await edit({ 'shared.css': 'p { color: red; bottom: 3px }', 'two.css': 'p { left: 3px }' });
  await styleOf(page, 'bottom').toBe('3px');
  await styleOf(page, 'left').toBe('3px');
  await styleOf(page, 'color').toBe(green);

  await edit({ 'one.css': '@import "missing.css";' });
  await edit({ 'one.css': 'p { width: 4px }' });
  await styleOf(page, 'width').toBe('4px');
  await styleOf(page, 'color').toBe(red);

  await expect.poll(() => page.locator('link').count()).toBe(3);
  expect(await wasKept(page)).toBe(true);
});

browserTest('a script hears of new names only, and a chunk can gain and lose its CSS', async () => {
  const view = (sheet) => `${sheet}
    window.runs = (window.runs ?? 0) + 1;
    document.querySelector('p').className = Object.values(s).join(' ');
    import.meta.webpackHot.accept();`;
  const { page, edit } = await open({
    'index.js': lazyEntry(['view']),
    'view.js': view('export const s = {};'),
    'a.module.css': '.a { top: 1px }',
  });
  const runs = () => page.evaluate(() => window.runs);
  await load(page, 'view');

  await edit({ 'view.js': view(`import s from './a.module.css';`) });
  await styleOf(page, 'top').toBe('1px');
  await edit({ 'a.module.css': '.a { top: 2px }' });
  await styleOf(page, 'top').toBe('2px');
  expect(await runs()).toBe(2);

  await edit({ 'a.module.css': '.a { top: 2px } .b, p { left: 1px }' });
  await styleOf(page, 'left').toBe('1px');
  await expect.poll(() => page.getAttribute('p', 'class')).toBe('a-module_a a-module_b');

  await edit({ 'view.js': view('export const s = {};') });
  await styleOf(page, 'left').toBe('auto');
  expect(await wasKept(page)).toBe(true);
});

/** Writes `main.rtl.css` beside `main.css`, as plugins for right-to-left pages do. */
const mirroring = (compiler) =>
  compiler.hooks.thisCompilation.tap('mirror', (compilation) =>
    compilation.hooks.processAssets.tap('mirror', (assets) => {
      const text = assets['main.css'].source().toString().replaceAll('left', 'right');
      compilation.emitAsset('main.rtl.css', new compiler.webpack.sources.RawSource(text));
    }),
  );

const linkings = {
  twice: ['<link rel=stylesheet href=main.css><link rel=stylesheet href="/main.css?v=1">', 'left'],
  'as a preload too': ['<link rel="preload stylesheet" as=style href=main.css>', 'left'],
  'as a file that a plugin made': ['<link rel=stylesheet href=main.rtl.css>', 'right'],
};

for (const [name, [links, side]] of Object.entries(linkings)) {
  browserTest(`no old rule stays when the page links the file ${name}`, async () => {
    const project = createProject({
      'public/index.html': `<!doctype html>${links}<p></p><script src=main.js></script>`,
      'index.js': imports('main.css'),
      'main.css': 'p { top: 1px; left: 1px }',
    });
    const { page, edit } = await serve(project, extracting({ plugins: [mirroring] }));
    const count = await page.locator('link').count();
    await page.evaluate(() => (window.wasKept = true));
    for (const length of ['2px', '3px']) {
      await edit({ 'main.css': `p { left: ${length} }` });
      await styleOf(page, side).toBe(length);
      await styleOf(page, 'top').toBe('auto');
      await expect.poll(() => page.locator('link').count()).toBe(count);
    }
    expect(await wasKept(page)).toBe(true);
  });
}

browserTest(
  'a route that gains its first stylesheet keeps its place before later routes',
  async () => {
    const accepts = 'import.meta.webpackHot.accept(); export {};';
    const { page, edit } = await open({
      'index.js': lazyEntry(['one', 'two']),
      'one.js': accepts,
      'two.js': imports('two.css'),
      'one.css': 'p { color: red; top: 1px }',
      'two.css': 'p { color: green }',
    });
    await load(page, 'one', 'two');
    await edit({ 'one.js': imports('one.css') + accepts });
    await styleOf(page, 'top').toBe('1px');
    await styleOf(page, 'color').toBe(green);
    expect(await wasKept(page)).toBe(true);
  },
);

browserTest('a route that has lost its CSS does not get it back with the next edit', async () => {
  const accepts = 'import.meta.webpackHot.accept(); export {};';
  const { page, edit } = await open({
    'index.js': imports('main.css') + lazyEntry(['one']),
    'one.js': imports('one.css') + accepts,
    'main.css': 'p { top: 1px }',
    'one.css': 'p { left: 1px }',
  });
  await load(page, 'one');
  await edit({ 'one.js': accepts });
  await styleOf(page, 'left').toBe('auto');

  await edit({ 'main.css': 'p { top: 2px }' });
  await styleOf(page, 'top').toBe('2px');
  // A link that is being replaced stays until the new one has loaded.
  await expect.poll(() => page.locator('link').count()).toBe(2);
  expect(await computedStyle(page, 'p', 'left')).toBe('auto');
  expect(await wasKept(page)).toBe(true);
});
