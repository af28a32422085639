import { browserTest, newPage } from '@x/harness/browser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findDeadRules, withoutRemovals } from '../src/removal/dead-rules';
import { parseRules } from '../src/removal/rule-tree';

const unused = { classes: new Set(['x', 'y', 'a:b']), keyframes: new Set(['k', 'l']) };

const pruned = (css) => withoutRemovals(css, findDeadRules(css, parseRules(css), unused));

describe('with .x and .y unused', () => {
  test.each([
    '.x{top:0}',
    '.a.x{top:0}',
    '.x .a,.a>.y{top:0}',
    '.\\78{top:0}',
    '.a\\:b{top:0}',
    ':is(.x,.y) a{top:0}',
    '.a:has(>.x){top:0}',
    ':where(:is(.x)){top:0}',
    'a:nth-child(2n + 1 of .x){top:0}',
    '.x:not(.a){top:0}',
    '.x{.a{top:0}&:hover{top:0}.a &{top:0}@media print{top:0}}',
    '.x{--v:{a:b};content:"}";background:url(a})}',
    '@media print{@supports (top:0){.x{top:0}}}',
    '@keyframes k{to{top:0}}.x{animation:k 1s}',
    '@-webkit-keyframes "k"{to{top:0}}',
  ])('%s goes', (css) => {
    expect(pruned(`${css}.a{left:0}`)).toBe('.a{left:0}');
  });

  test.each([
    '.xx,.a-x,#x,x{top:0}',
    ':not(.x){top:0}',
    ':is(.x,.a){top:0}',
    ':is(:not(.x)){top:0}',
    '[href=".x"],[a="] .x"]{top:0}',
    '.a/* .x */{top:0}',
    '::view-transition-group(*.x){top:0}',
    'a:nth-child(1 of .x,.a){top:0}',
    '.x{:not(&){top:0}}',
    '.x{:is(&,.a){top:0}}',
    '.x{@layer first{top:0}}',
    '.x,.a{&.b{top:0}}',
    '.x::-moz-focus-inner,.a{top:0}',
    '@unknown{.x{top:0}}',
    '@scope (.a) to (.x){.b{top:0}}',
    '.x{top:0}@namespace a "b";',
    '@keyframes k{to{top:0}}.a{animation:1s k}',
    '@keyframes k{to{top:0}}.a{--name:k}',
    '@keyframes m{to{top:0}}',
  ])('%s stays', (css) => {
    expect(pruned(css)).toBe(css);
  });

  test.each([
    ['.x,.a{top:0}', '.a{top:0}'],
    ['.a,.x:hover,.b,.y::before,.x{top:0}', '.a,.b{top:0}'],
    ['.a{top:0;.x{top:1px}left:0}', '.a{top:0;left:0}'],
    ['.a{@media print{top:0;.x{top:1px}}}', '.a{@media print{top:0;}}'],
    ['@layer one{.x{top:0}}', '@layer one{}'],
    ['@scope (.a){@media print{top:0;.x{top:0}}}', '@scope (.a){@media print{top:0;}}'],
    ['/*! licence */.x{top:0}', '/*! licence */'],
    ['\ufeff.x{top:0}', '\ufeff'],
  ])('%s becomes %s', (css, expected) => {
    expect(pruned(css)).toBe(expected);
  });

  test('deep nesting does not overflow the stack', () => {
    const css = `${'.a{'.repeat(20_000)}${'}'.repeat(20_000)}${':is('.repeat(9000)}.a{}`;
    expect(pruned(css) === css).toBe(true);
  });
});

const { sheet } = fc.letrec((tie) => {
  const depth = { depthSize: 'small', maxDepth: 3 } as const;
  const joined = (item, separator, maxLength) =>
    fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));
  const functions = fc.constantFrom(':is(', ':not(', ':where(', ':has(', ':nth-child(1 of ');
  const wrappers = fc.constantFrom('@media all', '@layer one', '@layer two', '@scope (.a)');
  return {
    simple: fc.oneof(
      depth,
      fc.constantFrom('.a', '.b', '.x', '.y', '.a', '.b', '&', ':first-child'),
      fc.constantFrom('.a', '.x', '.x', '.b', '.y', ':unknown'),
      fc.tuple(functions, tie('list')).map(([name, list]) => `${name}${list})`),
    ),
    list: joined(joined(joined(tie('simple'), '', 2), ' ', 2), ',', 3),
    declaration: fc.nat(99).map((value) => `order:${value};`),
    rule: fc
      .tuple(fc.oneof(tie('list'), tie('list'), wrappers), tie('block'))
      .map(([head, block]) => `${head}{${block}}`),
    block: joined(fc.oneof(depth, tie('declaration'), tie('rule')), '', 3),
    sheet: joined(tie('rule'), '', 4),
  };
});

browserTest('elements without the unused classes keep their styles', async () => {
  const pairs = fc.sample(sheet, { seed: 13, numRuns: 1500 }).map((css) => [css, pruned(css)]);
  const changed = pairs.filter(([before, after]) => before !== after);
  expect(changed.length).toBeGreaterThan(500);

  const classes = ['', 'a', 'b', 'a b'];
  const level = (inner) => classes.map((name) => `<div class="${name}">${inner}</div>`).join('');
  const page = await newPage();
  await page.setContent(`<!doctype html><style></style>${level(level(''))}`);
  const differing = await page.evaluate((all) => {
    const stylesWith = (css) => {
      document.querySelector('style')!.textContent = css;
      return [...document.querySelectorAll('*')].map((each) => getComputedStyle(each).order).join();
    };
    return all.filter(([before, after]) => stylesWith(before) !== stylesWith(after));
  }, changed);
  expect(differing.slice(0, 3)).toEqual([]);
});
