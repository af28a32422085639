import { findStringEnd } from '@x/css-syntax/tokens';
import { Byte } from './bytes';
import { notUnderstood, type Draft } from './draft';

/** The offset after a string, unless a line break or the end of the file cuts it short. */
export function closedStringEnd({ input, text }: Draft, start: number): number {
  const end = findStringEnd(text, start);
  return input[end] === input[start] ? end + 1 : notUnderstood;
}

/**
 * Copies a closed string, in double quotes where that takes no escape. Both kinds of quotes make
 * the same token (CSS Syntax §4.3.5), and one spelling compresses better than two.
 */
export function copyString(draft: Draft, length: number, start: number, end: number): number {
  const { input, output, text } = draft;
  const newLength = draft.copyTo(length, start, end);
  if (input[start] === Byte.SingleQuote && !text.slice(start, end).includes('"')) {
    output[length] = Byte.DoubleQuote;
    output[newLength - 1] = Byte.DoubleQuote;
  }
  return newLength;
}
