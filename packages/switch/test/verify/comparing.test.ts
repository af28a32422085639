import { describe, expect, test } from 'vitest';
import { readOptions } from '../../src/options';
import { HashedNames } from '../../src/verify/compare/hashed-names';
import { newMessages } from '../../src/verify/compare/messages';
import { pairFiles } from '../../src/verify/compare/pairs';
import { ruleDifferences } from '../../src/verify/compare/rule-differences';
import { differOnlyInEarlierCopies, readRules } from '../../src/verify/compare/rules';

const differences = (before: string, after: string) =>
  ruleDifferences([{ file: 'a.css', before: readRules(before), after: readRules(after) }]);

describe('CSS', () => {
  test.for([
    ['/* a */ .a>.b , .c { color : red ; /* b */ }', '.a > .b,.c{color:red}'],
    [
      '@media (min-width: 1px) { .a { top: 0 !important } }',
      '@media (min-width:1px){.a{top:0!important}}',
    ],
    [
      '@charset "UTF-8"; .é::after { content: "é" }',
      String.raw`.\e9::after { content: '\0000e9' }`,
    ],
    [String.raw`.a\:b { top: 0 }`, String.raw`.a\3a b { top: 0 }`],
    ['.a { b: url("a b.png") }', String.raw`.a { b: url( a\ b.png ) }`],
    ['.a { b: url("data:text/plain,a b") }', '.a { b: url(data:text/plain;base64,YSBi) }'],
    [
      `.a { b: url("data:image/svg+xml,<a b='c'/>") }`,
      '.a { b: url(data:image/svg+xml,%3Ca%20b=%27c%27/%3E) }',
    ],
    ['.a { top: 0 } }', '.a{top:0}}'],
    ['@import "a.css" print;', '@import url(a.css) print;'],
    [`.a { b: url("data:,<a b='#c'/>") }`, '.a { b: url("data:,<a b=%27#c%27/%3E") }'],
  ])('%s is the same as %s', ([before, after]) => {
    expect(differences(before, after)).toEqual([]);
  });

  test.for([
    ['.a .b { top: 0 }', '.a.b { top: 0 }'],
    ['.a :hover { top: 0 }', '.a:hover { top: 0 }'],
    [String.raw`.a\.b { top: 0 }`, '.a.b { top: 0 }'],
    [String.raw`.\31 0 { top: 0 }`, '.10 { top: 0 }'],
    ['.a { content: "a  b" }', '.a { content: "a b" }'],
    ['.a { content: "/* a */" }', '.a { content: "" }'],
    ['.a { top: calc(1px + 2px) }', '.a { top: calc(1px+2px) }'],
    ['.a { top: 0 !important }', '.a { top: 0 }'],
    ['.a { margin: 0; margin-top: 1px }', '.a { margin-top: 1px; margin: 0 }'],
    ['.a { *zoom: 1 }', '.a { zoom: 1 }'],
    ['.a { b: url(data:text/plain,a) }', '.a { b: url(data:text/plain,b) }'],
    ['@media print { .a { top: 0 } }', '.a { top: 0 }'],
    ['@layer a, b;', '@layer b, a;'],
    ['@layer a {} @layer b {}', '@layer b {} @layer a {}'],
    ['.a { top: 0 } .a { top: 0 }', '.a { top: 0 }'],
    ['.a { top: 0 } }', '.a { top: 1px } }'],
  ])('%s differs from %s', ([before, after]) => {
    expect(differences(before, after)).not.toEqual([]);
  });
});

test('a lost copy of a rule is harmless only if it was not the last', () => {
  const [a, b] = readRules('.a { top: 0 } .a { top: 1px }');
  expect(differOnlyInEarlierCopies([a, b, a], [b, a])).toBe(true);
  expect(differOnlyInEarlierCopies([a, b, a], [a, b])).toBe(false);
});

test('a page that links files differs only if more than hashes and chunk ids does', () => {
  function page(script: string, sheet: string, integrity: string) {
    const files = new Map([script, sheet].map((name) => [`dist/${name}`, Buffer.from(name)]));
    const html = `<script src="/${script}" integrity="sha256-${integrity.repeat(43)}="><link href="/${sheet}">`;
    return new HashedNames(files, ['Zx_9']).inListing(html);
  }
  const before = page('main.0123abcd.js', '12.Zx_9.css', 'a');
  expect(page('main.4567cdef.js', '345.89abcdef.css', 'b')).toBe(before);
  expect(page('other.0123abcd.js', '12.Zx_9.css', 'a')).not.toBe(before);
});

test('chunks whose ids changed are paired by their content', () => {
  const files = (entries: object) =>
    Object.entries(entries).map(([name, text]) => ({ name, text }));
  const before = files({ '1.css': 'a b', '2.css': 'c d', 'gone.css': 'e' });
  const after = files({ '1.css': 'c x', '3.css': 'a b' });
  const pairs = pairFiles(before, after, ({ text }) => text.split(' '));
  expect(pairs.map((pair) => pair.map((file) => file?.name))).toEqual([
    ['1.css', '3.css'],
    ['2.css', '1.css'],
    ['gone.css', undefined],
  ]);
});

test('a warning is new in another file, or about other stylesheets', () => {
  const before = [
    './a.scss\nModule Warning (from sass-loader):\nDeprecation Warning on line 1, column 2 of file:///a.scss:1:2:\nSass @import rules are deprecated.',
    'Conflicting order. Following module has been added:\n * css ./a.css\n * css ./b.css',
  ];
  const old = [
    './a.scss\nModule Warning (from x):\na.scss:2:3: Sass @import rules are deprecated.',
    'Conflicting order. One imports ./a.css before ./b.css',
  ];
  const added = [
    './b.scss\nSass @import rules are deprecated.',
    'Conflicting order. One imports ./a.css before ./c.css',
  ];
  expect(newMessages(before, [...old, ...added])).toEqual(added);
});

test.for<[string, string[], object?]>([
  ['--verify --keep', [], { keep: true }],
  ['--from dir --verify build:web --json', ['build:web'], { from: 'dir', json: true }],
  [
    '--verify webpack --mode production --from dir',
    ['webpack', '--mode', 'production'],
    { from: 'dir' },
  ],
  ['--verify npm run build -- --json', ['npm', 'run', 'build', '--', '--json'], { json: false }],
  ['--verify -- webpack --json', ['webpack', '--json'], { json: false }],
])('the command in %s', ([line, command, flags]) => {
  expect(readOptions(line.split(' '))).toMatchObject({ verify: true, command, ...flags });
});
