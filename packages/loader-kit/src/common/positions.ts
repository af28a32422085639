// From an offset in a text to its line and column.

/** From 0, as in a source map. */
export type Position = [line: number, column: number];

export const lineBreak = /\r\n|[\r\n]/;

export function lineStartsOf(text: string): number[] {
  const starts = [0];
  if (text.includes('\r')) {
    const breaks = new RegExp(lineBreak, 'g');
    while (breaks.test(text)) starts.push(breaks.lastIndex);
  } else {
    // The usual case, for which `indexOf` is several times as fast.
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** The index of the last item that starts at or before `offset`, or 0. */
export function indexAt<Item>(
  items: Item[],
  startOf: (item: Item) => number,
  offset: number,
): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(items[middle]) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function positionAt(lineStarts: number[], offset: number): Position {
  const line = indexAt(lineStarts, (start) => start, offset);
  return [line, offset - lineStarts[line]];
}
