// Under hot replacement, a lazy chunk takes back the CSS that `splitChunks` has split off.
//
// The code of an `import()` lists its chunks. If an edit to a stylesheet changed that list, the
// importer would have to be replaced too, and the page would reload. What routes share is still
// written once: see `shared-files.ts`.
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { sheetsIn } from '../order/group-orders';
import { removeIfEmpty, takeSheetsOut } from './move';

function limitsSizes({ options }: Compilation): boolean {
  const splitChunks = options.optimization.splitChunks || {};
  const levels = [splitChunks, ...Object.values(splitChunks.cacheGroups ?? {})];
  return levels.some((level) => {
    const { maxSize, maxAsyncSize } = Object(level) as typeof splitChunks;
    return Boolean(maxSize || maxAsyncSize);
  });
}

const ownChunkOf = (group: ChunkGroup): Chunk => group.chunks.at(-1)!;

export function gatherSheets(compilation: Compilation, movable: Set<Chunk>): void {
  if (limitsSizes(compilation)) return;
  for (const chunk of [...movable].filter((each) => !each.canBeInitial())) {
    const homes = [...chunk.groupsIterable].map(ownChunkOf);
    const canTake = (home: Chunk): boolean =>
      home !== chunk &&
      movable.has(home) &&
      [...home.groupsIterable].every((group) => chunk.isInGroup(group));
    if (!homes.every(canTake)) continue;

    for (const sheet of sheetsIn(compilation, chunk)) {
      for (const home of homes) compilation.chunkGraph.connectChunkAndModule(home, sheet);
    }
    takeSheetsOut(compilation, chunk);
    removeIfEmpty(compilation, chunk);
    movable.delete(chunk);
  }
}
