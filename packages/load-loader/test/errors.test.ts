import { createProject } from '@x/harness/project';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildApp, hosts, LoadPlugin, modules } from './app';

const errors = [
  ['load![./a, ./nope]', '1:21: Cannot find "./nope". Correct the path.'],
  ['load![/a]', '1:16: Cannot find "/a". Correct the path, or add its root to resolve.roots.'],
  [
    'load![a]',
    '1:16: Cannot find "a". Correct the name or install the package. ' +
      'A path from this file starts with "./".',
  ],
  [
    'load![./a, ./other/a]',
    `1:21: "./a" and "./other/a" both have the key "a". Rename one, or set key: 'path'`,
  ],
  [
    'load![./a?x, ./a?y]',
    '1:23: "./a?x" and "./a?y" both have the key "a". Put them in two lists.',
  ],
  [
    'load![./odd/a*]',
    '1:16: This bundler cannot load "./odd/a?.js", because of its "?". Rename or exclude it.',
  ],
  ['load![./a', '1:15: This list is never closed.'],
  ['load![./{a, ./b]', '1:15: This list is never closed.'],
  ['load!["./a]', '1:16: This quote is never closed.'],
  ['load!["./a" "./b"]', '1:21: A comma is missing after this entry.'],
  ['load![./a]b]', '1:20: There is text after the end of the list.'],
  ['load![""]', '1:16: This entry is empty.'],
];
const warnings = [
  ['load![./other/*.ts]', '1:16: The glob "./other/*.ts" matches no file. Correct it'],
  [
    'load![./a, ./none/*.js]',
    '1:21: The glob "./none/*.js" matches no file, because its folder does not exist.',
  ],
  [
    'load![no-package/*.js]',
    '1:16: The glob "no-package/*.js" matches no file, because its folder does not exist.',
  ],
];

describe.each(hosts)('%s', (host) => {
  const requests = [...errors, ...warnings]
    .map(([request]) => request)
    .concat('load?lazi![./a]', 'load![./gone-\\x31, ./gone-2]');
  let result;
  beforeAll(async () => {
    const importers = Object.fromEntries(
      requests.map((request, index) => [`src/${index}.js`, `require('${request}');`]),
    );
    const project = createProject({
      ...modules('src/a.js', 'src/other/a.js', 'src/odd/a?.js'),
      ...importers,
    });
    const entry = Object.keys(importers).map((file) => `./${file}`);
    result = await buildApp(
      project,
      { entry, externals: [{ other: 'var other' }, /^another/] },
      host,
    );
  });
  // Rspack draws a box around a message, and may colour it.
  const said = (messages) => messages.join('\n').replace(/\s*│\s*/g, ' ');

  test.each(errors)('%s is an error', (request, message) => {
    expect(said(result.errors)).toContain(`src/${requests.indexOf(request)}.js:${message}`);
  });

  test.each(warnings)('%s is a warning', (request, message) => {
    expect(said(result.warnings)).toContain(`src/${requests.indexOf(request)}.js:${message}`);
  });

  test('a wrong option names the nearest', () => {
    expect(said(result.errors)).toContain('Unknown option "lazi". Did you mean "lazy"?');
  });

  test('each missing entry is named, also in a list that the file does not spell out', () => {
    for (const name of ['./gone-1', './gone-2'])
      expect(said(result.errors)).toContain(`src/${requests.length - 1}.js: Cannot find "${name}"`);
    expect([result.errors.length, result.warnings.length]).toEqual([
      errors.length + 3,
      warnings.length,
    ]);
  });
});

test.each(['webpack-oldest', '@rspack/core'])(
  '%s: a match with a "!" that the host cannot escape is named',
  async (host) => {
    const project = createProject({
      ...modules('p/a!.js'),
      'index.js': 'require("load![./p/*]");',
    });
    expect((await buildApp(project, {}, host)).errors).toEqual([
      expect.stringContaining('cannot load "./p/a!.js", because of its "!"'),
    ]);
  },
);

test('the plugin checks its options at once', () => {
  expect(() => new LoadPlugin({ key: 'paths' })).toThrow(
    'Option "key" cannot be "paths". Did you mean "path"?',
  );
});
