import { Char } from '@x/css-syntax/characters';
import { skipToken, skipTrivia } from '@x/css-syntax/tokens';

/** A top-level rule, with the white space, comments and blockless at-rules before it. */
export interface Piece {
  text: string;
  /** It has a block inside a style rule. */
  isNested: boolean;
}

/** The characters that open, close or hide a block or a statement. */
const structure = /[{};"'\\(/]/g;

/** Cuts a stylesheet into pieces that give the same text when they are joined. */
export function topLevelPieces(css: string): Piece[] {
  const pieces: Piece[] = [];
  const openIsStyle: boolean[] = [];
  let pieceStart = 0;
  let statementStart = 0;
  let isNested = false;
  structure.lastIndex = 0;
  while (structure.test(css)) {
    const offset = structure.lastIndex - 1;
    const code = css.charCodeAt(offset);
    if (code === Char.OpenBrace) {
      isNested ||= openIsStyle.at(-1) === true;
      openIsStyle.push(css.charCodeAt(skipTrivia(css, statementStart)) !== Char.At);
    } else if (code === Char.CloseBrace) {
      openIsStyle.pop();
      if (openIsStyle.length === 0) {
        pieces.push({ text: css.slice(pieceStart, offset + 1), isNested });
        pieceStart = offset + 1;
        isNested = false;
      }
    } else if (code !== Char.Semicolon) {
      structure.lastIndex = skipToken(css, offset);
      continue;
    }
    statementStart = offset + 1;
  }
  pieces.push({ text: css.slice(pieceStart), isNested });
  return pieces;
}
