// Each function takes the offset where a token starts and gives the offset after it. No token objects are made.
import { Char, isNameCharacter, isNewline, isQuote, isSpace } from './characters';
import { unescapeCss } from './escapes';

export function skipSpace(css: string, offset: number): number {
  while (offset < css.length && isSpace(css.charCodeAt(offset))) offset++;
  return offset;
}

/** Where the white space before `offset` begins, but not before `limit`. */
export function skipSpaceBack(css: string, offset: number, limit: number): number {
  while (offset > limit && isSpace(css.charCodeAt(offset - 1))) offset--;
  return offset;
}

export function startsComment(css: string, offset: number): boolean {
  return css.charCodeAt(offset) === Char.Slash && css.charCodeAt(offset + 1) === Char.Asterisk;
}

export function skipComment(css: string, offset: number): number {
  const close = css.indexOf('*/', offset + 2);
  return close < 0 ? css.length : close + 2;
}

/** White space and comments. */
export function skipTrivia(css: string, offset: number): number {
  offset = skipSpace(css, offset);
  while (startsComment(css, offset)) offset = skipSpace(css, skipComment(css, offset));
  return offset;
}

const escape = /\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\r\n|[^])?/iy;

function skipEscape(css: string, offset: number): number {
  escape.lastIndex = offset;
  escape.test(css);
  return escape.lastIndex;
}

/** Gives `offset` itself when no name starts there. */
export function skipName(css: string, offset: number): number {
  while (offset < css.length) {
    const code = css.charCodeAt(offset);
    if (isNameCharacter(code)) offset++;
    else if (code === Char.Backslash && !isNewline(css.charCodeAt(offset + 1)))
      offset = skipEscape(css, offset);
    else break;
  }
  return offset;
}

/** A name as CSS compares keywords: unescaped, in lower case. */
export function keywordAt(css: string, start: number, end: number): string {
  return unescapeCss(css.slice(start, end)).toLowerCase();
}

/** The offset of a string's closing quote, or of the line end or file end that cuts the string short. */
export function findStringEnd(css: string, offset: number): number {
  const quote = css.charCodeAt(offset++);
  while (offset < css.length) {
    const code = css.charCodeAt(offset);
    if (code === quote || isNewline(code)) break;
    offset = code === Char.Backslash ? skipEscape(css, offset) : offset + 1;
  }
  return offset;
}

export function skipString(css: string, offset: number): number {
  const end = findStringEnd(css, offset);
  return css.charCodeAt(end) === css.charCodeAt(offset) ? end + 1 : end;
}

export function stringValue(css: string, start: number): string {
  return unescapeCss(css.slice(start + 1, findStringEnd(css, start)));
}

/** From just after `url(`: the offset of the `)` that ends an unquoted url, or -1 if the url is in quotes. */
export function findBareUrlEnd(css: string, offset: number): number {
  offset = skipSpace(css, offset);
  if (isQuote(css.charCodeAt(offset))) return -1;
  while (offset < css.length) {
    const code = css.charCodeAt(offset);
    if (code === Char.CloseParen) break;
    offset += code === Char.Backslash ? 2 : 1;
  }
  return Math.min(offset, css.length);
}

/** A string, a comment, a name, or else one character. */
export function skipToken(css: string, offset: number): number {
  if (isQuote(css.charCodeAt(offset))) return skipString(css, offset);
  if (startsComment(css, offset)) return skipComment(css, offset);
  return Math.max(skipName(css, offset), offset + 1);
}

/** From a `(` or `[`: the offset of its partner, or `limit`. */
export function findClosing(css: string, offset: number, limit: number): number {
  for (let depth = 0; offset < limit; offset = skipToken(css, offset)) {
    const code = css.charCodeAt(offset);
    if (code === Char.OpenParen || code === Char.OpenBracket) depth++;
    else if ((code === Char.CloseParen || code === Char.CloseBracket) && --depth === 0)
      return offset;
  }
  return limit;
}

/** The text of a range, without comments and outer white space. */
export function textWithoutComments(css: string, start: number, end: number): string {
  let text = '';
  for (let offset = start; offset < end;) {
    const next = Math.min(skipToken(css, offset), end);
    if (!startsComment(css, offset)) text += css.slice(offset, next);
    offset = next;
  }
  return text.trim();
}
