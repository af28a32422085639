// An injected sheet stays at its first place, whoever needs it later. For files to do the same in
// any order of loading, a file may hold only sheets that always come together and in a row.
// Such a row is a "run". The rows `a b c` and `b c d` have the runs `a`, `b c` and `d`.
import type { CssModule } from '../model/css-module';

export interface Run {
  sheets: CssModule[];
  /** How many of the rows hold it. */
  users: number;
}

export function sizeOf(sheets: CssModule[]): number {
  return sheets.reduce((total, { css }) => total + css.length, 0);
}

/** Cuts `sheets` between each two neighbours for which `isCut` says so. */
export function cutWhere(
  sheets: CssModule[],
  isCut: (before: CssModule, after: CssModule) => boolean,
): CssModule[][] {
  const rows: CssModule[][] = [];
  for (const [index, sheet] of sheets.entries()) {
    if (index === 0 || isCut(sheets[index - 1], sheet)) rows.push([]);
    rows.at(-1)!.push(sheet);
  }
  return rows;
}

/** For each sheet, the one that is next to it in all rows, or null if they differ. */
function steadyNeighbours(rows: CssModule[][], side: 1 | -1): Map<CssModule, CssModule | null> {
  const neighbours = new Map<CssModule, CssModule | null>();
  for (const row of rows) {
    for (const [index, sheet] of row.entries()) {
      const neighbour = row[index + side] ?? null;
      const isSteady = !neighbours.has(sheet) || neighbours.get(sheet) === neighbour;
      neighbours.set(sheet, isSteady ? neighbour : null);
    }
  }
  return neighbours;
}

/** The run of each sheet in `rows`. */
export function runsOf(rows: CssModule[][]): Map<CssModule, Run> {
  const next = steadyNeighbours(rows, 1);
  const previous = steadyNeighbours(rows, -1);
  const isCut = (before: CssModule, after: CssModule): boolean =>
    next.get(before) !== after || previous.get(after) !== before;

  const runs = new Map<CssModule, Run>();
  for (const sheets of rows.flatMap((row) => cutWhere(row, isCut))) {
    const run = runs.get(sheets[0]) ?? { sheets, users: 0 };
    if (run.users++ > 0) continue;
    for (const sheet of sheets) runs.set(sheet, run);
  }
  return runs;
}
