// Writes the value of a declaration with the same tokens, in fewer bytes. It does not know which
// property the value is for, so a value that a browser rejects is still rejected.
import { Byte, byteTable, digits, lowerCaseBit, nameBytes, nameStartBefore, spaces } from './bytes';
import {
  closeParen,
  copyByte,
  finished,
  giveUp,
  openParen,
  writerTable,
  type Grammar,
} from './dispatch';
import { notUnderstood, type Draft } from './draft';
import { skipBrackets } from './extent';
import { writeString } from './strings';

// Each of these is a token whatever stands beside it (CSS Syntax §4.3.1), and no grammar asks for
// white space around it. Only `+` and `-` in a calculation need that (CSS Values §10.8).
const needsNoSpaceAfter = byteTable(/[:,(/*!]/);
const needsNoSpaceBefore = byteTable(/[,)/*!;}]/);

function writeGap(draft: Draft, start: number): number {
  const end = draft.skipGap(start);
  const before = draft.output[draft.length - 1];
  const after = draft.input[end];
  const isBesideSeparator = (needsNoSpaceAfter[before] | needsNoSpaceBefore[after]) === 1;
  // Older browsers reject `var(--a,)`, and a slash before an asterisk would start a comment.
  const pair = (before << 8) | after;
  const isEmptyFallback = pair === ((Byte.Comma << 8) | Byte.CloseParen);
  const wouldStartComment = pair === ((Byte.Slash << 8) | Byte.Asterisk);
  if (isBesideSeparator && !isEmptyFallback && !wouldStartComment) return end;
  if (!draft.hasSpace(start, end)) return notUnderstood;
  draft.writeByte(Byte.Space);
  return end;
}

function writeSlash(draft: Draft, offset: number): number {
  return draft.startsComment(offset) ? writeGap(draft, offset) : copyByte(draft, offset);
}

/** Whether the `.` at `dot` follows a `0` that starts a number, as in `0.5` and `-0.5`. */
function followsLeadingZero(input: Uint8Array, dot: number): boolean {
  const before = input[dot - 2 - Number(input[dot - 2] === Byte.Hyphen)];
  return (spaces[before] | needsNoSpaceAfter[before]) === 1 && input[dot - 1] === Byte.Zero;
}

/** `0.50` and `.5` are one number (CSS Syntax §4.3.13). But `1.0` is not `1`, an integer. */
function writeFraction(draft: Draft, dot: number): number {
  const { input } = draft;
  let end = dot + 1;
  let significantEnd = dot;
  for (; digits[input[end]] === 1; end++) if (input[end] !== Byte.Zero) significantEnd = end + 1;
  if (end === dot + 1) return notUnderstood;
  const isWhole = significantEnd === dot;
  if (!isWhole && followsLeadingZero(input, dot)) draft.length--;
  draft.copy(dot, isWhole ? end : significantEnd);
  return end;
}

const hexColor = /#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?![\w\x80-\xff(\\-])/iy;
const doubledDigits = /#(?:(\w)\1){3,4}(?!\w)/iy;

/** The case of a hex colour does not matter, and `#abc` is `#aabbcc` (CSS Color §5.2). */
function writeHexColor(draft: Draft, hash: number): number {
  const { input, text } = draft;
  hexColor.lastIndex = doubledDigits.lastIndex = hash;
  if (!hexColor.test(text)) return notUnderstood;
  const step = doubledDigits.test(text) ? 2 : 1;
  let offset = copyByte(draft, hash);
  for (; nameBytes[input[offset]] === 1; offset += step)
    draft.writeByte(input[offset] | lowerCaseBit);
  return offset;
}

/**
 * The functions whose arguments are ordinary values. In any other, the spelling may matter:
 * `element(#aabbcc)` names an id, and `if(style(--a: 0.50): …)` compares text.
 */
const ordinaryFunction = new RegExp(
  '(?:-[a-z]+-)?(?:|var|env|calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|' +
    'rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|' +
    '(?:repeating-)?(?:linear-|radial-|conic-)?gradient|from|to|color-stop|image-set|' +
    '(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective|cubic-bezier|steps|linear|' +
    'blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|' +
    'minmax|repeat|fit-content|rect|inset|circle|ellipse|polygon|counters?|format|local)\\(',
  'iy',
);

/** A url without these characters is the same with and without quotes (CSS Values §4.5). */
const plainUrl = /url\((["']?)[!#-&*-[\]-~]+\1\)/y;

function writeFunction(draft: Draft, paren: number): number {
  const nameStart = nameStartBefore(draft.input, paren);
  ordinaryFunction.lastIndex = nameStart;
  return ordinaryFunction.test(draft.text)
    ? openParen(draft, paren)
    : copyArguments(draft, nameStart, paren);
}

function copyArguments(draft: Draft, nameStart: number, paren: number): number {
  const { input, output, text } = draft;
  plainUrl.lastIndex = nameStart;
  if (!plainUrl.test(text)) return copyBrackets(draft, paren);
  const end = plainUrl.lastIndex;
  const quotes =
    input[paren + 1] === Byte.DoubleQuote || input[paren + 1] === Byte.SingleQuote ? 1 : 0;
  // A data url can be long.
  const url = input.subarray(paren + 1 + quotes, end - 1 - quotes);
  draft.writeByte(Byte.OpenParen);
  output.set(url, draft.length);
  draft.length += url.length;
  draft.writeByte(Byte.CloseParen);
  return end;
}

function copyBrackets(draft: Draft, offset: number): number {
  return draft.copy(offset, skipBrackets(draft, offset));
}

/** From just after the colon, to the `;` or `}` that ends the declaration. */
export const valueGrammar: Grammar = {
  plain: byteTable(/[\w\x80-\xff%+,*!?-]/),
  writers: writerTable<Draft>(
    {
      ' \t\n\r\f': writeGap,
      '/': writeSlash,
      '.': writeFraction,
      '#': writeHexColor,
      '"\'': writeString,
      '(': writeFunction,
      ')': closeParen,
      '[': copyBrackets,
      ';}': (draft) => (draft.depth > 0 ? notUnderstood : finished),
    },
    giveUp,
  ),
};
