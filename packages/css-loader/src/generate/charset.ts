// A `@charset` means something only as the first bytes of a file. Another plugin's extraction may
// put anything before a sheet, and the browser then reads it in the page's encoding. Escapes read
// the same in all encodings, so there each character outside ASCII becomes one.
import type { Edit } from '@x/css-syntax/edits';
import { hostConfig } from '@x/loader-kit/host/config';
import { consumerOf } from '../routes/consumer';
import type { Stylesheet } from '../read/stylesheet';
import type { PieceEdit } from '../resolve/pieces';

const outsideAscii = /[^\0-\x7f]/; // oxlint-disable-line no-control-regex
// oxlint-disable-next-line no-control-regex
const escapedOrOutsideAscii = /\\?([^\0-\x7f])|\\[^]/gu;

function escapeOf(character: string): string {
  return `\\${character.codePointAt(0)!.toString(16)} `;
}

function escapeText(text: string): string {
  return text.replace(escapedOrOutsideAscii, (match, character?: string) =>
    character ? escapeOf(character) : match,
  );
}

function withEscapes(edit: PieceEdit): PieceEdit {
  const pieces = edit.pieces?.map((piece) =>
    typeof piece === 'string' ? escapeText(piece) : piece,
  );
  return { ...edit, text: escapeText(edit.text), pieces };
}

/** Comments stay as they are. Strings and urls are matched so that a `/*` in them starts none. */
const tokens =
  /(\/\*[^]*?\*\/)|"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?|url\([^"')]*|\\[^]/giu;

function escapesIn(css: string): Edit[] {
  const comments = [...css.matchAll(tokens)].filter(([, comment]) => comment);
  const edits: Edit[] = [];
  let next = 0;
  for (const { 0: match, 1: character, index: start } of css.matchAll(escapedOrOutsideAscii)) {
    while (next < comments.length && comments[next].index + comments[next][0].length <= start)
      next++;
    const isInComment = next < comments.length && comments[next].index <= start;
    if (character && !isInComment)
      edits.push({ start, end: start + match.length, text: escapeOf(character) });
  }
  return edits;
}

/** `edits`, and those that make the text's encoding certain. */
export function charsetEdits(
  sheet: Stylesheet,
  edits: PieceEdit[],
  hasLinks: boolean,
): PieceEdit[] {
  const { css, found, loader, settings } = sheet;
  const consumer = consumerOf(loader);
  // A `<style>` holds text and not bytes, and our own extraction declares the encoding itself.
  const isForeign = consumer === 'other' || consumer === 'importer';
  const mayBeExtracted =
    isForeign && settings.exportType === 'array' && hostConfig(loader).extracts;
  const needsEscapes =
    mayBeExtracted &&
    [css, ...edits.map(({ text }) => text)].some((text) => outsideAscii.test(text));

  const keepsFirst = isForeign && !hasLinks && (needsEscapes || !mayBeExtracted);
  const dropped = found.charsets.filter(({ start }) => start > 0 || !keepsFirst);
  const removals = dropped.map((span) => ({ ...span, text: '' }));
  if (!needsEscapes) return [...edits, ...removals];
  return [...edits.map(withEscapes), ...removals, ...escapesIn(css)];
}
