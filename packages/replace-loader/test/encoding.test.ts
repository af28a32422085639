import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { expect, test } from 'vitest';
import { loader, replaced } from './run';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const edit = { search: /^café/, replace: 'thé' };

test.each([
  ['a byte-order mark', Buffer.from('\ufeffcafé é')],
  ['UTF-16LE', utf16('café é')],
  ['UTF-16BE', utf16('café é').swap16()],
])('%s gives the same text as UTF-8', async (_, bytes) => {
  expect(await replaced(bytes, edit)).toBe('thé é');
});

test('line ends stay as they are', async () => {
  expect(await replaced('café\r\na\rb\nc', edit)).toBe('thé\r\na\rb\nc');
});

test.each([
  ['Latin-1', latin1('@charset "iso-8859-1"; a { content: "é X" }')],
  ['UTF-16', utf16('@charset "utf-16"; a { content: "é X" }')],
  [
    'UTF-8 whose mark overruled a stale rule',
    Buffer.from('\ufeff@charset "windows-1252"; a { content: "é X" }'),
  ],
])('an edited stylesheet in %s says that it is now UTF-8', async (_, bytes) => {
  expect(await replaced(bytes, { search: 'X', replace: '→' })).toBe(
    '@charset "utf-8"; a { content: "é →" }',
  );
});

test("a @charset that the replacement writes or removes is the user's business", async () => {
  expect(await replaced('a{}', { search: /^/, replace: '@charset "ascii";' })).toBe(
    '@charset "ascii";a{}',
  );
  expect(
    await replaced(latin1('@charset "latin1";é'), { search: '@charset "latin1";', replace: '' }),
  ).toBe('é');
});

test.each([
  ['a byte-order mark', Buffer.from('\ufeffa\r\n')],
  ['UTF-16', utf16('é')],
  ['a legacy charset', latin1('@charset "iso-8859-1"; é')],
  ['undeclared Latin-1', latin1('/* © */')],
  ['an image', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff])],
  ['nothing', Buffer.alloc(0)],
])('a file with no match keeps its bytes: %s', async (_, bytes) => {
  const project = createProject({
    file: bytes,
    'hex.js': 'module.exports = (bytes) => bytes.toString("hex"); module.exports.raw = true;',
  });
  expect(
    await runChain(project, 'file', [project.path('hex.js'), { loader, options: edit }]),
  ).toMatchObject({
    code: bytes.toString('hex'),
    errors: [],
  });
});

test.each([
  { search: 'top', replace: '' },
  { search: 'é', replace: '' },
  { search: 'z', replace: '', strict: true },
  { transform: String },
])('undeclared bytes that are not UTF-8 are an error for %o', async (options) => {
  expect(await replaced(latin1('top\ncafé'), options)).toEqual([
    expect.stringContaining('a.txt:2:4: This file is not valid UTF-8'),
  ]);
});
