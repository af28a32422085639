// Finds the file that a warning about the order of two sheets has to name.
import { remember } from '@x/loader-kit/common/remember';
import type { ChunkGroup, Compilation, Module } from 'webpack';

/** For each module of one entry or `import()`, the modules there that import it. */
export type Importers = Map<Module, Module[]>;

export interface CommonImporter {
  file?: string;
  /** The file imports both stylesheets itself. */
  isDirect: boolean;
}

function rootsOf({ chunkGraph, moduleGraph }: Compilation, group: ChunkGroup): Module[] {
  if (group.isInitial())
    return group.chunks.flatMap((chunk) => [...chunkGraph.getChunkEntryModulesIterable(chunk)]);
  const dependencies = group.getBlocks().flatMap((block) => block.dependencies);
  return dependencies.flatMap((dependency) => moduleGraph.getModule(dependency) ?? []);
}

export function importersIn(compilation: Compilation, group: ChunkGroup): Importers {
  const { chunkGraph, moduleGraph } = compilation;
  // A stylesheet's script module may be in no chunk, though its CSS is.
  const isInGroup = (module: Module): boolean =>
    group.getModulePostOrderIndex(module) !== undefined ||
    chunkGraph.getNumberOfModuleChunks(module) === 0;

  const importers: Importers = new Map(rootsOf(compilation, group).map((root) => [root, []]));
  for (const importer of importers.keys()) {
    for (const dependency of importer.dependencies) {
      const connection = moduleGraph.getConnection(dependency);
      if (!connection?.module || !isInGroup(connection.module)) continue;
      if (connection.getActiveState(undefined) === false) continue;
      remember(importers, connection.module, () => []).push(importer);
    }
  }
  return importers;
}

/** The modules that lead to a sheet, nearest first, each with its distance. */
function distancesTo(sheet: Module, importers: Importers): Map<Module, number> {
  const distances = new Map([[sheet, 0]]);
  for (const [module, distance] of distances) {
    for (const importer of importers.get(module) ?? []) {
      if (!distances.has(importer)) distances.set(importer, distance + 1);
    }
  }
  return distances;
}

/** The nearest file that leads to both sheets. */
export function commonImporter(sheets: Module[], importers: Importers): CommonImporter {
  const [first, second] = sheets.map((sheet) => distancesTo(sheet, importers));
  for (const [module, distance] of first) {
    if (!second.has(module)) continue;
    // One step leads from a sheet to its stylesheet's module, and one more to the importer.
    const isDirect = Math.max(distance, second.get(module)!) <= 2;
    return { file: module.nameForCondition() ?? undefined, isDirect };
  }
  return { isDirect: false };
}
