import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { browserTest, newPage } from '@x/harness/browser';
import { repository, requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { lower, needsLowering, runSteps } from '@x/lowering/lower';
import { neededSteps } from '@x/lowering/needs/needs';
import { baselineTargets, projectTargets, targetsFor } from '@x/lowering/targets';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';

const file = '/app/a.css';
const targets = (query) => targetsFor(query, repository);
const lowered = (css, query) => lower({ css, file }, targets(query)).css;
const squeezed = (css) =>
  css
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1')
    .replaceAll(';}', '}');

const onlyPrefixed =
  '@supports (-webkit-backdrop-filter:inherit) and (not (backdrop-filter:inherit))';
const bothNames = 'transition:backdrop-filter 1s, -webkit-backdrop-filter 1s';

test.each([
  ['safari 15', 'a{user-select:none}', 'a{-webkit-user-select:none;user-select:none}'],
  [
    'safari 17',
    'a{transition:backdrop-filter 1s}',
    `a{transition:-webkit-backdrop-filter 1s;transition:backdrop-filter 1s}${onlyPrefixed}{a{${bothNames}}}`,
  ],
  [
    'safari 17.5',
    'a{transition:backdrop-filter 1s;top:0;transition-delay:2s;&:hover{transition:none}}',
    'a{transition:-webkit-backdrop-filter 1s;transition:backdrop-filter 1s;top:0;transition-delay:2s;' +
      `${onlyPrefixed}{${bothNames};transition-delay:2s}&:hover{transition:none}}`,
  ],
  [
    'safari 17',
    '@supports (user-select:none){}',
    '@supports ((-webkit-user-select: none) or (user-select: none)){}',
  ],
  ['firefox 50', 'a::placeholder{top:0}', 'a::-moz-placeholder{top:0}a::placeholder{top:0}'],
  [
    'chrome 100',
    'a{color:oklch(0% 0 0)!important}',
    'a{color:rgb(0, 0, 0)!important;color:oklch(0% 0 0)!important}',
  ],
  [
    'chrome 100',
    'a{color:color-mix(in srgb,red,blue)}',
    'a{color:rgb(128, 0, 128);color:color-mix(in srgb,red,blue)}',
  ],
  [
    'ie 11',
    'a{border:0 solid rgb(1 2 3/50%)}',
    'a{border:0 solid rgba(1, 2, 3, 0.5);border:0 solid rgb(1 2 3/50%)}',
  ],
  ['safari 13', 'a{inset:0 auto}', 'a{top:0;right:auto;bottom:0;left:auto;inset:0 auto}'],
  [
    'safari 13',
    'a{top:clamp(1px,2vw,3px)}',
    'a{top:max(1px, min(2vw, 3px));top:clamp(1px,2vw,3px)}',
  ],
  ['safari 16', 'a{top:0;b{top:1px}}', 'a{top:0}a b{top:1px}'],
  ['safari 16', 'a{&[lang|=en]{top:0}}', 'a[lang|=en]{top:0}'],
  ['safari 16', '@media (width>=1px){a{top:0}}', '@media (min-width:1px){a{top:0}}'],
  [
    'chrome 130',
    '@custom-media --s (width<1px);@media (--s){a{top:0}}',
    '@media (width<1px){a{top:0}}',
  ],
  [
    'safari 16',
    '@custom-media --s (width>=1px);@media (--s){a{top:0}}',
    '@media (min-width:1px){a{top:0}}',
  ],
  ['chrome 130', '@custom-selector :--h h1,h2;:--h a{top:0}', ':is(h1,h2) a{top:0}'],
  ['defaults', '@scope (a){& b{top:0}}i{b{top:0}}', '@scope (a){& b{top:0}}i b{top:0}'],
  ['defaults', 'i{b{@scope (a){u{p &{top:0}}}}}', 'i b{@scope (a){u{p &{top:0}}}}'],
  ['defaults', '& a{b{top:0}}i{b{top:0}}', '& a{b{top:0}}i b{top:0}'],
])('for %s, %s becomes %s, and then stays', (query, css, expected) => {
  const once = lowered(css, query);
  expect(squeezed(once)).toBe(expected);
  expect(lowered(once, query)).toBe(once);
});

test.each([
  ['safari 17', '@supports (-moz-user-select:none) or (user-select:none){}'],
  ['defaults', 'a{display:-webkit-box;-webkit-box-orient:vertical;flex-direction:column}'],
  ['defaults', 'a{color:red;color:oklch(0% 0 0);--a:oklch(0% 0 0);background:oklch(var(--l) 0 0)}'],
  [
    'defaults',
    'a{inset:1px red;filter:progid:a(b=#80000000);content:"#abcd";mask-type:url(#abcd)}',
  ],
  ['chrome 130', 'a{b{inset:0;color:oklch(0% 0 0)}}@media (width>1px){a{top:0}}'],
])('for %s, %s stays', (query, css) => {
  expect(lower({ css, file }, targets(query))).toEqual({ css, warnings: [] });
});

test('definitions may come from another file, and a name without one is reported', () => {
  const css = 'a{top:0}\n@media (--s){:--h{top:0}}';
  const definitions = '@custom-media --s print;@custom-selector :--h h1;';
  expect(squeezed(lower({ css, file, definitions }, targets('chrome 130')).css)).toBe(
    'a{top:0}@media print{:is(h1){top:0}}',
  );
  expect(lower({ css, file }, targets('chrome 130')).warnings).toEqual([
    { message: expect.stringContaining('"--s" is not defined'), line: 2, column: 9 },
  ]);
});

test('a syntax error is a warning with its place, and the text stays', () => {
  const css = 'a{top:0}\nb{user-select:none;oops}';
  expect(lower({ css, file }, targets('safari 15'))).toEqual({
    css,
    warnings: [{ message: expect.stringContaining('Unknown word'), line: 2, column: 20 }],
  });
});

test('the map leads through an earlier one', async () => {
  const map = { version: 3, sources: ['/app/a.scss'], names: [], mappings: 'AAAA;AASA' };
  const result = lower({ css: 'a{top:0}\nb{user-select:none}', file, map }, targets('safari 15'));
  expect(await originOf(result.css, result.map, '-webkit')).toMatchObject({
    source: '/app/a.scss',
    line: 10,
  });
});

test("targets are the project's Browserslist, if it has one", () => {
  const { root } = createProject({ '.browserslistrc': 'safari 15' });
  expect(projectTargets(root)?.browsers).toEqual(['safari 15']);
  expect(projectTargets(createProject({}).root)).toBeUndefined();
});

test('the check depends on the targets', () => {
  const css = `@media print { a { display: flex; align-items: stretch; text-decoration: none;
    -webkit-user-select: none; -moz-user-select: none; user-select: none; inset: 0 } }`;
  expect(needsLowering(css, baselineTargets(repository))).toBe(false);
  expect(needsLowering(css, targets('safari 8'))).toBe(true);
});

test('a sheet that needs nothing loads no library, and one that needs a missing one names it', () => {
  const project = createProject({});
  const entryPoints = [path.join(repository, 'packages/lowering/src/lower.ts')];
  const tsconfig = path.join(repository, 'tsconfig.base.json');
  buildSync({
    entryPoints,
    tsconfig,
    bundle: true,
    packages: 'external',
    platform: 'node',
    outfile: project.path('lower.cjs'),
  });
  const script = `const { lower } = require('./lower.cjs');
    const targets = { browsers: ['safari 15'], folder: '/' };
    require('node:module')._resolveFilename = () => { throw new Error('not installed'); };
    const run = (css) => lower({ css, file: 'a.css' }, targets).warnings;
    console.log(JSON.stringify([run('a{top:0}'), run('a{user-select:none}')]));`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: project.root });
  expect(JSON.parse(`${output}`)).toEqual([
    [],
    [{ message: expect.stringContaining('npm install --save-dev postcss@8 autoprefixer@10') }],
  ]);
});

describe.each(['baseline widely available', 'defaults', 'ie 10, safari 6, firefox 20, chrome 20'])(
  'for %s',
  (query) => {
    const sheets = [
      '@picocss/pico/css/pico.css',
      'purecss/build/pure.css',
      'spectre.css/dist/spectre.css',
    ];

    test.each(sheets)(
      'the shortcuts give what the plain path gives for %s, once and for all',
      (name) => {
        const published = fs.readFileSync(path.join(repository, 'node_modules', name), 'utf8');
        const css = published.replace(/^\s*-(?:moz|ms)-[\w-]+:.*;$/gm, '');
        const steps = [...new Set([...neededSteps(css, targets(query)), 'prefixes'])];
        const once = lowered(css, query);
        expect(once).toBe(runSteps({ css, file }, steps, targets(query)).css);
        expect(lowered(once, query)).toBe(once);
      },
    );
  },
);

test('the check finds all that Autoprefixer knows. If not, run scripts/prefix-table.mjs', () => {
  const examples = {
    'display-flex': 'a{display:flex}',
    'display-grid': 'a{display:grid}',
    'filter-function': 'a{background:filter(a)}',
    '@resolution': '@media (min-resolution:2dppx){}',
    calc: 'a{top:calc(1px)}',
  };
  function exampleOf(name, [property] = []) {
    if (/^[:@]/.test(name)) return `${name} a{}`;
    return property ? `a{${property}:${name}(a)}` : `a{${name}:a}`;
  }
  const byBrowser = {};
  const missed = Object.entries(requireTool('autoprefixer/data/prefixes')).flatMap(
    ([name, { browsers, props }]) =>
      browsers
        .map((browser) => browser.split(' ', 2).join(' '))
        .filter((browser) => {
          byBrowser[browser] ??= { browsers: [browser], folder: repository };
          return !neededSteps(
            examples[name] ?? exampleOf(name, props),
            byBrowser[browser],
          ).includes('prefixes');
        })
        .map((browser) => `${name} in ${browser}`),
  );
  expect(missed).toEqual([]);
});

browserTest('Chromium computes the same styles with and without lowering', async () => {
  const css = `
    div { transition: transform 1s, mask 2s; display: flex; flex-direction: column; inset: 1px 2px;
      width: clamp(10px, 50%, 30px); color: oklch(60% 0.2 20); user-select: none;
      & > p, #other { top: 1px; @media (width >= 1px) { left: 1px } }
      background: linear-gradient(to top, #ff000080, color-mix(in oklch, #36c, black 40%)) }
    div p { top: 2px; display: -webkit-box; -webkit-box-orient: vertical; flex-direction: row }
    @scope (div) { & p { right: 1px } } body div p { right: 2px }
    @scope (div) { p { body & { bottom: 1px } } }`;
  const page = await newPage();
  async function stylesWith(text) {
    await page.setContent(`<style>${text}</style><div><p>`);
    return page.locator('div, p').evaluateAll((elements) =>
      elements.map((element) => {
        const style = getComputedStyle(element);
        // The oldest flexbox has properties of its own, which do nothing beside `display: flex`.
        const names = [...style].filter(
          (name) => !name.startsWith('-webkit-box') || style.display.includes('box'),
        );
        return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
      }),
    );
  }
  const expected = await stylesWith(css);
  expect(expected[1]).toMatchObject({ left: '1px', '-webkit-box-orient': 'vertical' });
  for (const query of ['defaults', 'safari 8, ie 11']) {
    expect(lowered(css, query)).not.toBe(css);
    expect(await stylesWith(lowered(css, query))).toEqual(expected);
  }
});

browserTest('a transition reaches a property that the browser has only with a prefix', async () => {
  const css = 'p { transition: mask-border 1s; transition-delay: 2s } a { transition: mask 1s }';
  const page = await newPage();
  await page.setContent(`<style>${lowered(css, 'chrome 100')}</style><p></p><a></a>`);
  const transitions = await page
    .locator('p, a')
    .evaluateAll((elements) => elements.map((each) => getComputedStyle(each).transition));
  expect(transitions).toEqual([expect.stringContaining('-webkit-mask-box-image 1s 2s'), 'mask 1s']);
});
