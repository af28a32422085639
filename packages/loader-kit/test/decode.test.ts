import { decodeStylesheet, decodeText, maxFileBytes } from '@x/loader-kit/common/decode';
import { describe, expect, test } from 'vitest';

const loader = { rootContext: '/app', resourcePath: '/app/src/a.css' };
const text = 'a { content: "é€😀" }\r\n';
const utf16 = (source) => Buffer.from(source, 'utf16le');
const bytes = (source) => Buffer.from(source, 'latin1');

describe('decodeText', () => {
  test.each([
    ['a string', text],
    ['a string with a mark', `\ufeff${text}`],
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE', utf16(text)],
    ['UTF-16BE', utf16(text).swap16()],
  ])('reads %s', (_, input) => {
    expect(decodeText(loader, input)).toBe(text);
  });

  test.each([[[]], [[0xef, 0xbb, 0xbf]], [[0xff, 0xfe]]])('reads %j as an empty file', (input) => {
    expect(decodeText(loader, Buffer.from(input))).toBe('');
  });

  test.each([
    ['windows-1252', '\x80\x93\xe9', '€“é'],
    ['ISO-8859-1', '\xe9', 'é'],
    ['koi8-r', '\xc4\xc1', 'да'],
    ['Shift_JIS', '\x93\xfa\x96\x7b', '日本'],
  ])('reads declared %s', (name, content, expected) => {
    expect(decodeText(loader, bytes(`@charset "${name}";${content}`))).toBe(
      `@charset "${name}";${expected}`,
    );
  });

  test('valid UTF-8 wins over a stale rule', () => {
    expect(decodeText(loader, Buffer.from('@charset "latin1";é'))).toBe('@charset "latin1";é');
  });

  test.each([
    ['a stray byte', bytes('a {}\r\n/* caf\xe9 */'), 'src/a.css:2:7: This file is not valid UTF-8'],
    [
      'a stray byte after real U+FFFD',
      Buffer.concat([Buffer.from('é\ufffd'), bytes('\xe9 ')]),
      'src/a.css:1:3: This file is not valid UTF-8',
    ],
    [
      'a stray byte after a mark',
      bytes('\xef\xbb\xbfab\xe9 '),
      'src/a.css:1:3: This file is not valid UTF-8',
    ],
    ['a cut character', bytes('ab\xef\xbf'), 'src/a.css:1:3: This file is not valid UTF-8'],
    [
      'a false claim of UTF-8',
      bytes('@charset "utf-8";\n\xe9'),
      'src/a.css:2:1: This file is not valid UTF-8',
    ],
    [
      'a false claim of UTF-16',
      bytes('@charset "utf-16";\n\xe9'),
      'src/a.css:2:1: This file is not valid UTF-8',
    ],
    [
      'an unknown charset',
      bytes('@charset "klingon";\xe9'),
      'src/a.css:1:1: This file cannot be read as "klingon". Save it as UTF-8.',
    ],
    ['cut UTF-16', utf16('\ufeffab').subarray(0, 5), 'cannot be read as "utf-16le"'],
    ['UTF-32', bytes('\xff\xfe\0\0a\0\0\0'), 'Save it as UTF-8'],
  ])('%s is an error', (_, input, message) => {
    expect(() => decodeText(loader, input)).toThrow(message);
  });

  test('an error names the partial that was being read', () => {
    expect(() => decodeText(loader, bytes('\xe9'), '/app/_partial.scss')).toThrow(
      /^_partial\.scss:1:1: /,
    );
  });

  test('a file past the limit is an error that names the limit', () => {
    expect(() => decodeText(loader, Buffer.alloc(maxFileBytes + 1))).toThrow(
      'src/a.css: This file is past the size limit of 128 MB',
    );
  });
});

describe('decodeStylesheet', () => {
  test.each([
    ['a\r\nb\rc\n\r', 'a\nb\nc\n\n'],
    [bytes('@charset "iso-8859-1";\r\n\xe9'), '\né'],
    [utf16("\ufeff@charset 'UTF-16';a"), 'a'],
    ['@charset "UTF-8";a', '@charset "UTF-8";a'],
    ['/* @charset "latin1"; */', '/* @charset "latin1"; */'],
  ])('cleans %j', (input, expected) => {
    expect(decodeStylesheet(loader, input)).toBe(expected);
  });
});
