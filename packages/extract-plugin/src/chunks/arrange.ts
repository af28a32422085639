// Moves sheets between chunks, so that a page gets each once and at its first place.
import { hasHotReplacement } from '@x/loader-kit/host/extraction';
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import type { CssModule } from '../model/css-module';
import { mayRepeat } from '../model/placement';
import type { Settings } from '../model/settings';
import { hasSheets, inOrderOf, sheetsIn } from '../order/group-orders';
import { entriesToCut, isPartBySize } from './entries';
import { gatherSheets } from './gather';
import { keepHintsApart, moveSheets, sortChunks } from './move';
import { planFiles } from './plan';

/** As many requests as a browser makes at once to an HTTP/1.1 server. */
const usualMaxFiles = 6;

/** A page cannot switch off a part of a file from another origin, so no sheet may come twice. */
function isOnOtherHost({ outputOptions }: Compilation): boolean {
  const { publicPath, crossOriginLoading } = outputOptions;
  const hasHost = typeof publicPath === 'string' && /^(?:https?:)?\/\//.test(publicPath);
  return hasHost && !crossOriginLoading;
}

/** An edit must not move a sheet to a new chunk, which the open page would not load. */
export function keepsChunksSteady(compilation: Compilation): boolean {
  return hasHotReplacement(compilation) && !isOnOtherHost(compilation);
}

/** False for a file that HTML may link to by name, and for one that a cache group names. */
function isMovable(compilation: Compilation, chunk: Chunk, cutEntries: Set<ChunkGroup>): boolean {
  const groups = [...chunk.groupsIterable];
  const isNamedByGroup = groups.some(({ name }) => name === chunk.name) || isPartBySize(chunk);
  if (chunk.name && !isNamedByGroup) return false;
  const entries = groups.filter((group) => group.isInitial());
  if (entries.some((entry) => !cutEntries.has(entry))) return false;
  if (entries.length === 0 && chunk.hasRuntime()) return false;
  const sheets = sheetsIn(compilation, chunk);
  return groups.every((group) => inOrderOf(group, sheets).length === sheets.length);
}

export function arrangeChunks(compilation: Compilation, settings: Settings): void {
  const cutEntries = entriesToCut(compilation);
  const chunks = [...compilation.chunks].filter((each) => isMovable(compilation, each, cutEntries));
  const movable = new Set(chunks);
  const isSteady = keepsChunksSteady(compilation);
  if (isSteady) gatherSheets(compilation, movable);

  const styled = new Set([...movable].filter((chunk) => hasSheets(compilation, chunk)));
  const sharing = {
    maxFiles: isOnOtherHost(compilation) ? Infinity : usualMaxFiles,
    mayRepeat: (sheet: CssModule) => mayRepeat(sheet, settings),
  };
  const lastChunks = new Map(compilation.chunkGroups.map((group) => [group, group.chunks.at(-1)]));
  moveSheets(compilation, styled, planFiles(compilation, styled, isSteady ? undefined : sharing));

  for (const [group, last] of lastChunks) {
    if (group.isInitial() && !cutEntries.has(group)) continue;
    sortChunks(compilation, group);
    if (!group.isInitial() && group.chunks.at(-1) !== last) keepHintsApart(compilation, group);
  }
}
