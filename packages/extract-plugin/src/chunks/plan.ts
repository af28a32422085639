// Decides which files each chunk's CSS is cut into.
//
// Sheets of two chunks are never joined, and none is copied. So what `splitChunks` has decided
// stays, and there is never more CSS than with one file for each chunk.
import { remember } from '@x/loader-kit/common/remember';
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import type { CssModule } from '../model/css-module';
import { groupsByApp, inOrderOf, sheetsIn } from '../order/group-orders';
import { cutWhere, runsOf, sizeOf, type Run } from './runs';

export interface PlannedFile {
  sheets: CssModule[];
  /** The chunks that hold these sheets now. All who load one of them will load the file. */
  origins: Chunk[];
}

/** How far lazy chunks are cut in order to load a sheet that several of them hold only once. */
export interface Sharing {
  maxFiles: number;
  /** False for a sheet of which the page could not switch off a second copy. */
  mayRepeat(sheet: CssModule): boolean;
}

/** Sheets of one chunk that a group needs with no other chunk's sheet between them. */
interface Row {
  chunk: Chunk;
  sheets: CssModule[];
}

/** Runs that get a file of their own, by the first and last sheet of each. */
interface Cuts {
  before: Set<CssModule>;
  after: Set<CssModule>;
}

/** A shared run of this many characters is worth a request, even where requests are scarce. */
const largeRun = 10_000;

function rowsOf(compilation: Compilation, group: ChunkGroup): Row[] {
  const origins = new Map<CssModule, Chunk>();
  for (const chunk of group.chunks) {
    for (const sheet of sheetsIn(compilation, chunk)) origins.set(sheet, chunk);
  }
  const order = inOrderOf(group, origins.keys());
  const rows = cutWhere(order, (before, after) => origins.get(before) !== origins.get(after));
  return rows.map((sheets) => ({ chunk: origins.get(sheets[0])!, sheets }));
}

/**
 * The runs of a chunk that become files of their own. Where there are too many, the rest stay
 * together, and the page switches off the sheets that it has already, as `repeats.ts` arranges.
 */
function runsKeptApart(runs: Run[], { maxFiles, mayRepeat }: Sharing): Run[] {
  const shared = runs.filter(({ users }) => users > 1);
  if (runs.length <= maxFiles) return shared;
  const large = shared.filter(({ sheets }) => sizeOf(sheets) >= largeRun);
  large.sort((one, other) => sizeOf(other.sheets) - sizeOf(one.sheets));
  // Each one that is taken out of the middle makes two more files.
  const affordable = large.slice(0, Math.floor((maxFiles - 1) / 2));
  return [...affordable, ...shared.filter(({ sheets }) => !sheets.every(mayRepeat))];
}

function cutsForSharing(
  compilation: Compilation,
  rowsByGroup: Map<ChunkGroup, Row[]>,
  sharing: Sharing,
): Map<Chunk, Cuts> {
  const cutsByChunk = new Map<Chunk, Cuts>();
  for (const app of groupsByApp(compilation)) {
    const runs = runsOf(app.flatMap((group) => rowsByGroup.get(group)!).map((row) => row.sheets));
    const lazyChunks = app.flatMap((group) => (group.isInitial() ? [] : group.chunks));
    for (const chunk of new Set(lazyChunks)) {
      const inChunk = new Set(sheetsIn(compilation, chunk).flatMap((each) => runs.get(each) ?? []));
      const cuts = remember(cutsByChunk, chunk, () => ({ before: new Set(), after: new Set() }));
      for (const { sheets } of runsKeptApart([...inChunk], sharing)) {
        cuts.before.add(sheets[0]);
        cuts.after.add(sheets.at(-1)!);
      }
    }
  }
  return cutsByChunk;
}

/** Chunks that hold the same sheets in the same order share one file. */
function withoutDuplicates(files: PlannedFile[]): PlannedFile[] {
  const unique = new Map<string, PlannedFile>();
  for (const { sheets, origins } of files) {
    const key = sheets.map(({ debugId }) => debugId).join();
    remember(unique, key, () => ({ sheets, origins: [] })).origins.push(...origins);
  }
  return [...unique.values()];
}

/** Without `sharing`, a chunk is cut only where its users need another order or another sheet. */
export function planFiles(
  compilation: Compilation,
  chunks: Set<Chunk>,
  sharing?: Sharing,
): PlannedFile[] {
  const groups = compilation.chunkGroups;
  const rowsByGroup = new Map(groups.map((group) => [group, rowsOf(compilation, group)]));
  const rowsByChunk = new Map<Chunk, CssModule[][]>();
  for (const { chunk, sheets } of [...rowsByGroup.values()].flat()) {
    if (chunks.has(chunk)) remember(rowsByChunk, chunk, () => []).push(sheets);
  }

  const cutsByChunk = sharing && cutsForSharing(compilation, rowsByGroup, sharing);
  const files = [...rowsByChunk].flatMap(([chunk, rows]) => {
    const cuts = cutsByChunk?.get(chunk);
    const isCut = (before: CssModule, after: CssModule): boolean =>
      cuts !== undefined && (cuts.after.has(before) || cuts.before.has(after));
    const runs = [...new Set(runsOf(rows).values())];
    const pieces = runs.flatMap(({ sheets }) => cutWhere(sheets, isCut));
    return pieces.map((sheets) => ({ sheets, origins: [chunk] }));
  });
  return sharing ? withoutDuplicates(files) : files;
}
