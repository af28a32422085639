// Moves sheets between lazy chunks, so that a page gets each once and at its first place. The new
// files are ordinary chunks, which manifests, prefetching and server rendering know about.
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { groupsByApp, inOrderOf, orderOfGroup, sheetsIn } from '../order/group-orders';
import { planFiles, sizeOf, type GroupOrder, type PlannedFile } from './plan';

/** As many requests as a browser makes at once to an HTTP/1.1 server. */
const usualMaxFiles = 6;

function maxFilesFor({ outputOptions, options }: Compilation): number {
  const { publicPath, crossOriginLoading } = outputOptions;
  // A page cannot switch off a part of a file from another origin, so no sheet may come twice.
  const isOnOtherHost = typeof publicPath === 'string' && /^(?:https?:)?\/\//.test(publicPath);
  if (isOnOtherHost && !crossOriginLoading) return Infinity;
  // An edit must not move a sheet to a new chunk, which the open page would not load.
  const isHot = options.plugins.some(
    (plugin) => plugin && plugin.constructor.name === 'HotModuleReplacementPlugin',
  );
  return isHot ? 1 : usualMaxFiles;
}

/** False for a file that the HTML links to, and for one that `splitChunks` was told to make. */
function isMovable(compilation: Compilation, chunk: Chunk): boolean {
  if (chunk.canBeInitial() || chunk.hasRuntime()) return false;
  const groups = [...chunk.groupsIterable];
  if (chunk.name && !groups.some(({ name }) => name === chunk.name)) return false;
  const sheets = sheetsIn(compilation, chunk);
  return groups.every((group) => inOrderOf(group, sheets).length === sheets.length);
}

function isForSameGroups(chunk: Chunk, { groups }: PlannedFile): boolean {
  if (chunk.getNumberOfGroups() !== groups.length) return false;
  return groups.every((group) => chunk.isInGroup(group));
}

function runtimeOf({ compiler }: Compilation, groups: ChunkGroup[]): Chunk['runtime'] {
  const { mergeRuntime } = compiler.webpack.util.runtime;
  const chunks = groups.flatMap((group) => group.chunks);
  return chunks.reduce<Chunk['runtime']>(
    (all, { runtime }) => mergeRuntime(all, runtime),
    undefined,
  );
}

function addChunk(compilation: Compilation, groups: ChunkGroup[]): Chunk {
  const chunk = compilation.addChunk();
  chunk.chunkReason = 'CSS in the order of its imports';
  chunk.runtime = runtimeOf(compilation, groups);
  for (const group of groups) {
    group.insertChunk(chunk, group.chunks.at(-1)!);
    chunk.addGroup(group);
  }
  return chunk;
}

function moveSheets(compilation: Compilation, chunks: Set<Chunk>, files: PlannedFile[]): void {
  const { chunkGraph } = compilation;
  for (const chunk of chunks) {
    for (const sheet of sheetsIn(compilation, chunk))
      chunkGraph.disconnectChunkAndModule(chunk, sheet);
  }

  // The largest file of a chunk keeps that chunk, and with it the name that the user gave.
  const vacant = new Set(chunks);
  const sized = files.map((file) => ({ file, size: sizeOf(file.sheets) }));
  for (const { file } of sized.sort((one, other) => other.size - one.size)) {
    const candidates = file.groups[0].chunks.filter((chunk) => vacant.has(chunk));
    const existing = candidates.findLast((chunk) => isForSameGroups(chunk, file));
    const home = existing ?? addChunk(compilation, file.groups);
    vacant.delete(home);
    for (const sheet of file.sheets) chunkGraph.connectChunkAndModule(home, sheet);
  }

  for (const chunk of vacant) {
    if (chunkGraph.getNumberOfChunkModules(chunk) > 0) continue;
    chunkGraph.disconnectChunk(chunk);
    compilation.chunks.delete(chunk);
  }
}

/** A group's chunks are requested in order, and each adds its `<link>` after those before. */
function sortChunks(compilation: Compilation, group: ChunkGroup): void {
  const starts = new Map<Chunk, number>();
  for (const chunk of group.chunks) {
    const [first] = inOrderOf(group, sheetsIn(compilation, chunk));
    if (first) starts.set(chunk, group.getModulePostOrderIndex(first)!);
  }
  const sorted = [...starts.keys()].sort((one, other) => starts.get(other)! - starts.get(one)!);
  group.chunks = group.chunks.map((chunk) => (starts.has(chunk) ? sorted.pop()! : chunk));
}

export function arrangeChunks(compilation: Compilation): void {
  const movable = new Set([...compilation.chunks].filter((chunk) => isMovable(compilation, chunk)));
  const orderOf = (group: ChunkGroup): GroupOrder => {
    const chunks = group.chunks.filter((chunk) => movable.has(chunk));
    const sheets = chunks.flatMap((chunk) => sheetsIn(compilation, chunk));
    return { group, sheets: orderOfGroup(compilation, group), movable: new Set(sheets) };
  };

  const maxFiles = maxFilesFor(compilation);
  const files = groupsByApp(compilation).flatMap((app) => planFiles(app.map(orderOf), maxFiles));
  moveSheets(compilation, movable, files);
  for (const group of compilation.chunkGroups) {
    if (!group.isInitial()) sortChunks(compilation, group);
  }
}
