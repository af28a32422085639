import { isUtf8 } from 'node:buffer';
import type { Loader } from '../host/context';
import { diagnostic, placeAt, type Place } from './diagnostics';

export const maxFileBytes = 128 * 1024 * 1024;

const charsetRule = /^@charset\s+["']([\w:.-]+)["'][ \t]*;?/i;

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Without `stream`, Node 20 and 22 read windows-1252 as ISO-8859-1, which has no €.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** By the byte-order mark or, without one, by the zero bytes that UTF-16 puts beside ASCII. */
function utf16Kind([first, second, third, fourth]: Buffer): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  return undefined;
}

function decodeUtf8(bytes: Buffer): string {
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return bytes.toString('utf8', hasByteOrderMark ? 3 : 0);
}

/** A `@charset` that no longer describes the text would make the next reader decode it wrongly. */
function dropForeignCharset(text: string): string {
  const rule = charsetRule.exec(text);
  return rule && !/^utf-?8$/i.test(rule[1]) ? text.slice(rule[0].length) : text;
}

/** The encoding that `@charset` names. As in a browser, a rule in ASCII cannot mean UTF-16. */
function legacyCharset(bytes: Buffer): string | undefined {
  const name = charsetRule.exec(bytes.toString('latin1', 0, 1024))?.[1];
  return name && !/^utf-?(8|16)/i.test(name) ? name : undefined;
}

/** The place of the first byte that is not UTF-8. */
function placeOfBadByte(file: string, bytes: Buffer): Place {
  const reencoded = Buffer.from(bytes.toString());
  const badByte = bytes.findIndex((byte, index) => byte !== reencoded[index]);
  const before = badByte < 0 ? bytes : bytes.subarray(0, badByte);
  // As a stream, the decoder holds back the start of the bad sequence.
  const textBefore = new TextDecoder().decode(before, { stream: true });
  return placeAt(file, new TextDecoder().decode(bytes), textBefore.length);
}

function readCharacters(loader: Loader, bytes: Buffer, file: string): string {
  const utf16 = utf16Kind(bytes);
  // Valid UTF-8 wins over a declared charset: legacy text is almost never valid UTF-8,
  // while an earlier loader's output, or a file saved again, often keeps a stale rule.
  if (!utf16 && isUtf8(bytes)) return decodeUtf8(bytes);

  const encoding = utf16 ?? legacyCharset(bytes);
  if (!encoding) {
    const message =
      'This file is not valid UTF-8. Save it as UTF-8 or, in a stylesheet, ' +
      'name its encoding on the first line: @charset "windows-1252";';
    throw diagnostic(loader, placeOfBadByte(file, bytes), message);
  }
  try {
    const text = decodeAs(encoding, bytes);
    if (utf16 && text.startsWith('\0')) throw new Error('UTF-32 starts with the same mark.');
    return text;
  } catch {
    const message = `This file cannot be read as "${encoding}". Save it as UTF-8.`;
    throw diagnostic(loader, { file, line: 1, column: 1 }, message);
  }
}

/** Any text file as a string, without its byte-order mark and with its own line ends. */
export function decodeText(
  loader: Loader,
  input: Buffer | string,
  file: string = loader.resourcePath,
): string {
  if (input.length > maxFileBytes) {
    const limit = `${maxFileBytes / 1024 / 1024} MB`;
    throw diagnostic(loader, { file }, `This file is past the size limit of ${limit}. Split it.`);
  }
  if (typeof input === 'string') return input.replace(/^\ufeff/, '');
  return readCharacters(loader, input, file);
}

/** A stylesheet decoded, with `\n` line ends and no `@charset` other than UTF-8. */
export function decodeStylesheet(
  loader: Loader,
  input: Buffer | string,
  file: string = loader.resourcePath,
): string {
  const text = dropForeignCharset(decodeText(loader, input, file));
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
