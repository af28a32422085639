// The order in which an entry or an `import()` needs its sheets, and would inject them.
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import type { CssModule } from '../model/css-module';
import { moduleType } from '../model/sheet';

export function sheetsIn({ chunkGraph }: Compilation, chunk: Chunk): CssModule[] {
  return [...(chunkGraph.getChunkModulesIterableBySourceType(chunk, moduleType) ?? [])] as never;
}

export function hasSheets({ chunkGraph }: Compilation, chunk: Chunk): boolean {
  return chunkGraph.getChunkModulesIterableBySourceType(chunk, moduleType) !== undefined;
}

/** Leaves out the sheets that the group does not ask for, as a chunk that it shares may hold. */
export function inOrderOf(group: ChunkGroup, sheets: Iterable<CssModule>): CssModule[] {
  const indexed: [number, CssModule][] = [];
  for (const sheet of sheets) {
    const index = group.getModulePostOrderIndex(sheet);
    if (index !== undefined) indexed.push([index, sheet]);
  }
  return indexed.sort(([one], [other]) => one - other).map(([, sheet]) => sheet);
}

export function orderOfGroup(compilation: Compilation, group: ChunkGroup): CssModule[] {
  return inOrderOf(group, new Set(group.chunks.flatMap((chunk) => sheetsIn(compilation, chunk))));
}

function runtimesOf({ runtime }: Chunk): string[] {
  return typeof runtime === 'string' ? [runtime] : [...(runtime ?? [])];
}

/**
 * Sorts the groups into apps. Those of one app may meet on a page, since they share a runtime, or
 * each share one with a third.
 */
export function groupsByApp({ chunkGroups }: Compilation): ChunkGroup[][] {
  const joined = new Map<string, string>();
  function appOf(runtime: string): string {
    let app = runtime;
    while (joined.has(app)) app = joined.get(app)!;
    return app;
  }

  // A split chunk has the runtimes of all who share it, so the one with the fewest tells the truth.
  const runtimesOfGroups = chunkGroups.map(({ chunks }) => {
    const [fewest = []] = chunks.map(runtimesOf).sort((one, other) => one.length - other.length);
    return fewest;
  });
  for (const [first, ...others] of runtimesOfGroups) {
    for (const other of others) {
      if (appOf(other) !== appOf(first)) joined.set(appOf(other), appOf(first));
    }
  }

  const apps = new Map<string, ChunkGroup[]>();
  for (const [index, group] of chunkGroups.entries()) {
    const app = appOf(runtimesOfGroups[index][0] ?? '');
    if (!apps.has(app)) apps.set(app, []);
    apps.get(app)!.push(group);
  }
  return [...apps.values()];
}
