// The members of a `const enum` are inlined as numbers, which lets V8 turn a `switch` over them
// into a jump table.
export const enum Char {
  Tab = 0x09,
  Newline = 0x0a,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  SingleQuote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Asterisk = 0x2a,
  Comma = 0x2c,
  Hyphen = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  At = 0x40,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

/** A lookup table of the ASCII characters that match. */
export function asciiTable(pattern: RegExp): Uint8Array {
  const matches = (code: number): boolean => pattern.test(String.fromCharCode(code));
  return Uint8Array.from({ length: 128 }, (_, code) => Number(matches(code)));
}

const nameCharacters = asciiTable(/[\w-]/);

export function isNameCharacter(code: number): boolean {
  return code < 128 ? nameCharacters[code] === 1 : code >= 128;
}

export function isNewline(code: number): boolean {
  return code === Char.Newline || code === Char.Return || code === Char.FormFeed;
}

export function isSpace(code: number): boolean {
  return code === Char.Space || code === Char.Tab || isNewline(code);
}

export function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}
