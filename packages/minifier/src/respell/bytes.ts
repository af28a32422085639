// The minifier reads and writes UTF-8 bytes. All of CSS's syntax is ASCII, so nothing is decoded.

// The members of a `const enum` are inlined as numbers.
export const enum Byte {
  End = 0x00,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  SingleQuote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  GreaterThan = 0x3e,
  At = 0x40,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  LowerL = 0x6c,
  LowerU = 0x75,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
}

/** The bit that makes an ASCII letter lower case. */
export const lowerCaseBit = 0x20;

// oxlint-disable-next-line no-control-regex
const unmarked = /[^\x01]/g;
const everyByte = String.fromCharCode(...Array(256).keys());

/** A lookup table that holds 1 for each byte that matches. The zero at the end matches nothing. */
export function byteTable(pattern: RegExp): Uint8Array {
  const marked = everyByte.replace('\x01', '\x02').replace(new RegExp(pattern, 'g'), '\x01');
  const table = new Uint8Array(Buffer.from(marked.replace(unmarked, '\0'), 'latin1'));
  return table.fill(0, 0, 1);
}

export const spaces = byteTable(/[ \t\n\r\f]/);
export const digits = byteTable(/\d/);
export const nameBytes = byteTable(/[\w\x80-\xff-]/);

/** Where the run of name characters that ends at `end` begins. */
export function nameStartBefore(input: Uint8Array, end: number): number {
  while (end > 0 && nameBytes[input[end - 1]] === 1) end--;
  return end;
}
