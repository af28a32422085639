// Decides which files an `import()` loads its sheets from.
//
// An injected sheet stays at its first place, whoever needs it later. For files to do the same in
// any order of loading, a file may hold only sheets that always come together and in a row. Such a
// row is a run, and each run becomes a file, which all who need it share.
import { remember } from '@x/loader-kit/common/remember';
import type { ChunkGroup } from 'webpack';
import type { CssModule } from '../modules/css-module';
import { needsTop } from '../render/placement';

export interface GroupOrder {
  group: ChunkGroup;
  sheets: CssModule[];
  /** The others are in a file that the config asks for, and stay there. */
  movable: Set<CssModule>;
}

export interface PlannedFile {
  sheets: CssModule[];
  groups: ChunkGroup[];
}

interface Run {
  sheets: CssModule[];
  /** How many groups need it. */
  users: number;
}

/** A shared run of this many characters is worth a request, even where requests are scarce. */
const largeRun = 10_000;

/** For each sheet, the one that is next to it in all orders, or null if they differ. */
function steadyNeighbours(orders: GroupOrder[], side: 1 | -1): Map<CssModule, CssModule | null> {
  const neighbours = new Map<CssModule, CssModule | null>();
  for (const { sheets, movable } of orders) {
    for (const [index, sheet] of sheets.entries()) {
      const beside = sheets[index + side];
      const neighbour = beside && movable.has(beside) === movable.has(sheet) ? beside : null;
      const isSteady = !neighbours.has(sheet) || neighbours.get(sheet) === neighbour;
      neighbours.set(sheet, isSteady ? neighbour : null);
    }
  }
  return neighbours;
}

/** Each order, cut into runs. */
function runsOf(orders: GroupOrder[]): Run[][] {
  const next = steadyNeighbours(orders, 1);
  const previous = steadyNeighbours(orders, -1);
  const runsByFirstSheet = new Map<CssModule, Run>();
  function runFrom(first: CssModule): Run {
    const sheets = [first];
    for (let last = first; previous.get(next.get(last)!) === last;) {
      last = next.get(last)!;
      sheets.push(last);
    }
    return { sheets, users: 0 };
  }

  return orders.map(({ sheets }) => {
    const runs: Run[] = [];
    for (let index = 0; index < sheets.length; index += runs.at(-1)!.sheets.length) {
      const run = remember(runsByFirstSheet, sheets[index], () => runFrom(sheets[index]));
      run.users++;
      runs.push(run);
    }
    return runs;
  });
}

export function sizeOf(sheets: CssModule[]): number {
  return sheets.reduce((total, { css }) => total + css.length, 0);
}

/**
 * The runs that stay files of their own when there are too many. The rest are joined again, and
 * the page switches off the sheets that it has already, as `repeats.ts` arranges.
 */
function runsKeptApart(runs: Run[], maxFiles: number): Set<Run> {
  if (runs.length <= maxFiles) return new Set(runs);
  const shared = runs.filter(({ users }) => users > 1);
  const large = shared.filter(({ sheets }) => sizeOf(sheets) >= largeRun);
  large.sort((one, other) => sizeOf(other.sheets) - sizeOf(one.sheets));
  // Each one that is taken out of the middle makes two more files.
  const affordable = large.slice(0, Math.floor((maxFiles - 1) / 2));
  // An `@import` cannot stand in the block by which a sheet is switched off.
  const unswitchable = shared.filter(({ sheets }) => sheets.some(needsTop));
  return new Set([...affordable, ...unswitchable]);
}

/** `orders` are those of one app. `maxFiles` is how many requests one `import()` should make. */
export function planFiles(orders: GroupOrder[], maxFiles: number): PlannedFile[] {
  const files: PlannedFile[] = [];
  for (const [index, runs] of runsOf(orders).entries()) {
    const { group, movable } = orders[index];
    const isMovable = (run: Run): boolean => movable.has(run.sheets[0]);
    const apart = runsKeptApart(runs.filter(isMovable), maxFiles);

    const rows: Run[][] = [[]];
    for (const run of runs) {
      if (!isMovable(run)) rows.push([]);
      else if (apart.has(run)) rows.push([run], []);
      else rows.at(-1)!.push(run);
    }
    for (const row of rows.filter(({ length }) => length > 0)) {
      files.push({ sheets: row.flatMap((run) => run.sheets), groups: [group] });
    }
  }
  return files;
}
