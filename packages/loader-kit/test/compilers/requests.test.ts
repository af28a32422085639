import { expect, test } from 'vitest';
import { parseGlob } from '@x/loader-kit/compilers/globs';
import { spellingsOf } from '@x/loader-kit/compilers/resolver';
import { urlReader } from '@x/loader-kit/compilers/url-readers';

test.each([
  ['parts/card', undefined],
  ['*', { base: '.', pattern: '*' }],
  ['@ui/parts/**/*.styl', { base: '@ui/parts', pattern: '**/*.styl' }],
  ['[id]/parts/*', { base: '[id]/parts', pattern: '*' }],
  ['parts/{a,b}/*', { base: 'parts', pattern: '{a,b}/*' }],
  ['/*', { base: '/', pattern: '*' }],
  ['C:\\app\\parts\\*', { base: 'C:/app/parts', pattern: '*' }],
])('%s splits into a folder and a pattern', (request, expected) => {
  expect(parseGlob(request)).toEqual(expected);
});

test.each([
  ['pkg/a', ['./pkg/a', 'pkg/a']],
  ['~pkg/a', ['pkg/a', '~pkg/a']],
  ['~/a', ['./~/a', '~/a']],
  ['../a', ['../a']],
  ['..\\a', ['..\\a']],
  ['C:\\app\\a', ['C:\\app\\a']],
])('%s is asked of webpack as %j', (request, expected) => {
  expect(spellingsOf(request)).toEqual(expected);
});

test.each([
  ['C:\\app\\node_modules\\css-loader\\dist\\cjs.js', { url: false }, false],
  ['C:\\app\\node_modules\\@x\\css-loader\\dist\\index.js', '-url', false],
  ['/app/node_modules/css-loader/dist/cjs.js', 'modules&url=false', false],
  ['/app/node_modules/css-loader/dist/cjs.js', '{"url":true}', true],
  ['/css-loader/node_modules/other-loader/index.js', { url: false }, true],
  ['C:\\app\\node_modules\\file-loader\\dist\\cjs.js', undefined, false],
])('behind %s with %j, urls are resolved: %s', (path, options, expected) => {
  expect(
    Boolean(urlReader({ loaders: [{ path, options }, { path: 'compiler' }], loaderIndex: 1 })),
  ).toBe(expected);
});
