// Carries out a plan. The new files are ordinary chunks, which manifests, prefetching and server
// rendering know about.
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { sheetsIn } from '../order/group-orders';
import { sizeOf, type PlannedFile } from './plan';

const addedReason = 'CSS in the order of its imports';

/** The chunk is one that this plugin has added, and not one that the config leads to. */
export function isAddedChunk(chunk: Chunk): boolean {
  return chunk.chunkReason === addedReason;
}

function isForSameGroups(chunk: Chunk, { groups }: PlannedFile): boolean {
  if (chunk.getNumberOfGroups() !== groups.length) return false;
  return groups.every((group) => chunk.isInGroup(group));
}

function addChunk(compilation: Compilation, groups: ChunkGroup[]): Chunk {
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

/** Empties `chunks` of sheets, and puts each file in one of `homes`, or else in a new chunk. */
export function moveSheets(
  compilation: Compilation,
  chunks: Set<Chunk>,
  homes: Chunk[],
  files: PlannedFile[],
): void {
  const { chunkGraph } = compilation;
  const emptied = [...chunks].filter((chunk) => {
    const sheets = sheetsIn(compilation, chunk);
    for (const sheet of sheets) chunkGraph.disconnectChunkAndModule(chunk, sheet);
    return sheets.length > 0;
  });

  // The largest file of a chunk keeps that chunk, and with it the name that the user gave.
  const vacant = new Set(homes);
  const sized = files.map((file) => ({ file, size: sizeOf(file.sheets) }));
  for (const { file } of sized.sort((one, other) => other.size - one.size)) {
    const candidates = file.groups[0].chunks.filter((chunk) => vacant.has(chunk));
    const existing = candidates.findLast((chunk) => isForSameGroups(chunk, file));
    const home = existing ?? addChunk(compilation, file.groups);
    vacant.delete(home);
    for (const sheet of file.sheets) chunkGraph.connectChunkAndModule(home, sheet);
  }

  for (const chunk of emptied) {
    const isEntry = chunk.hasRuntime() || chunkGraph.getNumberOfEntryModules(chunk) > 0;
    if (isEntry || chunkGraph.getNumberOfChunkModules(chunk) > 0) continue;
    chunkGraph.disconnectChunk(chunk);
    compilation.chunks.delete(chunk);
  }
}
