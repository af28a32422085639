import { execFileSync } from 'node:child_process';
import { createProject } from '@x/harness/project';
import { beforeAll, expect, test } from 'vitest';

const range = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const doubling = (folder, condition) =>
  Object.fromEntries(
    Array.from({ length: 41 }, (_, n) => [
      `${folder}/${n}.css`,
      n === 40
        ? 'a {}'
        : `@import "${n + 1}.css" ${condition(1)}; @import "${n + 1}.css" ${condition(2)};`,
    ]),
  );

/** Each entry's text, and what its errors or else its exports hold. */
const cases = {
  'deep nesting': ['.a{'.repeat(100_000), '1 items'],
  'deep brackets': [
    `${':is('.repeat(100_000)}.a${')'.repeat(100_000)} ` +
      `{ top: ${'('.repeat(100_000)}${')'.repeat(100_000)} }`,
    '1 items',
  ],
  'values that double': [
    `@value v0: x;\n${range(60, (n) => `@value v${n + 1}: v${n} v${n};`)}`,
    'expands past the limit of 1 million characters',
  ],
  'a long value used often': [
    `@value v: ${'x'.repeat(900_000)}; .a { ${'top: v;'.repeat(10_000)} }`,
    'expand past the limit of 32 million characters',
  ],
  'a long chain of values': [
    range(20_000, (n) => `@value v${n}: v${n + 1};`),
    'more names than the limit of 1000',
  ],
  'classes that double': [
    `.c0 {}\n${range(60, (n) => `.c${n + 1} { composes: c${n} c${n} }`)}`,
    'expands past the limit of 1 million characters',
  ],
  'a long chain of composes': [
    `${range(20_000, (n) => `.d${n} { composes: d${n + 1} }`)} .d20000 {}`,
    'more names than the limit of 1000',
  ],
  'many faults': [`a { ${'oops;'.repeat(200_000)} }`, '1 items'],
  'many urls on one line': [`${'a{b:url(a.png)}'.repeat(20_000)}`, '1 items'],
  'imports that double': ['@import "plain/0.css";', '42 items'],
  'imports that double under conditions': [
    '@import "conditional/0.css";',
    'Repeated @imports expand past the limit of',
  ],
};

const script = `
const names = ${JSON.stringify(Object.keys(cases))};
const entry = Object.fromEntries(names.map((_, index) => [index, './' + index + '.css']));
const options = { modules: true, sourceMap: true };
const rules = [{ test: /\\.css$/, loader: '@x/css-loader', options }];
const output = { publicPath: '/', library: { type: 'commonjs2' } };
const config = { mode: 'development', devtool: false, target: 'node', entry, output };
require('webpack')({ ...config, module: { rules } }, (_, { compilation }) => {
  const outcome = (index) => {
    const file = require('path').resolve(index + '.css');
    const errors = compilation.errors.filter((error) => error.module.resource === file);
    const messages = errors.map(({ message }) => message.slice(0, 500)).join();
    try {
      return messages || require('./dist/' + index).default.length + ' items';
    } catch (error) {
      return error.message;
    }
  };
  const outcomes = names.map((name, index) => [name, outcome(index)]);
  console.log(JSON.stringify(Object.fromEntries(outcomes)));
});`;

let outcomes;

beforeAll(() => {
  const entries = Object.fromEntries(
    Object.values(cases).map(([css], index) => [`${index}.css`, css]),
  );
  const project = createProject({
    ...entries,
    ...doubling('plain', () => ''),
    ...doubling('conditional', (n) => `(min-width: ${n}px)`),
    'a.png': '',
    'build.js': script,
  });
  // The caps make a runaway fail here, and not take the machine down.
  outcomes = JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=512', 'build.js'], {
      cwd: project.root,
      timeout: 90_000,
      encoding: 'utf8',
    }),
  );
});

test.each(Object.keys(cases))('%s', (name) => {
  expect(outcomes[name]).toContain(cases[name][1]);
});
