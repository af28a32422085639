import { Byte, nameBytes, spaces } from './bytes';
import { notUnderstood, type Draft } from './draft';
import { findStop, Stop } from './extent';
import { writeValue } from './values';

/** White space after one of these may belong to it. */
const stringOrEscape = /["'\\]/;

/**
 * Scripts and `style()` queries read a custom property as text, so only the white space around
 * the value goes, which is not part of it (CSS Syntax §5.5.6).
 */
function copyValue(draft: Draft, offset: number): number {
  const { input, text } = draft;
  const stop = findStop(draft, offset, Stop.Semicolon | Stop.CloseBrace);
  let start = offset;
  while (spaces[input[start]] === 1) start++;
  let end = stop;
  while (end > start && spaces[input[end - 1]] === 1) end--;
  if (end < stop && (stop === text.length || stringOrEscape.test(text.slice(start, end))))
    end = stop;
  // Older browsers accept an empty value only if it has a space.
  if (start > offset && (start === end || input[start] === Byte.Bang)) draft.writeByte(Byte.Space);
  draft.copy(start, end);
  return stop;
}

/** Gives the offset of the `;` or `}` that ends the declaration. */
export function writeDeclaration(draft: Draft, start: number, keepsValue: boolean): number {
  const { input, output } = draft;
  const lengthBefore = draft.length;
  let length = lengthBefore;
  let offset = start;
  // `*zoom: 1` is a declaration for Internet Explorer 7. Other browsers skip it.
  if (input[offset] === Byte.Asterisk) output[length++] = input[offset++];
  while (nameBytes[input[offset]] === 1) output[length++] = input[offset++];
  if (input[offset] !== Byte.Colon) offset = draft.skipGap(offset);
  if (input[offset] !== Byte.Colon || length === lengthBefore) return notUnderstood;
  output[length++] = Byte.Colon;
  draft.length = length;

  const isCustom = input[start] === Byte.Hyphen && input[start + 1] === Byte.Hyphen;
  if (isCustom || keepsValue) return copyValue(draft, offset + 1);
  const end = writeValue(draft, offset + 1);
  if (end !== notUnderstood) return end;

  const stop = findStop(draft, offset, Stop.Semicolon | Stop.OpenBrace | Stop.CloseBrace);
  if (input[stop] !== Byte.OpenBrace) return copyValue(draft, offset + 1);
  // This is a nested rule, such as `a:hover { … }`.
  draft.length = lengthBefore;
  return notUnderstood;
}
