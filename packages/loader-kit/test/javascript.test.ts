import { isIdentifierName, objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const evaluate = (code) => new Function(`return ${code};`)();

test('a string literal gives its text back, and holds nothing that ends a script or a line', () => {
  const piece = fc.constantFrom(
    '</script>',
    '</SCRIPT',
    '<!--',
    '<',
    '\\',
    '"',
    "'",
    '`${',
    '\u2028',
    '\u2029',
    '\n',
    '\r',
    '\0',
    '\ud83d',
    '😀',
    'a',
  );
  const property = fc.property(fc.string({ unit: piece }), (text) => {
    const literal = stringLiteral(text);
    expect(evaluate(literal)).toBe(text);
    expect(literal).not.toMatch(/<\/script|<!--|[\n\r\u2028\u2029]/i);
    expect(Buffer.from(literal).toString()).toBe(literal);
  });
  fc.assert(property, { seed: 8 });
});

test('isIdentifierName takes reserved words, and nothing that needs quotes', () => {
  expect(['a', '$', '_1', 'class', '', '1a', 'a-b', 'a b', 'a\n'].filter(isIdentifierName)).toEqual(
    ['a', '$', '_1', 'class'],
  );
});

test('an object literal keeps every key as its own', () => {
  const object = evaluate(
    objectLiteral(
      new Map([
        ['a-"b', '1 + 1'],
        ['constructor', '"c"'],
        ['__proto__', '{ hidden: 1 }'],
      ]),
    ),
  );
  expect(Object.entries(object)).toEqual([
    ['a-"b', 2],
    ['constructor', 'c'],
    ['__proto__', { hidden: 1 }],
  ]);
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  expect(objectLiteral([])).toBe('{}');
});
