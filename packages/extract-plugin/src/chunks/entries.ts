// `splitChunks` takes sheets out of an entry's file, and links to them first, wherever they stood.
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { hasSheets, inOrderOf, orderOfGroup, sheetsIn } from '../order/group-orders';
import { mergeOrders } from '../order/merge';

/** `maxSize` cuts the chunk `main` into parts with names such as `main-1a2b3c4d`. */
export function isPartBySize({ name, chunkReason, groupsIterable }: Chunk): boolean {
  if (!name || chunkReason) return false;
  return [...groupsIterable].some(
    (group) => group.name && group.name !== name && name.startsWith(group.name),
  );
}

/**
 * An entry may be cut anew if its other files have no names. No one can have linked to those by
 * hand, so the HTML is generated from the entry's list of files.
 */
function mayBeCut(compilation: Compilation, entry: ChunkGroup): boolean {
  const isOwn = (chunk: Chunk): boolean =>
    chunk.name === entry.name && chunk.getNumberOfGroups() === 1;
  const split = entry.chunks.filter((chunk) => hasSheets(compilation, chunk) && !isOwn(chunk));
  return split.length > 0 && split.every((chunk) => !chunk.name || isPartBySize(chunk));
}

function isOutOfOrder(compilation: Compilation, group: ChunkGroup): boolean {
  const linked = group.chunks.flatMap((chunk) => inOrderOf(group, sheetsIn(compilation, chunk)));
  return orderOfGroup(compilation, group).some((sheet, index) => sheet !== linked[index]);
}

/** None, as long as all who use the entries' files get their sheets in order. */
export function entriesToCut(compilation: Compilation): Set<ChunkGroup> {
  const entries = [...compilation.entrypoints.values()].filter((entry) =>
    mayBeCut(compilation, entry),
  );
  const chunks = entries.flatMap((entry) => entry.chunks);
  const styled = [...new Set(chunks)].filter((chunk) => hasSheets(compilation, chunk));
  const users = new Set(styled.flatMap((chunk) => [...chunk.groupsIterable]));

  const hasOpposedUsers = (chunk: Chunk): boolean => {
    const sheets = sheetsIn(compilation, chunk);
    const orders = [...chunk.groupsIterable].map((group) => inOrderOf(group, sheets));
    return mergeOrders(orders).conflicts.length > 0;
  };
  const isWrong =
    [...users].some((group) => isOutOfOrder(compilation, group)) || styled.some(hasOpposedUsers);
  return new Set(isWrong ? entries : []);
}
