// Names that are read while the build runs: by a loader, or by an HTML template in a child build.
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation, Compiler, Module } from 'webpack';
import { sheetType } from '../extraction';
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

const stylesheetFile = /\.(?:p?css|postcss|s[acs]ss|less|styl(?:us)?)$/i;

export function isStylesheet({ moduleGraph }: Compilation, module: Module): boolean {
  if (exportedNamesOf(module) || stylesheetFile.test(fileOfModule(module) ?? '')) return true;
  const imported = [...moduleGraph.getOutgoingConnections(module)];
  return imported.some((connection) => connection.module?.type === sheetType);
}

/**
 * A loader gets at a stylesheet's names with `this.importModule`, or in a build of its own. Once
 * the loader's module comes from a cache, its list of inputs is the only trace of that.
 */
export function loaderInputsOf(compilation: Compilation): LoaderInputs {
  const inputs: LoaderInputs = new Map();
  for (const module of compilation.modules) {
    if (loadersOf(module).length === 0 || isStylesheet(compilation, module)) continue;
    const ownFile = fileOfModule(module);
    let name: string | undefined;
    for (const file of inputsOf(compilation, module)) {
      if (file === ownFile) continue;
      name ??= nameOf(compilation, module);
      if (!inputs.has(file) || name < inputs.get(file)!) inputs.set(file, name);
    }
  }
  return inputs;
}

export function keepLoaderInputsWhole(sheets: SheetReads[], inputs: LoaderInputs): void {
  if (inputs.size === 0) return;
  for (const sheet of sheets) {
    const reader = inputs.get(fileOfModule(sheet.module) ?? '');
    if (reader) sheet.wholeBecause = `a loader of ${reader} reads it during the build`;
  }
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
      const names = namesInUse(namesRead(child, 'as needed'));
      byName.set(child.name, {
        build,
        reads: [...reads, { names, inputs: loaderInputsOf(child) }],
      });
    });
  });
  return () => [...byName.values()].flatMap(({ reads }) => reads);
}

/** The generated names that the scripts of a build use, or those of its children. */
export function namesInUseWith(children: ChildReads[], sheets: SheetReads[]): Set<string> {
  for (const { inputs } of children) keepLoaderInputsWhole(sheets, inputs);
  const used = namesInUse(sheets);
  for (const { names } of children) for (const name of names) used.add(name);
  return used;
}
