import { findStringEnd } from '@x/css-syntax/tokens';
import { Byte } from './bytes';
import { notUnderstood, type Draft } from './draft';

/**
 * Writes a string in double quotes, where that takes no escape. Both kinds of quotes make the same
 * token (CSS Syntax §4.3.5), and one spelling compresses better than two.
 */
export function writeString(draft: Draft, start: number): number {
  const { input, output, text } = draft;
  const close = findStringEnd(text, start);
  if (input[close] !== input[start]) return notUnderstood;
  const open = draft.length;
  draft.copy(start, close + 1);
  if (!text.slice(start + 1, close).includes('"')) {
    output[open] = Byte.DoubleQuote;
    output[draft.length - 1] = Byte.DoubleQuote;
  }
  return close + 1;
}
