import { browserTest, computedStyle } from '@x/harness/browser';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect } from 'vitest';
import { cssLoaders, rulesFor, tagTexts } from './pages';

const soon = { timeout: 20_000 };

const files = {
  'public/index.html':
    '<!doctype html><link rel="stylesheet" href="main.css"><p></p><script src="main.js"></script>',
  'index.js':
    'import "./view.js"; import "./last.css"; import.meta.webpackHot.accept("./view.js");',
  'view.js':
    'import * as styles from "./a.module.css"; window.runs = (window.runs ?? 0) + 1; ' +
    'window.styles = styles; document.querySelector("p").className = styles.k;',
  'a.module.css': '.k { top: 1px }',
  'b.css': 'b {}',
  'last.css': 'i {}',
};

describe.each(cssLoaders)('in front of %s', (css) => {
  browserTest(
    'styles change in place, and importers run again only when the names change',
    async () => {
      const project = createProject(files);
      const { page, edit } = await serve(project, { module: { rules: rulesFor(css) } });
      const expectAfter = async (change, tags, runs) => {
        await edit(change);
        await expect.poll(() => tagTexts(page), soon).toEqual(tags);
        await expect.poll(() => page.evaluate('runs'), soon).toBe(runs);
      };
      await expectAfter({ 'a.module.css': '.k { top: 2px }' }, ['.H_k { top: 2px }', 'i {}'], 1);
      await expectAfter(
        { 'a.module.css': '@import "b.css"; .k { top: 3px }' },
        ['b {}', '.H_k { top: 3px }', 'i {}'],
        1,
      );
      await expectAfter(
        { 'b.css': 'b { top: 0 }' },
        ['b { top: 0 }', '.H_k { top: 3px }', 'i {}'],
        1,
      );
      await expectAfter({ 'a.module.css': '.k {} .more {}' }, ['.H_k {} .H_more {}', 'i {}'], 2);
      expect(await page.evaluate('styles.more')).toBe('H_more');
      await edit({ 'a.module.css': '.k .x { composes: broken }' });
      await expectAfter(
        { 'a.module.css': '.k { top: 4px } .more {}' },
        ['.H_k { top: 4px } .H_more {}', 'i {}'],
        2,
      );
      await expectAfter({ 'view.js': 'window.runs++; export {};' }, ['i {}'], 3);
    },
  );

  browserTest('a lazy sheet is updated, and the importer can still free it', async () => {
    const project = createProject({
      ...files,
      'index.js': 'import styles from "./b.css"; window.styles = styles.use();',
    });
    const { page, edit } = await serve(project, {
      module: { rules: rulesFor(css, { injectType: 'lazySingletonStyleTag' }) },
    });
    await edit({ 'b.css': 'b { top: 0 }' });
    await expect.poll(() => tagTexts(page), soon).toEqual(['b { top: 0 }']);
    await page.evaluate('styles.unuse()');
    expect(await tagTexts(page)).toEqual([]);
  });
});

for (const front of ['style-loader', 'mini-css-extract-plugin']) {
  browserTest(`our CSS loader is replaced hot behind ${front}`, async () => {
    const Extract = requireTool('mini-css-extract-plugin');
    const extracts = front !== 'style-loader';
    const rules = [{ test: /\.css$/, use: [extracts ? Extract.loader : front, '@x/css-loader'] }];
    const { page, edit } = await serve(createProject(files), {
      module: { rules },
      plugins: extracts ? [new Extract()] : [],
    });
    await page.evaluate('window.samePage = true');
    await edit({ 'a.module.css': '.k { top: 2px }' });
    await expect.poll(() => computedStyle(page, 'p', 'top'), soon).toBe('2px');
    expect(await page.evaluate('[window.samePage, runs]')).toEqual([true, 1]);
  });
}
