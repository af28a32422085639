import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { optionsReader, validateOptions } from '@x/loader-kit/common/options';
import { expect, test } from 'vitest';

const closed = (properties) => ({ type: 'object', additionalProperties: false, properties });
const schema = {
  title: '@x/test',
  ...closed({
    sourceMap: { type: 'boolean' },
    modules: {
      anyOf: [
        { type: 'boolean' },
        { enum: ['local', 'global'] },
        closed({ namedExport: { type: 'boolean' } }),
      ],
    },
    steps: { type: 'array', items: closed({ search: { type: 'string' } }) },
    free: { type: 'object' },
  }),
};
const retired = { minimize: 'Use a minimizer plugin.', 'modules.camelCase': 'Use a convention.' };

test('lets right options through, undefined ones included', () => {
  const options = {
    sourceMap: undefined,
    modules: { namedExport: true },
    steps: [{ search: '' }],
    free: { any: 1 },
  };
  expect(optionsReader(schema)({ query: options })).toBe(options);
});

test.each([
  [
    { sourcemap: true },
    'Invalid options for @x/test. Unknown option "sourcemap". Did you mean "sourceMap"?',
  ],
  [
    { modules: { namedExports: true } },
    'Unknown option "modules.namedExports". Did you mean "modules.namedExport"?',
  ],
  [
    { steps: [{}, { serch: '' }] },
    'Unknown option "steps[1].serch". Did you mean "steps[1].search"?',
  ],
  [
    { modules: 'locale' },
    'Option "modules" cannot be "locale". Did you mean "local"? ' +
      'It takes "local", "global", true, false, an object.',
  ],
  [{ minimize: true }, 'Option "minimize" is from an older loader. Use a minimizer plugin.'],
  [
    { modules: { camelCase: true } },
    'Option "modules.camelCase" is from an older loader. Use a convention.',
  ],
  [{ toString: 1 }, 'Unknown option "toString"'],
  [{ step: [], fre: {} }, /"steps"\?\nUnknown option "fre"/],
  [{ sourceMap: 'yes' }, /@x\/test[^]*options\.sourceMap should be a boolean/],
])('%o is an error', (options, message) => {
  expect(() => validateOptions(schema, options, retired)).toThrow(message);
  expect(() => validateOptions(schema, options, retired)).toThrow(Diagnostic);
});

test('gives one object for one query, typed by the schema', () => {
  const read = optionsReader(schema);
  expect(read({ query: '?modules=local&sourceMap=false' })).toEqual({
    modules: 'local',
    sourceMap: false,
  });
  expect(read({ query: '?modules' })).toBe(read({ query: '?modules' }));
  expect(read({ query: '' })).toEqual({});
});

test('validates right options once, and wrong ones for every file', () => {
  const read = optionsReader(schema);
  let looks = 0;
  const query = {
    get sourceMap() {
      return ++looks > 0;
    },
  };
  read({ query });
  const afterFirst = looks;
  read({ query });
  expect([afterFirst > 0, looks]).toEqual([true, afterFirst]);
  for (let file = 0; file < 2; file++)
    expect(() => read({ query: '?module' })).toThrow('Did you mean "modules"?');
});
