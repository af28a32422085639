// Each `skip…` function takes the offset where a token starts and gives the offset after it.
// No token objects are made.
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

/** The offset of a string's closing quote, or of the line end or file end that cuts it short. */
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

/** From just after `url(`: the offset of the `)` after a bare url, or -1 if it is in quotes. */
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

/** Whether `word`, in lower case, stands just before `end`. It compares without making a string. */
export function endsWith(css: string, end: number, word: string): boolean {
  for (let back = 1; back <= word.length; back++) {
    const lowerCase = css.charCodeAt(end - back) | 0x20;
    if (lowerCase !== word.charCodeAt(word.length - back)) return false;
  }
  return true;
}

/** Whether the `(` at `paren` is that of `url(`. */
export function opensUrl(css: string, paren: number): boolean {
  return endsWith(css, paren, 'url') && !isNameCharacter(css.charCodeAt(paren - 4));
}

/**
 * A string, a comment, a name, or else one character. A bare url goes with the `(` before it,
 * because what looks like a comment or a bracket in there is part of the url.
 */
export function skipToken(css: string, offset: number): number {
  const code = css.charCodeAt(offset);
  if (isQuote(code)) return skipString(css, offset);
  if (startsComment(css, offset)) return skipComment(css, offset);
  if (code === Char.OpenParen && opensUrl(css, offset))
    return Math.max(findBareUrlEnd(css, offset + 1), offset + 1);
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

/** The last character of one token and the first two of the next, if they would read as one. */
const mergingPair =
  /^(?:[\w\u0080-\uffff#@-][\w\u0080-\uffff\\(-]|\d%|[\d+-]\.\d|[.+]\d|[eE]\+\d|\/\*)/;

/** A hexadecimal escape takes in the digits after it, or one white space. */
export const endsInHexEscape = /\\[\da-f]{1,6}$/i;

/** The spaces that keep two tokens apart once the comment between them is gone. */
function gapBetween(token: string, following: string): string {
  // An escape may end in any character, but is part of a name, as a letter is.
  const isEscapedName = token.includes('\\') && skipName(token, 0) === token.length;
  const lastCharacter = isEscapedName ? 'a' : token.at(-1);
  const gap = mergingPair.test(lastCharacter + following) ? ' ' : '';
  return endsInHexEscape.test(token) ? `${gap} ` : gap;
}

/** The text of a range, without comments and outer white space. Its tokens stay apart. */
export function textWithoutComments(css: string, start: number, end: number): string {
  let text = '';
  let lastToken = '';
  let afterComment = false;
  for (let offset = start, next; offset < end; offset = next) {
    next = Math.min(skipToken(css, offset), end);
    if (startsComment(css, offset)) {
      afterComment = true;
      continue;
    }
    if (afterComment && lastToken) text += gapBetween(lastToken, css.slice(offset, offset + 2));
    lastToken = css.slice(offset, next);
    text += lastToken;
    afterComment = false;
  }
  return text.trim();
}
