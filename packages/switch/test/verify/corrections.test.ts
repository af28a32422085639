import { expect, test } from 'vitest';
import { recogniser } from '../../src/verify/compare/corrections';
import { newMessages } from '../../src/verify/compare/messages';

const buildWith = (...warnings) => ({ root: '/', observations: [{ stylesheets: [], warnings }] });
const warning = 'a.css:2:3: "icon" is not defined in ./b.css, and is left out.';

test.for([
  [true, { kind: 'warning', after: warning }],
  [true, { kind: 'class-name', before: 'a_card undefined', after: 'a_card' }],
  [true, { kind: 'class-name', before: 'a_card undefined b_box', after: 'a_card b_box' }],
  [true, { kind: 'css', selector: '.a', before: '.a .undefined', after: '.a .box-icon' }],
  [false, { kind: 'class-name', before: 'a_card undefined b_box', after: 'a_card' }],
  [false, { kind: 'class-name', before: 'a_card is-undefined', after: 'a_card' }],
  [false, { kind: 'css', selector: '.a', before: '.a .undefined', after: '.b .box-icon' }],
])('a name that another file lacks explains a difference: %s, %j', ([isExplained, difference]) => {
  const correction = recogniser(buildWith(), buildWith(warning), new Set(), new Set())(difference);
  expect(Boolean(correction?.name.includes('"undefined"'))).toBe(isExplained);
});

test('without a warning about a missing name, a lost "undefined" is no correction', () => {
  const difference = { kind: 'class-name', before: 'a_card undefined', after: 'a_card' };
  expect(recogniser(buildWith(), buildWith(), new Set())(difference)).toBeUndefined();
});

test("Sass's note about omitted warnings is new only if the first build had none", () => {
  const ours = ['./a.scss\nSass: Some repetitive deprecation warnings omitted.'];
  expect(newMessages(['./b.scss\n11 repetitive deprecation warnings omitted.'], ours)).toEqual([]);
  expect(newMessages([], ours)).toEqual(ours);
});
