import { browserTest, computedStyle } from '@x/harness/browser';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { copyFixture } from '@x/harness/project';
import { expect } from 'vitest';

browserTest(
  'the demo has its styles, and follows an edit to a Stylus partial without a reload',
  async () => {
    const project = copyFixture('demo');
    const { page, edit } = await serve(project, requireTool(project.path('webpack.config.js')));
    const featured = 'article[class*=featured]';

    expect(await computedStyle(page, '.hero', 'background-color')).toBe('rgb(67, 56, 202)');
    expect(await computedStyle(page, '#cards', 'display')).toBe('flex');
    expect(
      await Promise.all(
        ['outline-width', 'padding-top', 'border-radius'].map((name) =>
          computedStyle(page, featured, name),
        ),
      ),
    ).toEqual(['3px', '28px', '14px']);
    expect(
      await page.evaluate(async () =>
        (await document.fonts.load('700 1em Inter')).map(({ status }) => status),
      ),
    ).toEqual(['loaded']);
    // The card's accent is scoped, so the page's property of that name does not reach it.
    await page.addStyleTag({ content: 'article { --accent: red !important }' });
    expect(await computedStyle(page, featured, 'outline-color')).toBe('rgb(180, 83, 9)');
    const picture = /"(.*)"/.exec(await computedStyle(page, '.hero', 'background-image'))![1];
    expect(await page.evaluate(async (url) => (await fetch(url)).text(), picture)).toBe(
      project.read('src/waves.svg'),
    );

    await page.evaluate('window.samePage = true');
    await edit({ 'src/theme.styl': project.read('src/theme.styl').replace('#4338ca', '#008000') });
    await expect
      .poll(() => computedStyle(page, '.hero', 'background-color'), { timeout: 20_000 })
      .toBe('rgb(0, 128, 0)');
    expect(await page.evaluate('window.samePage')).toBe(true);
  },
);
