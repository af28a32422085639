import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { describe, expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');

async function built(files, options?, config = {}, host?) {
  const project = files.root ? files : createProject(files);
  const result = await build(project, { ...config, plugins: [new StylesPlugin(options)] }, host);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

const cssOf = (result) => result.read(result.assets.includes('main.css') ? 'main.css' : 'main.js');
const filtered = { 'index.js': "import './a.scss';", 'a.scss': 'p { backdrop-filter: blur(1px) }' };
const prefixes = (result) => cssOf(result).match(/-webkit-backdrop-filter/g)?.length ?? 0;
const oldSafari = { '.browserslistrc': 'safari 15' };

describe.each(['development', 'production'])('in %s', (mode) => {
  test('prefixes are added once, beside a PostCSS config too, unless lower is off', async () => {
    const plugin = "{ postcssPlugin: 'mine', Once: (root) => root.append('i { top: 7px }') }";
    const config = { 'postcss.config.js': `module.exports = { plugins: [${plugin}] };` };
    const result = await built({ ...filtered, ...oldSafari, ...config }, undefined, { mode });
    expect(prefixes(result)).toBe(1);
    expect(cssOf(result)).toContain('7px');
    expect(prefixes(await built({ ...filtered, ...oldSafari }, { postcss: false }, { mode }))).toBe(
      1,
    );
    expect(prefixes(await built({ ...filtered, ...oldSafari }, { lower: false }, { mode }))).toBe(
      0,
    );
  });

  for (const host of ['webpack', '@rspack/core']) {
    browserTest(`custom media and selectors work across files, on ${host}`, async () => {
      const files = {
        'index.js': `import './a.css'; import s from './b.module.css';
          document.querySelector('p').className = s.card;`,
        'a.css': '@import "./names.css"; @media (--wide) { :--text { top: 1px } }',
        'names.css': '@import url(./deep.css); @custom-selector :--text p, li;',
        'deep.css': '@custom-media --wide (width > 10px);',
        'shared.css': '@custom-media --any (width > 0px); @custom-media --tiny (width < 2px);',
        'b.module.css': `.base { bottom: 4px }
          .card { composes: base; @media (--any) { left: 2px } @media (--tiny) { right: 3px } }`,
        ...oldSafari,
      };
      const result = await built(files, { lower: { definitions: ['shared.css'] } }, { mode }, host);
      const page = await openBuild(result, { body: '<p>' });
      expect(await computedStyle(page, 'p', 'inset')).toBe('1px auto 4px 2px');
    });
  }
});

test('a missing file of definitions is an error that names the option', async () => {
  const files = { 'index.js': "import './a.css';", 'a.css': '@media (--wide) { p { top: 0 } }' };
  const plugins = [new StylesPlugin({ lower: { definitions: ['nope.css'] } })];
  const { errors } = await build(createProject(files), { plugins });
  expect(errors.join()).toContain('"lower.definitions" of StylesPlugin names "nope.css"');
});

test('without a Browserslist, the targets are Baseline widely available', async () => {
  const files = {
    'index.js': "import './a.css';",
    'a.css': 'p { user-select: none; display: flex }',
  };
  const css = cssOf(await built(files));
  expect(css).toContain('-webkit-user-select');
  expect(css).not.toMatch(/-ms-|-webkit-box/);
});

test('a custom media query that is not defined gets a warning with its place', async () => {
  const project = createProject({
    'index.js': "import './a.css';",
    'a.css': '\n@media (--gone) { p { top: 0 } }',
  });
  const { warnings } = await build(project, { plugins: [new StylesPlugin()] });
  expect(warnings).toEqual([expect.stringMatching(/a\.css:2:\d+: .*"--gone" is not defined/)]);
});

test('a watcher follows the Browserslist, and recovers from a wrong one', async () => {
  const project = createProject({ ...filtered, '.browserslistrc': 'no such browser' });
  const watcher = await watch(project, { plugins: [new StylesPlugin()] });
  expect(watcher.first.errors).toEqual([expect.stringContaining('no such browser')]);
  const target = (query) => watcher.after(() => project.write({ '.browserslistrc': query }));
  expect(prefixes(await target('safari 15'))).toBe(1);
  expect(prefixes(await target('chrome 120'))).toBe(0);
});

test('the disk cache gives no CSS that was made for other browsers', async () => {
  const project = createProject(filtered);
  const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
  const counts = [];
  for (const query of ['chrome 120', 'safari 15']) {
    process.env.BROWSERSLIST = query;
    const result = await built(project, undefined, { cache }).finally(
      () => delete process.env.BROWSERSLIST,
    );
    counts.push(prefixes(result));
  }
  expect(counts).toEqual([0, 1]);
});

test('a PostCSS 7 in the project is not used', async () => {
  const files = {
    ...filtered,
    ...oldSafari,
    'postcss.config.js': `module.exports = { plugins: [{ postcssPlugin: 'mine', Once: (root) => root.append('i { top: 7px }') }] };`,
    'node_modules/postcss/package.json': '{ "name": "postcss", "version": "7.0.39" }',
    'node_modules/postcss/index.js': 'throw new Error("PostCSS 7 was loaded");',
  };
  const result = await built(files);
  expect(cssOf(result)).toContain('7px');
  expect(prefixes(result)).toBe(1);
});

browserTest('the names in a :global block stay global when nesting is flattened', async () => {
  const files = {
    'index.js': `import s from './a.module.css'; document.body.className = 'dark ' + s.card;`,
    'a.module.css': `:global { .a { .dark & { top: 1px } } .a, .other { .b& { left: 2px } } }
      .card { :global { .a, .other { &[title='.x'].b { right: 3px } } } }
      :global { .a { :local(.card) & { bottom: 4px } } }`,
    ...oldSafari,
  };
  const result = await built(files, undefined, { mode: 'production' });
  expect(cssOf(result)).not.toContain('&');
  const page = await openBuild(result, { body: '<p class="a b" title=".x">' });
  expect(await computedStyle(page, 'p', 'inset')).toBe('1px 3px 4px 2px');
});

test('a :global without brackets reaches no further when nesting is flattened', async () => {
  const files = {
    'index.js': "export { default } from './a.module.css';",
    'a.module.css': `.card { :global .dark & { top: 1px } }
      :global .page .wide { .inner { top: 2px } }
      .list :global .row :local .cell { &:hover { top: 3px } }`,
    ...oldSafari,
  };
  const options = { css: { localIdentName: 'my-[local]' } };
  const [flat, nested] = [
    await built(files, options),
    await built(files, { ...options, lower: false }),
  ];
  expect(flat.execute().default).toEqual(nested.execute().default);
  expect(cssOf(flat)).toContain('.dark .my-card');
  expect(cssOf(flat)).toContain(':is(.my-list .row .my-cell):hover');
});
