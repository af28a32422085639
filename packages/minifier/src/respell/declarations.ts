import { Byte, byteTable, spaces } from './bytes';
import { finished, giveUp, writerTable, writeTokens, type Grammar } from './dispatch';
import { notUnderstood, type Draft } from './draft';
import { findStop, Stop } from './extent';
import { valueGrammar } from './values';

function skipToColon(draft: Draft, offset: number): number {
  const end = draft.skipGap(offset);
  return draft.input[end] === Byte.Colon ? end : notUnderstood;
}

/** `*zoom: 1` is a declaration for Internet Explorer 7. Other browsers skip it. */
const nameGrammar: Grammar = {
  plain: byteTable(/[\w\x80-\xff*-]/),
  writers: writerTable<Draft>({ ':': () => finished, ' \t\n\r\f/': skipToColon }, giveUp),
};

/** Writes a property's name and the colon, and gives the offset after the colon. */
export function writeName(draft: Draft, start: number): number {
  const colon = writeTokens(draft, start, nameGrammar);
  draft.writeByte(Byte.Colon);
  return colon === notUnderstood ? notUnderstood : colon + 1;
}

/** White space after one of these may belong to it. */
const stringOrEscape = /["'\\]/;

function endWithoutSpace({ input, text }: Draft, start: number, stop: number): number {
  let end = stop;
  while (end > start && spaces[input[end - 1]] === 1) end--;
  return stop === text.length || stringOrEscape.test(text.slice(start, end)) ? stop : end;
}

/**
 * Scripts and `style()` queries read a custom property as text, so only the white space around
 * the value goes, which is not part of it (CSS Syntax §5.5.6). Gives the offset of the `;` or `}`.
 */
export function copyValue(draft: Draft, offset: number): number {
  const { input } = draft;
  const start = draft.skipSpaces(offset);
  const stop = findStop(draft, start, Stop.Semicolon | Stop.CloseBrace);
  // Older browsers accept an empty value only if it has a space.
  if (start > offset && (start === stop || input[start] === Byte.Bang)) draft.writeByte(Byte.Space);
  draft.copy(start, spaces[input[stop - 1]] === 1 ? endWithoutSpace(draft, start, stop) : stop);
  return stop;
}

/** Gives up at a block, which makes the statement a nested rule, such as `a:hover { … }`. */
function copyUnlessRule(draft: Draft, offset: number): number {
  const stop = findStop(draft, offset, Stop.Semicolon | Stop.OpenBrace | Stop.CloseBrace);
  return draft.input[stop] === Byte.OpenBrace ? notUnderstood : copyValue(draft, offset);
}

/** Gives the offset of the `;` or `}`. */
export function writeValue(draft: Draft, offset: number): number {
  const { length } = draft;
  const end = writeTokens(draft, offset, valueGrammar);
  if (end !== notUnderstood) return end;
  draft.length = length;
  return copyUnlessRule(draft, offset);
}
