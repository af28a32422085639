// Moves sheets between chunks, so that a page gets each once and at its first place.
import { remember } from '@x/loader-kit/common/remember';
import { hasHotReplacement } from '@x/loader-kit/host/extraction';
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { groupsByApp, inOrderOf, orderOfGroup, sheetsIn } from '../order/group-orders';
import { entriesToCut, planEntryFiles } from './entries';
import { moveSheets } from './move';
import { planFiles, type GroupOrder, type PlannedFile } from './plan';

/** As many requests as a browser makes at once to an HTTP/1.1 server. */
const usualMaxFiles = 6;

function maxFilesFor(compilation: Compilation): number {
  const { publicPath, crossOriginLoading } = compilation.outputOptions;
  // A page cannot switch off a part of a file from another origin, so no sheet may come twice.
  const isOnOtherHost = typeof publicPath === 'string' && /^(?:https?:)?\/\//.test(publicPath);
  if (isOnOtherHost && !crossOriginLoading) return Infinity;
  // An edit must not move a sheet to a new chunk, which the open page would not load.
  return hasHotReplacement(compilation) ? 1 : usualMaxFiles;
}

/** False for a file that HTML may link to by name, and for one that a cache group names. */
function isMovable(compilation: Compilation, chunk: Chunk, cutEntries: Set<ChunkGroup>): boolean {
  const groups = [...chunk.groupsIterable];
  if (chunk.name && !groups.some(({ name }) => name === chunk.name)) return false;
  const entries = groups.filter((group) => group.isInitial());
  if (entries.some((entry) => !cutEntries.has(entry))) return false;
  if (entries.length === 0 && chunk.hasRuntime()) return false;
  const sheets = sheetsIn(compilation, chunk);
  return groups.every((group) => inOrderOf(group, sheets).length === sheets.length);
}

function planLazyFiles(compilation: Compilation, movable: Set<Chunk>): PlannedFile[] {
  function orderOf(group: ChunkGroup): GroupOrder {
    const chunks = group.isInitial() ? [] : group.chunks.filter((chunk) => movable.has(chunk));
    const sheets = chunks.flatMap((chunk) => sheetsIn(compilation, chunk));
    return { group, sheets: orderOfGroup(compilation, group), movable: new Set(sheets) };
  }
  const maxFiles = maxFilesFor(compilation);
  return groupsByApp(compilation).flatMap((app) => planFiles(app.map(orderOf), maxFiles));
}

/** Groups that need the same sheets in the same order share one file. */
function withoutDuplicates(files: PlannedFile[]): PlannedFile[] {
  const unique = new Map<string, PlannedFile>();
  for (const { sheets, groups } of files) {
    const key = sheets.map(({ debugId }) => debugId).join();
    remember(unique, key, () => ({ sheets, groups: [] })).groups.push(...groups);
  }
  return [...unique.values()];
}

/** A group's chunks are linked or requested in order. Those without CSS go first. */
function sortChunks(compilation: Compilation, group: ChunkGroup): void {
  const starts = new Map<Chunk, number>();
  for (const chunk of group.chunks) {
    const [first] = inOrderOf(group, sheetsIn(compilation, chunk));
    starts.set(chunk, first ? group.getModulePostOrderIndex(first)! : -1);
  }
  group.chunks.sort((one, other) => starts.get(one)! - starts.get(other)!);
}

export function arrangeChunks(compilation: Compilation): void {
  const cutEntries = entriesToCut(compilation);
  const chunks = [...compilation.chunks].filter((each) => isMovable(compilation, each, cutEntries));
  const movable = new Set(chunks);

  const files = [
    ...[...cutEntries].flatMap((entry) => planEntryFiles(compilation, entry, movable)),
    ...planLazyFiles(compilation, movable),
  ];
  // Sorting must not put a script that an entry needs after the entry's own, so it gets no CSS.
  const homes = chunks.filter((chunk) => chunk.name || !chunk.canBeInitial());
  moveSheets(compilation, movable, homes, withoutDuplicates(files));

  for (const group of compilation.chunkGroups) {
    if (!group.isInitial() || cutEntries.has(group)) sortChunks(compilation, group);
  }
}
