// Finds where any text ends, however broken, exactly as CSS Syntax Level 3 does. That is all the
// minifier has to know in order to copy what it does not understand.
import { findBareUrlEnd, keywordAt, skipComment, skipName, skipString } from '@x/css-syntax/tokens';
import { Byte, byteTable, lowerCaseBit, nameStartBefore } from './bytes';
import type { Draft } from './draft';
import { oneLineString } from './strings';

/** What ends a statement, outside all brackets. The members can be added up. */
export const enum Stop {
  Semicolon = 1,
  OpenBrace = 2,
  CloseBrace = 4,
  /** The bracket that closes the first one that was opened. */
  Partner = 8,
}

const plain = byteTable(/[^"'/\\;()[\]{}]/);

/** Whether a name before a `(` starts a url token (§4.3.4), where quotes and comments are text. */
function isUrlName({ input, text }: Draft, start: number, end: number): boolean {
  // `<!--` is a token of its own.
  if (start >= 2 && text.startsWith('<!--', start - 2)) start += 2;
  else if (start > 0 && (input[start - 1] === Byte.Hash || input[start - 1] === Byte.At))
    return false;
  return keywordAt(text, start, end) === 'url';
}

/** From a `(`: the offset of the `)` if a bare url stands between them, or else the next offset. */
function enterParen(draft: Draft, nameStart: number, paren: number): number {
  if (!isUrlName(draft, nameStart, paren)) return paren + 1;
  return Math.max(findBareUrlEnd(draft.text, paren + 1), paren + 1);
}

function walkToStop(draft: Draft, offset: number, stops: number): number {
  const { input, text } = draft;
  // Only its own partner closes a bracket (§5.5.9). Any other is an ordinary token in there.
  const closers: number[] = [];
  for (;;) {
    while (plain[input[offset]] === 1) offset++;
    const byte = input[offset];
    switch (byte) {
      case Byte.End:
        return offset;
      case Byte.DoubleQuote:
      case Byte.SingleQuote:
        offset = skipString(text, offset);
        break;
      case Byte.Slash:
        offset = input[offset + 1] === Byte.Asterisk ? skipComment(text, offset) : offset + 1;
        break;
      case Byte.Backslash: {
        const nameEnd = Math.max(skipName(text, offset), offset + 1);
        const isFunction = input[nameEnd] === Byte.OpenParen;
        if (isFunction) closers.push(Byte.CloseParen);
        offset = isFunction ? enterParen(draft, nameStartBefore(input, offset), nameEnd) : nameEnd;
        break;
      }
      case Byte.OpenParen: {
        const mayBeUrl = offset > 0 && (input[offset - 1] | lowerCaseBit) === Byte.LowerL;
        closers.push(Byte.CloseParen);
        offset = mayBeUrl ? enterParen(draft, nameStartBefore(input, offset), offset) : offset + 1;
        break;
      }
      case Byte.OpenBracket:
        closers.push(Byte.CloseBracket);
        offset++;
        break;
      case Byte.OpenBrace:
        if (closers.length === 0 && stops & Stop.OpenBrace) return offset;
        closers.push(Byte.CloseBrace);
        offset++;
        break;
      case Byte.Semicolon:
        if (closers.length === 0 && stops & Stop.Semicolon) return offset;
        offset++;
        break;
      default:
        if (closers.length === 0) {
          if (byte === Byte.CloseBrace && stops & Stop.CloseBrace) return offset;
        } else if (byte === closers[closers.length - 1]) {
          closers.pop();
          if (closers.length === 0 && stops & Stop.Partner) return offset;
        }
        offset++;
    }
  }
}

const words = String.raw`[^"'/\\;()[\]{}]*`;
const wordsAnd = (part: string): string =>
  String.raw`${words}(?:(?:${part}|/(?!\*)|${oneLineString})${words}){0,999}`;
const inParens = (inner: string): string => String.raw`(?<![uU][rR][lL])\(${wordsAnd(inner)}\)`;
/** Words, strings and three levels of parentheses: nearly every value and prelude. */
const simpleText = new RegExp(wordsAnd(inParens(inParens(inParens('[]')))), 'y');

const stopsByByte = new Uint8Array(256);
stopsByByte[Byte.Semicolon] = Stop.Semicolon;
stopsByByte[Byte.OpenBrace] = Stop.OpenBrace;
stopsByByte[Byte.CloseBrace] = Stop.CloseBrace;

/** The offset of the first of `stops`, or of the end of the file. */
export function findStop(draft: Draft, offset: number, stops: number): number {
  simpleText.lastIndex = offset;
  simpleText.test(draft.text);
  const end = simpleText.lastIndex;
  return stopsByByte[draft.input[end]] & stops ? end : walkToStop(draft, offset, stops);
}

/** From an opening bracket: the offset after its partner, or of the end of the file. */
export function skipBrackets(draft: Draft, offset: number): number {
  return Math.min(walkToStop(draft, offset, Stop.Partner) + 1, draft.text.length);
}
