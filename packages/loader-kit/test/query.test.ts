import { parseQuery } from '@x/loader-kit/common/query';
import { expect, test } from 'vitest';

const schema = {
  title: '@x/test',
  properties: {
    flag: { type: 'boolean' },
    text: { type: 'string' },
    count: { type: 'integer' },
    either: { anyOf: [{ type: 'boolean' }, { type: 'string' }, { type: 'integer' }] },
    list: { type: 'array', items: { type: 'string' } },
  },
};

test.each([
  ['', {}],
  ['?', {}],
  ['?flag', { flag: true }],
  ['?+flag&-either', { flag: true, either: false }],
  ['?flag=false&count=1', { flag: false, count: 1 }],
  ['?text=true', { text: 'true' }],
  ['?text=007', { text: '007' }],
  ['?text=', { text: '' }],
  ['?count=', { count: '' }],
  ['?count=many', { count: 'many' }],
  ['?either=true', { either: true }],
  ['?either=local', { either: 'local' }],
  ['?text=a%26b+c=d%2B', { text: 'a&b c=d+' }],
  ['?text=100%', { text: '100%' }],
  ['?list=a', { list: ['a'] }],
  ['?list=a&list=b&list=c', { list: ['a', 'b', 'c'] }],
  ['?&unknown=1&&constructor=true', { unknown: '1', constructor: 'true' }],
  ['?{"count":1,"text":"a&b+"}', { count: 1, text: 'a&b+' }],
])('%s', (query, expected) => {
  expect(Object.entries(parseQuery(query, schema))).toEqual(Object.entries(expected));
});

test('__proto__ is a key like any other', () => {
  expect(Object.entries(parseQuery('?__proto__=a&__proto__=b', schema))).toEqual([
    ['__proto__', ['a', 'b']],
  ]);
});

test('broken JSON is an error that names the loader and the cure', () => {
  expect(() => parseQuery('?{flag:true}', schema)).toThrow(
    /^@x\/test: the query \{flag:true\} is not valid JSON .* double quotes/,
  );
});
