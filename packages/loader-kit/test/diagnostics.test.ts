import { codeFrame, describePlace, diagnostic, placeAt } from '@x/loader-kit/common/diagnostics';
import { expect, test } from 'vitest';

const loader = { rootContext: '/app' };

test.each([
  ['', 0, 1, 1],
  ['ab', 2, 1, 3],
  ['a\nb', 2, 2, 1],
  ['a\r\nb\rcd', 6, 3, 2],
])('placeAt(%j, %i)', (source, offset, line, column) => {
  expect(placeAt('/a', source, offset)).toEqual({ file: '/a', source, line, column });
});

test.each([
  [loader, { file: '/app/src/a.css', line: 3, column: 7 }, 'src/a.css:3:7'],
  [loader, { file: '/app/a.css', line: 3 }, 'a.css:3'],
  [loader, { file: '/lib/a.css', column: 7 }, '../lib/a.css'],
  [
    { rootContext: 'C:\\app' },
    { file: 'C:\\app\\src\\a.css', line: 1, column: 1 },
    'src/a.css:1:1',
  ],
])('describePlace %#', (context, place, expected) => {
  expect(describePlace(context, place)).toBe(expected);
});

test('a frame has two lines before and one after, one gutter, and tabs before the caret', () => {
  const source = `${'\r\n'.repeat(6)}seven\r\n\r\n\tni ne\r\nten\r\neleven`;
  expect(codeFrame(source, 9, 5).split('\n')).toEqual([
    '   7 | seven',
    '   8 |',
    '>  9 | \tni ne',
    '     | \t   ^',
    '  10 | ten',
  ]);
});

test.each([1, 100, 101, 5000, 10_001])(
  'the frame of a long line is a window with the caret under column %i',
  (column) => {
    const [row, caret] = codeFrame(
      `${'.'.repeat(column - 1)}X`.padEnd(10_001, '.'),
      1,
      column,
    ).split('\n');
    expect([row.length <= 106, row[caret.indexOf('^')]]).toEqual([true, 'X']);
  },
);

test('a diagnostic is the place, the message, the frame and the notes, with no stack', () => {
  const error = diagnostic(loader, placeAt('/app/a.css', 'a {', 2), 'Close it.', [
    'from b.css',
    'from c.css',
  ]);
  expect(error).toBeInstanceOf(Error);
  expect([error.message, error.stack, error.hideStack]).toEqual([
    'a.css:1:3: Close it.\n\n> 1 | a {\n    |   ^\n\nfrom b.css\nfrom c.css',
    '',
    true,
  ]);
  expect(diagnostic(loader, { file: '/app/a.css', source: 'a' }, 'Too big.').message).toBe(
    'a.css: Too big.',
  );
});
