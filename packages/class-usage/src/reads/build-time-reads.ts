// Names that are read while the build runs: by a loader, or by an HTML template in a child build.
import { exportedNamesOf, isPlainStylesheet } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation, Compiler, Module } from 'webpack';
import { sheetType } from '../extraction';
import { isOnlyForLoaders } from '../host/import-uses';
import { fileOfModule, inputsOf, loadersOf, nameOf } from '../host/modules';
import { namesInUse, namesRead, whenBuilt } from './names-read';
import type { SheetReads } from './sheet-reads';

/** For each file, the name of a module whose loader has read that file. */
type LoaderInputs = Map<string, string>;

export interface ChildReads {
  /** The generated names that are in use. */
  names: Set<string>;
  inputs: LoaderInputs;
}

/** What a stylesheet takes from another is in its record of names, or in the extracted text. */
function isKnownStylesheet({ moduleGraph }: Compilation, module: Module): boolean {
  if (exportedNamesOf(module) || isPlainStylesheet(module)) return true;
  const imported = [...moduleGraph.getOutgoingConnections(module)];
  return imported.some((connection) => connection.module?.type === sheetType);
}

/**
 * A loader gets at a stylesheet's names with `this.importModule`, or in a build of its own. Once
 * the loader's module comes from a cache, its list of inputs is the only trace of that.
 */
function loaderInputsOf(
  compilation: Compilation,
  sheets: SheetReads[],
  isWanted: (file: string) => boolean,
): LoaderInputs {
  const sheetModules = new Set(sheets.map(({ module }) => module));
  const inputs: LoaderInputs = new Map();
  for (const module of compilation.modules) {
    if (loadersOf(module).length === 0 || sheetModules.has(module)) continue;
    const files = [...inputsOf(compilation, module)].filter(isWanted);
    if (files.length === 0 || isKnownStylesheet(compilation, module)) continue;
    // Such a module is missing from a cached build. Its inputs are also those of its loader's module.
    if (isOnlyForLoaders(compilation.moduleGraph, module)) continue;
    const name = nameOf(compilation, module);
    for (const file of files)
      if (!inputs.has(file) || name < inputs.get(file)!) inputs.set(file, name);
  }
  return inputs;
}

function keepWhole(sheets: SheetReads[], inputs: LoaderInputs): void {
  if (inputs.size === 0) return;
  for (const sheet of sheets) {
    const reader = inputs.get(fileOfModule(sheet.module) ?? '');
    if (reader) sheet.wholeBecause = `a loader of ${reader} reads it during the build`;
  }
}

export function keepLoaderInputsWhole(compilation: Compilation, sheets: SheetReads[]): void {
  if (sheets.length === 0) return;
  const files = new Set(sheets.map(({ module }) => fileOfModule(module)));
  keepWhole(
    sheets,
    loaderInputsOf(compilation, sheets, (file) => files.has(file)),
  );
}

/**
 * A child build ends later than the scripts' modules do, and a watcher repeats it only when it has
 * changed. So each child's last reads are kept, by its name. Gives a function that lists them.
 */
export function followChildBuilds(compiler: Compiler): () => ChildReads[] {
  const byName = new Map<string | undefined, { build: number; reads: ChildReads[] }>();
  let build = 0;
  compiler.hooks.compilation.tap('@x/class-usage', (child) => {
    if (child.compiler === compiler) return void build++;
    whenBuilt(child, () => {
      const earlier = byName.get(child.name);
      // Two children of one build may have the same name.
      const reads = earlier?.build === build ? earlier.reads : [];
      const sheets = namesRead(child, 'as needed');
      const inputs = loaderInputsOf(child, sheets, () => true);
      byName.set(child.name, {
        build,
        reads: [...reads, { names: namesInUse(sheets), inputs }],
      });
    });
  });
  return () => [...byName.values()].flatMap(({ reads }) => reads);
}

/** The generated names that the scripts of a build use, or those of its children. */
export function namesInUseWith(children: ChildReads[], sheets: SheetReads[]): Set<string> {
  for (const { inputs } of children) keepWhole(sheets, inputs);
  const used = namesInUse(sheets);
  for (const { names } of children) for (const name of names) used.add(name);
  return used;
}
