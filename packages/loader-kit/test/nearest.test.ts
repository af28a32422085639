import { didYouMean, nearest } from '@x/loader-kit/common/nearest';
import { expect, test } from 'vitest';

const names = [
  'api',
  'url',
  'import',
  'importLoaders',
  'sassOptions',
  'sourceMap',
  'additionalData',
];

test.each([
  ['SOURCEMAP', 'sourceMap'],
  ['soruceMap', 'sourceMap'],
  ['imports', 'import'],
  ['importLoader', 'importLoaders'],
  ['options', 'sassOptions'],
  ['data', 'additionalData'],
  ['uri', 'url'],
])('%s stands for %s', (typed, expected) => {
  expect(nearest(typed, names)).toBe(expected);
});

test('with no candidates there is no answer', () => {
  expect(nearest('a', new Set())).toBeUndefined();
});

test('a hint is given only when it is near', () => {
  expect(didYouMean('soruceMap', names, 'css.')).toBe(' Did you mean "css.sourceMap"?');
  expect(didYouMean('sourceMap', ['server', 'styles'])).toBe('');
  expect(didYouMean('a', names)).toBe('');
});
