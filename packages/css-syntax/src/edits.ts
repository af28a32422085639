import type { Span } from './findings';

/** Replaces a span of the source. Edits are sorted and do not overlap. */
export interface Edit extends Span {
  text: string;
}

export function applyEdits(
  css: string,
  edits: readonly Edit[],
  start = 0,
  end = css.length,
): string {
  let result = '';
  for (const edit of edits) {
    result += css.slice(start, edit.start) + edit.text;
    start = edit.end;
  }
  return result + css.slice(start, end);
}

/** Of the edits that start at one place, insertions come first, and then the longest. */
function byPosition(a: Edit, b: Edit): number {
  if (a.start !== b.start) return a.start - b.start;
  const insertionsFirst = Number(b.start === b.end) - Number(a.start === a.end);
  return insertionsFirst || b.end - a.end;
}

/** Sorts edits. One that lies inside another goes, and one that overlaps another is cut to fit. */
export function orderEdits<Item extends Edit>(edits: Item[]): Item[] {
  let covered = 0;
  return edits.sort(byPosition).filter((edit) => {
    if (edit.start < covered) {
      if (edit.end <= covered) return false;
      edit.start = covered;
    }
    covered = edit.end;
    return true;
  });
}

/** Where an offset of the edited text was before the edits. */
export function offsetBeforeEdits(offset: number, edits: readonly Edit[]): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
