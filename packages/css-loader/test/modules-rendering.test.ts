// A scoped stylesheet renders as the same stylesheet does unscoped.
import { browserTest, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { buildModule } from './sheets';

const spin = '@keyframes spin { from, to { z-index: 7 } }';
const animated = `${spin} .a { --effect: spin; animation: var(--effect) 99s }`;
const areas = '.a { display: grid; grid-template: "nav main" / 10px 60px }';
const lines = 'display: grid; grid-template-columns: 10px [--main-start] 60px [--main-end]';
const grid = { grid: true };
const dashed = { dashedIdents: true };

/** The CSS for `<div class="a"><p class="b">`, its options, and what the two elements then have. */
const cases: [string, object, object][] = [
  [`${animated} @container style(--effect: spin) { .b { order: 1 } }`, {}, { z: '7', order: '1' }],
  [
    `${animated} @container STYLE((--no: 1) or (--effect /**/ : spin)) { .b { order: 1 } }`,
    dashed,
    { z: '7', order: '1' },
  ],
  [`${animated} .b { order: if(style(--effect: spin): 1; else: 2) }`, {}, { z: '7', order: '1' }],
  [
    `${animated} .a { --copy: var(--effect) } @container style(--copy: spin) { .b { order: 1 } }`,
    {},
    { z: '7', order: '1' },
  ],
  [
    `${spin} .a { --my-animation: spin; animation: var(--my-animation) 99s }
     @container style(--my-animation: spin) { .b { order: 1 } }`,
    {},
    { z: '7', order: '1' },
  ],
  [`${animated} .b { font-family: var(--effect) }`, {}, { z: '7', font: 'spin' }],
  [`${animated} .b { --f: var(--effect); font-family: var(--f) }`, {}, { z: '7', font: 'spin' }],
  [
    `${animated} ${areas.replace('main', 'spin')} .b { grid-area: var(--effect) }`,
    dashed,
    { z: '7', width: '60px' },
  ],
  [
    `${animated} @property --effect { syntax: "spin | none"; inherits: true; initial-value: none }`,
    {},
    { z: '7' },
  ],
  [
    `@property --area { syntax: "nav | main | <length>"; inherits: false; initial-value: main }
     ${areas} .b { grid-area: var(--area) }`,
    grid,
    { width: '60px' },
  ],
  [
    `${areas} .a { --at: main } .b { grid-area: var(--at) }
     @container style(--at: main) { .b { order: 1 } }`,
    grid,
    { width: '60px', order: '1' },
  ],
  [`.a { ${lines} } .b { grid-column: --main }`, dashed, { width: '60px' }],
  [`.a { ${lines} } .b { grid-column: --main }`, { ...dashed, ...grid }, { width: '60px' }],
  [
    `${areas.replace('main', '--main')} .b { grid-column: --main-start / --main-end }`,
    dashed,
    { width: '60px' },
  ],
];

/** Runs in the page. Each case has a document of its own. */
function render(sheets) {
  return sheets.map(({ css, a, b }) => {
    const frame = document.body.appendChild(document.createElement('iframe')).contentWindow!;
    frame.document.body.innerHTML = `<style>${css}</style><div class="${a}"><p class="${b}">`;
    const style = (tag) => frame.getComputedStyle(frame.document.querySelector(tag));
    const { order, width, fontFamily: font } = style('p');
    return { z: style('div').zIndex, order, width, font };
  });
}

browserTest('names that pass through custom properties and grid lines', async () => {
  const project = createProject({
    ...Object.fromEntries(cases.map(([css], index) => [`${index}.css`, css])),
    'index.js': `module.exports = [${cases.map((_, index) => `require("./${index}.css")`)}];`,
  });
  const rules = cases.map(([, modules], index) => ({
    test: project.path(`${index}.css`),
    loader: '@x/css-loader',
    options: { modules },
  }));
  const result = await build(project, { module: { rules } });
  expect([result.errors, result.warnings]).toEqual([[], []]);
  const scoped = result
    .execute<any[]>()
    .map(({ default: list, a, b }) => ({ css: `${list}`, a, b }));
  const unscoped = cases.map(([css]) => ({ css, a: 'a', b: 'b' }));
  const page = await openBuild(result);
  const expected = await page.evaluate(render, unscoped);
  expect(expected).toMatchObject(cases.map(([, , shown]) => shown));
  expect(await page.evaluate(render, scoped)).toEqual(expected);
});

browserTest('the type and the class of a view transition', async () => {
  const { css, result } = await buildModule(
    `@view-transition { navigation: auto; types: --slide }
     html:active-view-transition-type(--slide) { order: 1; view-transition-class: --page }
     ::view-transition-group(*.--page) { order: 2 }`,
    {},
    dashed,
  );
  const page = await openBuild(result);
  const orders = await page.evaluate(async (text) => {
    const tag = document.head.appendChild(document.createElement('style'));
    tag.textContent = text;
    const types = [...tag.sheet!.cssRules[0].types];
    await document.startViewTransition({ types, update() {} }).ready;
    const orderOf = (pseudo) => getComputedStyle(document.documentElement, pseudo).order;
    return [orderOf(null), orderOf('::view-transition-group(root)')];
  }, css);
  expect(orders).toEqual(['1', '2']);
});

test('keyframes stay local unless their name is also read as text, and are exported', async () => {
  const queried = await buildModule(`${animated} @container style(--effect: spin) {}`);
  expect(queried.names.spin).toBe('H_spin');
  const asText = await buildModule(`${animated} .b { font-family: var(--effect) }`);
  expect(asText.names.spin).toBe('spin');
});
