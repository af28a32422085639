// From an offset in a text to its line and column.

/** From 0, as in a source map. */
export type Position = [line: number, column: number];

export const lineBreak = /\r\n|[\r\n]/;

export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (const breaks = new RegExp(lineBreak, 'g'); breaks.test(text);) starts.push(breaks.lastIndex);
  return starts;
}

/** The index of the last item that starts at or before `offset`, or 0. */
export function indexAt<Item>(
  items: Item[],
  startOf: (item: Item) => number,
  offset: number,
): number {
  let low = 0;
  for (let high = items.length - 1; low < high;) {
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
