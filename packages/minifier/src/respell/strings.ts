import { Byte } from './bytes';
import { notUnderstood, type Draft } from './draft';

const quotedIn = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\n\r\f]*(?:\\[^\n\r\f][^${quote}\\\n\r\f]*){0,999}${quote}`;

/** A string that is closed on the line where it starts. */
export const oneLineString = `(?:${quotedIn('"')}|${quotedIn("'")})`;

const string = new RegExp(oneLineString, 'y');

/**
 * Writes a string in double quotes, where that takes no escape. Both kinds of quotes make the same
 * token (CSS Syntax §4.3.5), and one spelling compresses better than two.
 */
export function writeString(draft: Draft, start: number): number {
  const { output, text, length } = draft;
  string.lastIndex = start;
  if (!string.test(text)) return notUnderstood;
  const end = draft.copy(start, string.lastIndex);
  if (!text.slice(start + 1, end - 1).includes('"')) {
    output[length] = Byte.DoubleQuote;
    output[draft.length - 1] = Byte.DoubleQuote;
  }
  return end;
}
