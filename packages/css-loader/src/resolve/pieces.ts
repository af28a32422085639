// Text that may hold urls, whose addresses are known only once the bundle runs.
import type { Edit } from '@x/css-syntax/edits';
import type { TextPiece } from '@x/loader-kit/hand-over/extraction';

/** Text, and the file from which a url in it is resolved. Class names have no file. */
export interface Piece {
  text: string;
  file?: string;
}

export interface PieceEdit extends Edit {
  /** For text that holds an asset's address. `text` then only stands in for it in the map. */
  pieces?: TextPiece[];
}

/** Text and assets take turns, and text comes first and last, even if it is empty. */
export function piecesAfter(css: string, edits: readonly PieceEdit[]): TextPiece[] {
  const pieces: TextPiece[] = [];
  let text = '';
  let copied = 0;
  for (const edit of edits) {
    text += css.slice(copied, edit.start);
    copied = edit.end;
    if (!edit.pieces) text += edit.text;
    for (const piece of edit.pieces ?? []) {
      if (typeof piece === 'string') text += piece;
      else {
        pieces.push(text, piece);
        text = '';
      }
    }
  }
  pieces.push(text + css.slice(copied));
  return pieces;
}
