import { browserTest, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { serve } from '@x/harness/dev-server';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { openPage, rulesFor, tagTexts } from './pages';

const selectors = async (page) =>
  (await tagTexts(page)).map((text) => /[a-z]+(?= \{)/.exec(text)![0]).join(' ');

browserTest('after each hot update, the tags are in the order of a reload', async () => {
  const view = (...names) => names.map((name) => `import "./${name}.css";`).join('');
  const project = createProject({
    'public/index.html': '<!doctype html><script src="main.js"></script>',
    'index.js': `import "./view.js"; import "./z.css"; import.meta.webpackHot.accept("./view.js");`,
    'view.js': `${view('a.module', 'b.module')} import("./late.css");`,
    ...Object.fromEntries(['c', 'd', 'z', 'late'].map((name) => [`${name}.css`, `${name} {}`])),
    'a.module.css': '.a {}',
    'b.module.css': '.b {}',
    'n.module.css': '.n {}',
  });
  const { page, edit } = await serve(project, { module: { rules: rulesFor('@x/css-loader') } });
  const expectOrder = (order) =>
    expect.poll(() => selectors(page), { timeout: 20_000 }).toBe(order);
  await expectOrder('a b z late');
  await page.evaluate('window.samePage = true');
  for (const [change, order] of [
    [{ 'a.module.css': '.a { composes: n from "./n.module.css" }' }, 'n a b z late'],
    [{ 'a.module.css': '.a { composes: b from "./b.module.css" }' }, 'b a z late'],
    [{ 'a.module.css': '@import "c.css"; @import "z.css"; .a {}' }, 'c z a b late'],
    [{ 'c.css': '@import "d.css"; c {}' }, 'd c z a b late'],
    [{ 'a.module.css': '@import "c.css"; @import "d.css"; .a {}' }, 'c d a b z late'],
    [{ 'view.js': `${view('d', 'b.module', 'n.module')} import("./late.css");` }, 'd b n z late'],
  ] as const) {
    await edit(change);
    await expectOrder(order);
  }
  expect(await page.evaluate('window.samePage')).toBe(true);
  await page.reload();
  await expectOrder('d b n z late');
});

browserTest('a file that two rules import gets the attributes of each', async () => {
  const project = createProject({
    'index.js': 'import "./print.css"; import "./page.css";',
    'print.css': '@import "./base.css"; a {}',
    'page.css': '@import "./base.css"; b {}',
    'base.css': 'i {}',
  });
  const [forPrint] = rulesFor('@x/css-loader', { attributes: { media: 'print' } });
  const oneOf = [{ ...forPrint, test: /print\.css$/ }, ...rulesFor('@x/css-loader')];
  const page = await openBuild(await build(project, { module: { rules: [{ oneOf }] } }));
  const media = '[...document.querySelectorAll("style")].map((t) => t.media + " " + t.textContent)';
  expect(await page.evaluate(media)).toEqual(['print i {}', 'print a {}', ' i {}', ' b {}']);
});

browserTest('as an event handler, use() ignores its argument', async () => {
  const files = { 'index.js': 'export { default } from "./a.css";', 'a.css': 'a {}' };
  const options = { injectType: 'lazyStyleTag' };
  const page = await openPage('@x/css-loader', files, options, { body: '<p>on</p><b>off</b>' });
  await page.evaluate(`document.querySelector('p').onclick = entry.default.use;
    document.querySelector('b').onclick = entry.default.unuse; 0`);
  await page.click('p');
  expect(await tagTexts(page, 'document.head')).toEqual(['a {}']);
  await page.click('b');
  expect(await tagTexts(page)).toEqual([]);
  await page.evaluate('entry.default.use(null); 0');
  expect(await tagTexts(page, 'document.head')).toEqual(['a {}']);
});

test.each(['development', 'production'])(
  'after Babel’s CommonJS transform, in %s',
  async (mode) => {
    const project = createProject({
      'index.js': 'import s, { k } from "./a.module.css"; export const seen = [s.k, k];',
      'a.module.css': '.k {}',
    });
    const [rule] = rulesFor('@x/css-loader');
    const plugins = [requireTool.resolve('@babel/plugin-transform-modules-commonjs')];
    const use = [{ loader: 'babel-loader', options: { plugins } }, ...rule.use];
    const result = await build(project, { mode, module: { rules: [{ ...rule, use }] } } as any);
    expect(result.execute<any>().seen).toEqual(['H_k', 'H_k']);
  },
);

describe.each(['webpack', '@rspack/core'])('under type javascript/esm, on %s', (host) => {
  const files = {
    'index.js': 'export { a } from "./a.module.css"; export { default } from "./list.pcss";',
    'a.module.css': '.a { composes: b from "./b.module.css"; c: url(c.png) }',
    'b.module.css': '@import "c.css" print; .b {}',
    'c.css': 'c {}',
    'c.png': '',
    'list.pcss': '@import "c.css" print; l { c: url(c.png) }',
  };

  // The peer's module for an imported file does not run under that type.
  const withoutImport = { ...files, 'b.module.css': '.b {}', 'a.module.css': '.a {}' };

  for (const [css, given, name, order] of [
    ['@x/css-loader', files, 'H_a H_b', 'print b a'],
    ['css-loader', withoutImport, 'H_a', 'a'],
  ] as const) {
    browserTest(`in front of ${css}`, async () => {
      const lists = { test: /\.pcss$/, loader: '@x/css-loader' };
      const rules = [...rulesFor(css), lists].map((rule) => ({ ...rule, type: 'javascript/esm' }));
      const { HotModuleReplacementPlugin } = requireTool(host);
      const config = { module: { rules }, plugins: [new HotModuleReplacementPlugin()] };
      const page = await openBuild(await build(createProject(given), config, host));
      expect(await page.evaluate('[entry.a, entry.default.length]')).toEqual([name, 2]);
      expect(await selectors(page)).toBe(order);
    });
  }
});
