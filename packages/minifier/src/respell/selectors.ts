// Writes a selector list with the same tokens, in fewer bytes. A selector that a browser rejects is
// still rejected.
import { skipName } from '@x/css-syntax/tokens';
import { Byte, byteTable, lowerCaseBit, nameBytes } from './bytes';
import { closeParen, finished, giveUp, openParen, writerTable, type Grammar } from './dispatch';
import { notUnderstood, type Draft } from './draft';
import { skipBrackets } from './extent';
import { writeString } from './strings';

// White space is a combinator only between two compound selectors (Selectors §18).
const needsNoSpaceAfter = byteTable(/[,(>+~]/);
const needsNoSpaceBefore = byteTable(/[,){>+~]/);

const space = String.raw`[ \t\n\r\f]*`;
const name = String.raw`[a-z_][\w-]*`;
const value = String.raw`(${name})|"([^"\\\n\r\f]*)"|'([^'"\\\n\r\f]*)'`;
const attribute = new RegExp(
  String.raw`\[${space}(${name})${space}(?:([~|^$*]?=)${space}(?:${value})${space}(?:(?<![\w-])([is])${space})?)?\]`,
  'iy',
);
const identifier = new RegExp(`^${name}$`, 'i');

/** An identifier means the same as a string there (Selectors §6.1). */
function shortAttribute(found: RegExpExecArray): string {
  const [, attributeName, operator, bare, doubleQuoted, singleQuoted, flag] = found;
  if (!operator) return `[${attributeName}]`;
  const text = bare ?? doubleQuoted ?? singleQuoted;
  const spelling = identifier.test(text) ? text : `"${text}"`;
  return `[${attributeName}${operator}${spelling}${flag ? ` ${flag}` : ''}]`;
}

function endsInLoneU(output: Uint8Array, end: number): boolean {
  if ((output[end - 1] | lowerCaseBit) !== Byte.LowerU) return false;
  return end < 2 || nameBytes[output[end - 2]] === 0;
}

/** The places where taking out the space beside a combinator would make another token. */
function wouldMerge(output: Uint8Array, length: number, after: number): boolean {
  const before = output[length - 1];
  // `:nth-child(+ 2)` is invalid, and `u+a` was once a unicode range.
  if (before === Byte.Plus)
    return output[length - 2] === Byte.OpenParen || endsInLoneU(output, length - 1);
  if (after === Byte.Plus) return endsInLoneU(output, length);
  // `-->` and `>>>`.
  return after === Byte.GreaterThan && (before === Byte.Hyphen || before === Byte.GreaterThan);
}

function writeGap(draft: Draft, start: number): number {
  const { input, output, length } = draft;
  const end = draft.skipGap(start);
  const isBesideSeparator =
    (needsNoSpaceAfter[output[length - 1]] | needsNoSpaceBefore[input[end]]) === 1;
  if (isBesideSeparator && !wouldMerge(output, length, input[end])) return end;
  if (!draft.hasSpace(start, end)) return notUnderstood;
  draft.writeByte(Byte.Space);
  return end;
}

/** Also writes the gap after the name, because the name may end in what looks like a combinator. */
function writeEscapedName(draft: Draft, backslash: number): number {
  const { input, text } = draft;
  const nameEnd = skipName(text, backslash);
  // It may spell `url(`. And a hexadecimal escape would take in the space after a comment.
  const isUnsafe = input[nameEnd] === Byte.OpenParen || input[nameEnd] === Byte.Slash;
  if (nameEnd === backslash || isUnsafe) return notUnderstood;
  draft.copy(backslash, nameEnd);
  const end = draft.skipGap(nameEnd);
  if (end > nameEnd && input[end] !== Byte.OpenBrace) draft.writeByte(Byte.Space);
  return end;
}

function writeAttribute(draft: Draft, start: number): number {
  attribute.lastIndex = start;
  const found = attribute.exec(draft.text);
  const shorter = found && shortAttribute(found);
  if (!shorter || shorter.length > found[0].length)
    return draft.copy(start, skipBrackets(draft, start));
  draft.write(shorter);
  return attribute.lastIndex;
}

const endsInUrl = /(?<=url)/iy;

function openArguments(draft: Draft, paren: number): number {
  endsInUrl.lastIndex = paren;
  return endsInUrl.test(draft.text) ? notUnderstood : openParen(draft, paren);
}

/** After a colon, the block may be a value. */
function finish({ depth, output, length }: Draft): number {
  return depth > 0 || output[length - 1] === Byte.Colon ? notUnderstood : finished;
}

/** To the `{`. */
export const selectorGrammar: Grammar = {
  plain: byteTable(/[\w\x80-\xff.#:*&|,>+~-]/),
  writers: writerTable<Draft>(
    {
      ' \t\n\r\f': writeGap,
      '/': (draft, offset) =>
        draft.startsComment(offset) ? writeGap(draft, offset) : notUnderstood,
      '\\': writeEscapedName,
      '"\'': writeString,
      '[': writeAttribute,
      '(': openArguments,
      ')': closeParen,
      '{': finish,
    },
    giveUp,
  ),
};

const keyframeOffset = String.raw`(?:from|to|\d+(?:\.\d+)?%)${space}`;
const keyframeList = new RegExp(
  String.raw`${keyframeOffset}(?:,${space}${keyframeOffset})*(?=\{)`,
  'y',
);

/** `from` is `0%`, and `to` is `100%` (CSS Animations §3). Gives the offset of the `{`. */
export function writeKeyframeSelector(draft: Draft, offset: number): number {
  keyframeList.lastIndex = offset;
  const found = keyframeList.exec(draft.text);
  if (!found) return notUnderstood;
  const offsets = found[0].split(',').map((each) => each.trim());
  draft.write(
    offsets.map((each) => (each === 'from' ? '0%' : each === '100%' ? 'to' : each)).join(),
  );
  return keyframeList.lastIndex;
}
