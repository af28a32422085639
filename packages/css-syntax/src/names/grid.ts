// The names of areas and lines, per CSS Grid Layout 2.
import type { Span } from '../findings';
import type { NameContext, ScanState, ValueReader } from '../statements/scan-state';
import { findStringEnd, skipName } from '../tokens';
import { addIdent } from './components';
import { readDashedIdents } from './dashed-idents';
import { nameListReader } from './name-lists';

/** One row of a template, such as `"head head ."`. */
function readAreas(state: ScanState, { start }: Span, context: NameContext): void {
  const { css } = state;
  const end = findStringEnd(css, start);
  for (let offset = start + 1; offset < end;) {
    const nameEnd = Math.min(skipName(css, offset), end);
    if (nameEnd > offset) {
      const cell = { start: offset, end: nameEnd };
      addIdent(state, cell, context);
      // The search for `--names` skips strings.
      if (state.scoped?.dashedIdents) readDashedIdents(state, cell, context.role, context.local);
    }
    offset = Math.max(nameEnd, offset + 1);
  }
}

const readTemplate = nameListReader({
  kind: 'grid',
  role: 'definition',
  keywords: 'auto span',
  onlyInBrackets: true,
  continuesIn: 'repeat',
  readString: readAreas,
});

const readPlacement = nameListReader({ kind: 'grid', role: 'use', keywords: 'auto span' });

export const gridProperties: Record<string, ValueReader> = {
  grid: readTemplate,
  'grid-template': readTemplate,
  'grid-template-areas': readTemplate,
  'grid-template-columns': readTemplate,
  'grid-template-rows': readTemplate,
  'grid-area': readPlacement,
  'grid-column': readPlacement,
  'grid-column-start': readPlacement,
  'grid-column-end': readPlacement,
  'grid-row': readPlacement,
  'grid-row-start': readPlacement,
  'grid-row-end': readPlacement,
};

/**
 * A browser relates the area `main` to the lines `main-start` and `main-end` by their spelling.
 * This gives the part that they share.
 */
export function gridStem(name: string): string {
  let stem = name;
  for (let suffix; (suffix = /.(-start|-end)$/.exec(stem.slice(-7)));)
    stem = stem.slice(0, -suffix[1].length);
  return stem;
}
