// A stylesheet that fails to build, and is then corrected, under the real dev server.
import { browserTest, computedStyle } from '@x/harness/browser';
import { serve } from '@x/harness/dev-server';
import { createProject } from '@x/harness/project';
import { expect } from 'vitest';

const soon = { timeout: 20_000 };
const html = '<!doctype html><p></p><script src="main.js"></script>';
const reportsHash = 'window.hash = () => __webpack_hash__;';

const cases = {
  Sass: { file: 'a.scss', chain: ['@x/css-loader', '@x/sass-loader'] },
  'Less, lazily in one tag': {
    file: 'a.less',
    chain: ['@x/css-loader', '@x/less-loader'],
    options: { injectType: 'lazySingletonStyleTag' },
  },
  'Stylus, through css-loader': { file: 'a.styl', chain: ['css-loader', '@x/stylus-loader'] },
};

for (const [name, { file, chain, options = {} }] of Object.entries(cases)) {
  browserTest(`the only stylesheet comes back after an error: ${name}`, async () => {
    const script = options.injectType
      ? `import styles from './${file}'; styles.use();`
      : `import './${file}';`;
    const project = createProject({
      'public/index.html': html,
      'index.js': script + reportsHash,
      [file]: 'p { top: 1px }',
    });
    const use = [{ loader: '@x/style-loader', options }, ...chain];
    const { page, edit, lastBuild } = await serve(project, {
      module: { rules: [{ test: /\.(scss|less|styl)$/, use }] },
    });
    await page.evaluate('window.wasKept = true');
    const hash = () => page.evaluate('hash()').catch(() => undefined);

    for (const top of ['2px', '3px']) {
      await edit({ [file]: 'p { top: (' });
      expect(lastBuild().hasErrors()).toBe(true);

      await edit({ [file]: `p { top: ${top} }` });
      await expect.poll(hash, soon).toBe(lastBuild().hash);
      await expect.poll(() => computedStyle(page, 'p', 'top'), soon).toBe(top);
      expect(await page.locator('style').count()).toBe(1);
    }
    expect(await page.evaluate('window.wasKept')).toBe(true);
  });
}
