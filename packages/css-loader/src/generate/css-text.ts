// The sheet's final text and map, as plain data.
import { orderEdits, type Edit } from '@x/css-syntax/edits';
import { isAbsolutePath, relativeRequest } from '@x/loader-kit/common/paths';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { TextPiece } from '@x/loader-kit/hand-over/extraction';
import { rootOf } from '@x/loader-kit/host/context';
import type { Stylesheet } from '../read/stylesheet';
import { piecesAfter, type PieceEdit } from '../resolve/pieces';

/**
 * An address has no known length yet, so neither have the columns after it.
 * What follows it on its line therefore moves to a new line.
 */
function breaksAfterUrls({ css, found: { marks } }: Stylesheet, edits: PieceEdit[]): Edit[] {
  const breaks: Edit[] = [];
  let next = 0;
  for (const { end, pieces } of edits) {
    if (!pieces) continue;
    while (marks[next] < end) next++;
    const mark = marks[next];
    if (mark === undefined || breaks.at(-1)?.start === mark) continue;
    if (!css.slice(end, mark).includes('\n')) breaks.push({ start: mark, end: mark, text: '\n' });
  }
  return breaks;
}

/** A map that holds no absolute path. */
function portableMap(sheet: Stylesheet, edits: Edit[]): SourceMap {
  const { sources, sourcesContent = [], names, mappings } = sheet.mapAfter(edits);
  const root = rootOf(sheet.loader);
  const urlOf = (source: string): string =>
    isAbsolutePath(source) ? `webpack://${relativeRequest(root, source)}` : source;
  return { version: 3, sources: sources.map(urlOf), names, mappings, sourcesContent };
}

export function finalText(
  sheet: Stylesheet,
  given: PieceEdit[],
): { text: TextPiece[]; map?: SourceMap } {
  const { css, found, settings } = sheet;
  // An old map comment points at a file that is not emitted. With maps on, ours follows and wins.
  const dropped = settings.sourceMap ? [] : found.annotations;
  const removals = dropped.map((span) => ({ ...span, text: '' }));
  const edits = orderEdits<PieceEdit>([...given, ...removals]);
  if (!settings.sourceMap) return { text: piecesAfter(css, edits) };

  const withBreaks = orderEdits<PieceEdit>([...edits, ...breaksAfterUrls(sheet, edits)]);
  return { text: piecesAfter(css, withBreaks), map: portableMap(sheet, withBreaks) };
}
