// Writes the value of a declaration with the same tokens, in fewer bytes. It does not know which
// property the value is for, so a value that a browser rejects is still rejected.
import { Byte, byteTable, digits, lowerCaseBit, nameBytes, nameStartBefore, spaces } from './bytes';
import { notUnderstood, type Draft } from './draft';
import { skipBrackets } from './extent';
import { closedStringEnd, copyString } from './strings';

const plain = byteTable(/[\w\x80-\xff%+,*!?-]/);
const hexDigits = byteTable(/[\da-f]/i);

// Each of these is a token whatever stands beside it (CSS Syntax §4.3.1), and no grammar asks for
// white space around it. Only `+` and `-` in a calculation need that (CSS Values §10.8).
const needsNoSpaceAfter = byteTable(/[:,(/*![]/);
const needsNoSpaceBefore = byteTable(/[,)/*!;}\]]/);

const endsToken = byteTable(/[ \t\n\r\f:,(/*]/);

/**
 * The functions whose arguments are ordinary values. In any other, the spelling may matter:
 * `element(#aabbcc)` names an id, and `if(style(--a: 0.50): …)` compares text.
 */
const ordinaryFunction = new RegExp(
  '^(?:-[a-z]+-)?(?:|var|env|calc|min|max|clamp|round|mod|rem|abs|sign|pow|sqrt|' +
    'rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|' +
    '(?:repeating-)?(?:linear-|radial-|conic-)?gradient|from|to|color-stop|image-set|' +
    '(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective|cubic-bezier|steps|linear|' +
    'blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|' +
    'minmax|repeat|fit-content|rect|inset|circle|ellipse|polygon|counters?|format|local)$',
  'i',
);

/** A url that needs no quotes to be the same url (CSS Values §4.5). */
const quotedPlainUrl = /url\((["'])([!#-&*-[\]-~]+)\1\)/y;

/** Whether the `.` at `dot` follows a `0` that starts a number, as in `0.5` and `-0.5`. */
function followsLeadingZero(input: Uint8Array, dot: number): boolean {
  if (input[dot - 1] !== Byte.Zero) return false;
  return endsToken[input[input[dot - 2] === Byte.Hyphen ? dot - 3 : dot - 2]] === 1;
}

/** Respells the hex colour at the end of the output, and gives the new length (CSS Color §5.2). */
function shortenHexColor(output: Uint8Array, start: number, end: number): number {
  const count = end - start;
  if (count !== 3 && count !== 4 && count !== 6 && count !== 8) return end;
  for (let at = start; at < end; at++) if (hexDigits[output[at]] === 0) return end;
  for (let at = start; at < end; at++) output[at] |= lowerCaseBit;
  if (count < 6) return end;
  for (let at = start; at < end; at += 2) if (output[at] !== output[at + 1]) return end;
  for (let pair = 1; pair < count / 2; pair++) output[start + pair] = output[start + pair * 2];
  return start + count / 2;
}

/** From just after the colon. Gives the offset of the `;` or `}` that ends the declaration. */
export function writeValue(draft: Draft, offset: number): number {
  const { input, output, text } = draft;
  let { length } = draft;
  let depth = 0;
  let isInBrackets = false;
  for (;;) {
    let byte = input[offset];
    while (plain[byte] === 1) {
      output[length++] = byte;
      byte = input[++offset];
    }

    if (spaces[byte] === 1 || (byte === Byte.Slash && input[offset + 1] === Byte.Asterisk)) {
      const end = draft.skipGap(offset);
      const before = output[length - 1];
      const after = input[end];
      // Older browsers reject `var(--a,)`, and a slash before an asterisk would start a comment.
      const isNeeded =
        (needsNoSpaceAfter[before] === 0 && needsNoSpaceBefore[after] === 0) ||
        (before === Byte.Comma && after === Byte.CloseParen) ||
        (before === Byte.Slash && after === Byte.Asterisk);
      if (isNeeded && !draft.hasSpace(offset, end)) return notUnderstood;
      if (isNeeded) output[length++] = Byte.Space;
      offset = end;
      continue;
    }

    switch (byte) {
      case Byte.Semicolon:
      case Byte.CloseBrace:
        if (depth > 0 || isInBrackets) return notUnderstood;
        draft.length = length;
        return offset;

      case Byte.Dot: {
        // `0.50` and `.5` are one number (CSS Syntax §4.3.13). `1.0` is not `1`, an integer.
        if (digits[input[offset + 1]] === 0) return notUnderstood;
        let end = offset + 1;
        while (digits[input[end]] === 1) end++;
        let significantEnd = end;
        while (input[significantEnd - 1] === Byte.Zero) significantEnd--;
        const isWhole = significantEnd === offset + 1;
        if (!isWhole && followsLeadingZero(input, offset)) length--;
        length = draft.copyTo(length, offset, isWhole ? end : significantEnd);
        offset = end;
        continue;
      }

      case Byte.Hash: {
        output[length++] = input[offset++];
        const start = length;
        while (nameBytes[input[offset]] === 1) output[length++] = input[offset++];
        if (input[offset] === Byte.OpenParen) return notUnderstood;
        length = shortenHexColor(output, start, length);
        continue;
      }

      case Byte.DoubleQuote:
      case Byte.SingleQuote: {
        const end = closedStringEnd(draft, offset);
        if (end === notUnderstood) return notUnderstood;
        length = copyString(draft, length, offset, end);
        offset = end;
        continue;
      }

      case Byte.OpenParen: {
        if (isInBrackets) return notUnderstood;
        const nameStart = nameStartBefore(input, offset);
        if (ordinaryFunction.test(text.slice(nameStart, offset))) {
          depth++;
          break;
        }
        const end = skipBrackets(draft, offset);
        quotedPlainUrl.lastIndex = nameStart;
        const url = quotedPlainUrl.exec(text);
        length = url ? draft.writeTo(length, `(${url[2]})`) : draft.copyTo(length, offset, end);
        offset = end;
        continue;
      }

      case Byte.CloseParen:
        if (depth-- === 0 || isInBrackets) return notUnderstood;
        break;

      case Byte.OpenBracket:
      case Byte.CloseBracket:
        if (isInBrackets === (byte === Byte.OpenBracket)) return notUnderstood;
        isInBrackets = !isInBrackets;
        break;

      case Byte.Slash:
        break;

      default:
        return notUnderstood;
    }
    output[length++] = byte;
    offset++;
  }
}
