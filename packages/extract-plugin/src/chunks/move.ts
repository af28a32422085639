// Carries out a plan. The new files are ordinary chunks, which manifests, prefetching and server
// rendering know about.
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { inOrderOf, sheetsIn } from '../order/group-orders';
import type { PlannedFile } from './plan';
import { sizeOf } from './runs';

const addedReason = 'CSS in the order of its imports';

/** The chunk is one that this plugin has added, and not one that the config leads to. */
export function isAddedChunk(chunk: Chunk): boolean {
  return chunk.chunkReason === addedReason;
}

function addChunk(compilation: Compilation, groups: Iterable<ChunkGroup>): Chunk {
  const { mergeRuntime } = compilation.compiler.webpack.util.runtime;
  const chunk = compilation.addChunk();
  chunk.chunkReason = addedReason;
  for (const group of groups) {
    const last = group.chunks.at(-1)!;
    chunk.runtime = mergeRuntime(chunk.runtime, last.runtime);
    group.insertChunk(chunk, last);
    chunk.addGroup(group);
  }
  return chunk;
}

function isEntry({ chunkGraph }: Compilation, chunk: Chunk): boolean {
  return chunk.hasRuntime() || chunkGraph.getNumberOfEntryModules(chunk) > 0;
}

function isEmpty({ chunkGraph }: Compilation, chunk: Chunk): boolean {
  return chunkGraph.getNumberOfChunkModules(chunk) === 0;
}

export function takeSheetsOut(compilation: Compilation, chunk: Chunk): void {
  for (const sheet of sheetsIn(compilation, chunk))
    compilation.chunkGraph.disconnectChunkAndModule(chunk, sheet);
}

export function removeIfEmpty(compilation: Compilation, chunk: Chunk): void {
  if (isEntry(compilation, chunk) || !isEmpty(compilation, chunk)) return;
  compilation.chunkGraph.disconnectChunk(chunk);
  compilation.chunks.delete(chunk);
}

/** Empties `chunks` of sheets, and puts each file in one of its origins, or else in a new chunk. */
export function moveSheets(
  compilation: Compilation,
  chunks: Set<Chunk>,
  files: PlannedFile[],
): void {
  for (const chunk of chunks) takeSheetsOut(compilation, chunk);
  // Sorting must not put a script that an entry needs after the entry's own, so it gets no CSS.
  const mayHoldCss = (chunk: Chunk): boolean =>
    !chunk.canBeInitial() || isEntry(compilation, chunk) || isEmpty(compilation, chunk);
  const vacant = new Set([...chunks].filter(mayHoldCss));

  // The largest file of a chunk keeps that chunk, and with it the name that the user gave.
  const sized = files.map((file) => ({ ...file, size: sizeOf(file.sheets) }));
  for (const { sheets, origins } of sized.sort((one, other) => other.size - one.size)) {
    const groups = new Set(origins.flatMap((chunk) => [...chunk.groupsIterable]));
    const fits = (chunk: Chunk): boolean =>
      vacant.has(chunk) && chunk.getNumberOfGroups() === groups.size;
    const home = origins.find(fits) ?? addChunk(compilation, groups);
    vacant.delete(home);
    for (const sheet of sheets) compilation.chunkGraph.connectChunkAndModule(home, sheet);
  }
  for (const chunk of chunks) removeIfEmpty(compilation, chunk);
}

/** A group's chunks are linked or requested in order. Those without CSS go first. */
export function sortChunks(compilation: Compilation, group: ChunkGroup): void {
  const starts = new Map<Chunk, number>();
  for (const chunk of group.chunks) {
    const [first] = inOrderOf(group, sheetsIn(compilation, chunk));
    starts.set(chunk, first ? group.getModulePostOrderIndex(first)! : -1);
  }
  group.chunks.sort((one, other) => starts.get(one)! - starts.get(other)!);
}

/**
 * webpack prefetches and preloads a group's children when the group's last chunk is loaded, by
 * whomever. So a group that now ends with a shared chunk gets an empty one of its own after it.
 */
export function keepHintsApart(compilation: Compilation, group: ChunkGroup): void {
  if (group.chunks.at(-1)!.getNumberOfGroups() === 1) return;
  const hints = group.getChildrenByOrders(compilation.moduleGraph, compilation.chunkGraph);
  if (Object.keys(hints).length === 0) return;
  const own = addChunk(compilation, [group]);
  group.removeChunk(own);
  group.pushChunk(own);
}
