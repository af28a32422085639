import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loader, replace, replaced } from './run';

const later = (value, milliseconds = 1) =>
  new Promise((done) => setTimeout(done, milliseconds, value));

describe('beside string-replace-loader', () => {
  const source = 'var $ = jQuery; // Ünï 😀\r\n$.each(_.map(a), jquery);\nHello, you!\n';
  test.each([
    {},
    { search: '$', replace: 'window.jQuery' },
    { search: '.', replace: '$&$&$1$$' },
    { search: '.', replace: '!', flags: '' },
    { search: '', replace: 'first ' },
    { search: 'jquery', replace: '', flags: 'gi' },
    { search: /\$/g, replace: 'jq' },
    { search: /jquery/, replace: 'x', flags: 'gi' },
    { search: /(?<who>\w+)!/, replace: "$<who>|$1|$`|$'" },
    {
      search: '^Hello, (.*)!$',
      flags: 'gm',
      replace: (match, who, offset, whole) => `${who.toUpperCase()} ${offset} ${whole.length}`,
    },
    { search: 'var', replace: () => undefined },
    {
      search: 'var',
      replace() {
        return this.resourcePath.slice(-5);
      },
    },
    { search: 'absent', replace: 'x' },
    { search: 'jQuery', replace: 'x', strict: true },
    { multiple: [] },
    {
      multiple: [
        { search: 'jQuery', replace: '_' },
        { search: '_', replace: 'lodash', flags: 'g' },
      ],
    },
    { search: 'var', replace: 'let', flags: 'g', multiple: [{ search: '.', replace: '!' }] },
  ])('gives the same text for %o', async (options) => {
    const theirs = await replace(source, options, {}, requireTool.resolve('string-replace-loader'));
    expect(theirs.errors).toEqual([]);
    expect(await replaced(source, options)).toBe(theirs.code);
  });

  test('gives the same text for a real stylesheet', async () => {
    const css = requireTool('node:fs').readFileSync(
      requireTool.resolve('bootstrap/dist/css/bootstrap.css'),
    );
    const options = {
      multiple: [
        { search: /--bs-([\w-]+)/g, replace: '--my-$1' },
        { search: '#0d6efd', flags: 'gi', replace: 'teal' },
      ],
    };
    const ours = await replace(css, options, { sourceMap: true });
    expect(ours.code).toContain('--my-blue: teal');
    expect(
      ours.code ===
        (await replace(css, options, {}, requireTool.resolve('string-replace-loader'))).code,
    ).toBe(true);
  });
});

describe('equals String.prototype.replace', () => {
  const joined = (pieces, maxLength) =>
    fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));
  const text = joined(['a', 'a', 'b', 'A', ' ', '\n', '\r\n', '😀', 'é', '$', '.'], 14);
  const template = joined(
    [..."$$<>&`'012x\n😀", '$&', '$1', '$2', '$01', '$10', '$12', '$00', '$<n>', '$<none>', '$<'],
    5,
  );
  const atoms = [
    'a',
    'b*',
    '.',
    '(a)?',
    '(b|)',
    '(?<n>\\w)',
    '(?=(.))',
    '(?<=(a))',
    '^',
    '$',
    '\\b',
    '|',
    '😀',
    '[^a]',
    '()'.repeat(10),
  ];
  const pattern = fc
    .tuple(
      joined(atoms, 3).filter((source) => source.split('?<n>').length < 3),
      fc.subarray([...'gimsuy']),
    )
    .map(([source, flags]) => new RegExp(source, flags.join('')));
  const settings = { seed: 6, numRuns: 400 };
  // The property is about the string, before loader-runner's caller turns half an emoji into bytes.
  const outcome = async (source, options, sourceMap) =>
    (await replace(source, options, { sourceMap })).code;

  test('for any pattern and template, with and without maps', () =>
    fc.assert(
      fc.asyncProperty(
        text,
        pattern,
        template,
        fc.boolean(),
        async (source, search, replacement, sourceMap) => {
          expect(await outcome(source, { search, replace: replacement }, sourceMap)).toBe(
            source.replace(new RegExp(search), replacement),
          );
        },
      ),
      settings,
    ));

  test('for a plain string, first or all', () =>
    fc.assert(
      fc.asyncProperty(
        text,
        joined(['a', '$', '.', '😀'], 2),
        template,
        fc.boolean(),
        async (source, search, replacement, all) => {
          expect(await outcome(source, { search, replace: replacement, all }, true)).toBe(
            source[all ? 'replaceAll' : 'replace'](search, replacement),
          );
        },
      ),
      settings,
    ));

  test('in the arguments of a function, sync or async', () =>
    fc.assert(
      fc.asyncProperty(text, pattern, fc.boolean(), async (source, search, isAsync) => {
        const show = (...values) => JSON.stringify(values);
        const options = { search, replace: isAsync ? async (...values) => show(...values) : show };
        expect(await outcome(source, options, true)).toBe(source.replace(new RegExp(search), show));
      }),
      settings,
    ));
});

test.each([
  [
    'all, on a string with pattern characters',
    '$A.b $A.b $Axb',
    { search: '$A.b', replace: 'v', all: true },
    'v v $Axb',
  ],
  ['all, on a RegExp', 'a A', { search: /a/i, replace: 'v', all: true }, 'v v'],
  ['literal', 'x', { search: 'x', replace: 'a$&b', literal: true }, 'a$&b'],
  ['an async function', 'x', { search: 'x', replace: async () => 'v' }, 'v'],
  [
    'async functions that end out of order',
    '9 1 5',
    { search: /\d/g, replace: (digit) => later(`<${digit}>`, digit) },
    '<9> <1> <5>',
  ],
  [
    'inherited options',
    'a a b b',
    {
      all: true,
      literal: true,
      multiple: [
        { search: 'a', replace: '$&' },
        { search: 'b', replace: '$&$&', all: false, literal: false },
      ],
    },
    '$& $& bb b',
  ],
  ['values, longest first', 'V V_2 V', { values: { V: '1', V_2: '2' } }, '1 2 1'],
  ['values, never inside a replacement', 'a b', { values: { a: 'b', b: 'a' } }, 'b a'],
  [
    'values, as plain text',
    'a.b axb ($) constructor',
    { values: { 'a.b': '$&', '($)': '\\' } },
    '$& axb \\ constructor',
  ],
  [
    'values of other types',
    'N D F',
    { values: { N: 0, D: false, F: async (key) => key + key } },
    '0 false FF',
  ],
  ['a value named __proto__', '__proto__', { values: JSON.parse('{"__proto__":"v"}') }, 'v'],
  [
    'transform',
    'a',
    { transform: (source, context) => source + context.resourcePath.slice(-5) },
    'aa.txt',
  ],
  ['an async transform to nothing', 'a', { transform: () => later({ code: '' }) }, ''],
  [
    'values, then search, then transform',
    'a',
    { transform: (source) => `${source}!`, search: 'b', replace: 'c', values: { a: 'b' } },
    'c!',
  ],
  [
    'strict, when the replacement equals the match',
    'a',
    { search: 'a', replace: 'a', strict: true },
    'a',
  ],
  [
    'an entry that opts out of strict',
    'a',
    { strict: true, multiple: [{ search: 'z', replace: '', strict: false }] },
    'a',
  ],
  ['an empty file', '', { search: /^/, replace: 'x' }, 'x'],
])('%s', async (_, source, options, expected) => {
  expect(await replaced(source, options)).toBe(expected);
});

test('a sticky RegExp starts afresh in each file', async () => {
  const options = { search: /a/y, replace: 'x' };
  expect([await replaced('aa', options), await replaced('aa', options)]).toEqual(['xa', 'xa']);
});

test.each([
  ['?search=a&replace=x%26y', 'x&y a 1 true'],
  ['?search=a&replace=&all', '  1 true'],
  ['?search=1&replace=2', 'a a 2 true'],
  ['?search=true&replace=false', 'a a 1 false'],
  ['?search=A&replace=x&flags=gi', 'x x 1 true'],
  ['?{"multiple":[{"search":"a","replace":"b"}],"values":{"1":2}}', 'b a 2 true'],
])('takes the query %s', async (query, expected) => {
  expect(
    await runChain(createProject({ 'a.txt': 'a a 1 true' }), 'a.txt', [loader + query]),
  ).toMatchObject({ code: expected, errors: [] });
});

test.each([
  [{ search: 'a' }, '"search" needs "replace"'],
  [{ replace: 'a' }, '"search" is missing'],
  [{ strict: true }, '"search" is missing'],
  [
    { multiple: [{ search: 'a', replace: '' }, { search: 'b' }] },
    '"multiple[1].search" needs "multiple[1].replace"',
  ],
  [{ serach: 'a' }, 'Unknown option "serach". Did you mean "search"?'],
  [{ multiple: [{ flag: 'g' }] }, 'Did you mean "multiple[0].flags"?'],
  [{ search: 'a', replace: null }, 'options.replace should be'],
  [{ search: '(', replace: '', flags: 'g' }, 'Unterminated group. For plain text, use "all"'],
  [{ values: { '': 'x' } }, 'empty key'],
  [{ values: { UNSET: undefined } }, 'UNSET'],
  [{ search: 'z', replace: '', strict: true }, 'a.txt: The search for "z" matched nothing'],
  [
    {
      strict: true,
      multiple: [
        { search: 'a', replace: 'b' },
        { search: /a/g, replace: '' },
      ],
    },
    'The search for /a/g matched nothing',
  ],
  [{ strict: true, values: { a: '', y: '', z: '' } }, 'The search for "y", "z" matched nothing'],
  [{ transform() {} }, 'a.txt: The "transform" function returned undefined'],
  [{ transform: () => ({ text: '' }) }, 'no text in "code"'],
  [
    { transform: () => Promise.reject(new Error('no')) },
    'a.txt: The "transform" function failed: Error: no',
  ],
])('%o is an error', async (options, message) => {
  expect(await replaced('a', options)).toEqual([expect.stringContaining(message)]);
});

test("a function's failure names the first failing match's place in the user's file", async () => {
  const fail = (digit) => {
    if (digit === '3') throw new Error('sync');
    return later(digit, 10 / digit).then(() => Promise.reject(new Error(`no ${digit}`)));
  };
  const [error] = await replaced('top\n  x 1 2 3', {
    multiple: [
      { search: 'top', replace: '\n\n\n' },
      { search: /\d/g, replace: fail },
    ],
  });
  expect(error).toContain('a.txt:2:5: The function that replaces this match failed: Error: no 1');
  expect(error).toContain('> 2 |   x 1 2 3');
});

test('options that "multiple" overrides get a warning', async () => {
  const { warnings } = await replace('a', { flags: 'g', multiple: [] });
  expect(warnings).toEqual([expect.stringContaining('ignores "flags" beside "multiple"')]);
});
