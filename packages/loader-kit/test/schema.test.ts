import { alternatives, conforms } from '@x/loader-kit/common/schema';
import fc from 'fast-check';
import { inspect } from 'node:util';
import { validate } from 'schema-utils';
import { expect, test } from 'vitest';

const key = fc.constantFrom('a', 'b', 'c');

const { schema: anySchema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      {},
      { type: 'boolean' },
      { type: 'null' },
      { instanceof: 'Function' },
      { instanceof: 'RegExp' },
    ),
    fc.record({ type: fc.constant('string'), minLength: fc.nat(2) }, { requiredKeys: ['type'] }),
    fc.record(
      { type: fc.constantFrom('number', 'integer'), minimum: fc.nat(1) },
      { requiredKeys: ['type'] },
    ),
    fc.record({ enum: fc.subarray(['a', '', 0, 1, true, null], { minLength: 1 }) }),
    fc.record({ anyOf: fc.array(tie('schema'), { minLength: 1, maxLength: 3 }) }),
    fc.record({ type: fc.constant('array'), items: tie('schema') }, { requiredKeys: ['type'] }),
    fc.record(
      {
        type: fc.constant('object'),
        properties: fc.dictionary(key, tie('schema'), { noNullPrototype: true }),
        additionalProperties: fc.oneof(fc.boolean(), tie('schema')),
        required: fc.subarray(['a', 'b']),
      },
      { requiredKeys: ['type'] },
    ),
  ),
}));

const leaf = fc.constantFrom(
  undefined,
  null,
  true,
  false,
  '',
  'a',
  'ab',
  '😀',
  0,
  1,
  -1,
  1.5,
  NaN,
  Infinity,
  /a/,
  String,
);
const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    fc.dictionary(key, leaf).map((inherited) => Object.create(inherited)),
  ),
}));

function accepted(schema, options) {
  try {
    validate(schema, options);
    return true;
  } catch (error) {
    if (error.name !== 'ValidationError') throw error;
    return false;
  }
}

test('conforms agrees with schema-utils', () => {
  const verdicts = { true: 0, false: 0 };
  // Compiling a schema is the slow part, so each meets many values.
  const property = fc.property(
    anySchema,
    fc.array(anyValue, { minLength: 40, maxLength: 40 }),
    (option, values) => {
      const schema = { type: 'object', properties: { option }, additionalProperties: false };
      for (const value of values) {
        const verdict = accepted(schema, { option: value });
        verdicts[verdict]++;
        expect(conforms(schema, { option: value }), inspect([option, value], { depth: null })).toBe(
          verdict,
        );
      }
    },
  );
  fc.assert(property, { seed: 8, numRuns: 200, endOnFailure: true });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});

test('a key of Object.prototype is not a known property', () => {
  expect(
    conforms({ type: 'object', properties: {}, additionalProperties: false }, { constructor: 1 }),
  ).toBe(false);
});

test('alternatives flattens nested branches', () => {
  const [a, b, c] = [{ type: 'string' }, { type: 'null' }, { enum: [1] }];
  expect([alternatives({ anyOf: [a, { anyOf: [b, c] }] }), alternatives(a)]).toEqual([
    [a, b, c],
    [a],
  ]);
});
