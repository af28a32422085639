// Writes a selector list with the same tokens, in fewer bytes. A selector that a browser rejects is
// still rejected.
import { skipName } from '@x/css-syntax/tokens';
import { Byte, byteTable, lowerCaseBit, nameBytes, nameStartBefore, spaces } from './bytes';
import { notUnderstood, type Draft } from './draft';
import { isUrlName, skipBrackets } from './extent';
import { closedStringEnd, copyString } from './strings';

const plain = byteTable(/[\w\x80-\xff.#:*&|,>+~-]/);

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

/** Gives the offset of the `{`. */
export function writeSelector(draft: Draft, offset: number): number {
  const { input, output, text } = draft;
  let { length } = draft;
  let depth = 0;
  let escapedNameEnd = -1;
  for (;;) {
    let byte = input[offset];
    while (plain[byte] === 1) {
      output[length++] = byte;
      byte = input[++offset];
    }

    if (spaces[byte] === 1 || (byte === Byte.Slash && input[offset + 1] === Byte.Asterisk)) {
      const followsEscape = offset === escapedNameEnd;
      // A hexadecimal escape would take in a space that came to stand right behind it.
      if (followsEscape && byte === Byte.Slash) return notUnderstood;
      const end = draft.skipGap(offset);
      const isAfterSeparator = !followsEscape && needsNoSpaceAfter[output[length - 1]] === 1;
      const isBesideSeparator = isAfterSeparator || needsNoSpaceBefore[input[end]] === 1;
      if (!isBesideSeparator || wouldMerge(output, length, input[end])) {
        if (!draft.hasSpace(offset, end)) return notUnderstood;
        output[length++] = Byte.Space;
      }
      offset = end;
      continue;
    }

    switch (byte) {
      case Byte.OpenBrace:
        // After a colon, the block may be a value.
        if (depth > 0 || output[length - 1] === Byte.Colon) return notUnderstood;
        draft.length = length;
        return offset;

      case Byte.OpenParen:
        if (offset === escapedNameEnd) return notUnderstood;
        if (isUrlName(draft, nameStartBefore(input, offset), offset)) return notUnderstood;
        depth++;
        output[length++] = input[offset++];
        break;

      case Byte.CloseParen:
        if (depth-- === 0) return notUnderstood;
        output[length++] = input[offset++];
        break;

      case Byte.OpenBracket: {
        attribute.lastIndex = offset;
        const found = attribute.exec(text);
        const end = found ? attribute.lastIndex : skipBrackets(draft, offset);
        const shorter = found && shortAttribute(found);
        const fits = shorter && shorter.length <= end - offset;
        length = fits ? draft.writeTo(length, shorter) : draft.copyTo(length, offset, end);
        offset = end;
        break;
      }

      case Byte.Backslash:
        escapedNameEnd = skipName(text, offset);
        if (escapedNameEnd === offset) return notUnderstood;
        length = draft.copyTo(length, offset, escapedNameEnd);
        offset = escapedNameEnd;
        break;

      case Byte.DoubleQuote:
      case Byte.SingleQuote: {
        const end = closedStringEnd(draft, offset);
        if (end === notUnderstood) return notUnderstood;
        length = copyString(draft, length, offset, end);
        offset = end;
        break;
      }

      default:
        return notUnderstood;
    }
  }
}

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
