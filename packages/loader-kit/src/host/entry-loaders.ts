// For a tool that has webpack match the user's rules, but runs other loaders than those give.
// Rspack has none of these parts: its loader chains and modules stay on the native side.
import type { Compiler, NormalModule } from 'webpack';

/** In the order of a rule's `use`, so the last one runs first. */
export type LoaderChain = NormalModule['loaders'];

/** The paths that a module's loaders have read or looked for. */
export interface WatchedPaths {
  files: string[];
  folders: string[];
  missing: string[];
}

export interface ModuleReport {
  /** Missing for a module that comes from no file. */
  file: string | undefined;
  errors: string[];
  warnings: string[];
  dependencies: WatchedPaths;
}

/** `replace` gets each entry file with the loaders of its rules, and gives those to run. */
export function replaceEntryLoaders(
  compiler: Compiler,
  pluginName: string,
  replace: (file: string, chain: LoaderChain) => LoaderChain,
): void {
  compiler.hooks.normalModuleFactory.tap(pluginName, (factory) => {
    factory.hooks.afterResolve.tap(pluginName, ({ createData, contextInfo }) => {
      const file = createData.resourceResolveData?.path;
      const isEntry = !contextInfo.issuer;
      if (isEntry && file) createData.loaders = replace(file, createData.loaders ?? []);
    });
  });
}

/** webpack wraps a loader's message in one that names the loader. */
function messageOf(problem: Error): string {
  return problem.message.replace(/^Module (?:build failed|Error|Warning).*:\n/, '');
}

function watchedPathsOf(module: NormalModule): WatchedPaths {
  const paths: WatchedPaths = { files: [], folders: [], missing: [] };
  // webpack asks for sets of its own class, of which it calls only `addAll`.
  const into = (list: string[]) => ({ addAll: (added: string[]) => list.push(...added) }) as never;
  const buildDependencies = into([]);
  const { files, folders, missing } = paths;
  module.addCacheDependencies(into(files), into(folders), into(missing), buildDependencies);
  return paths;
}

/** What building one module has shown, in its loaders' own words. */
export function reportOf(module: NormalModule): ModuleReport {
  return {
    file: module.resourceResolveData?.path || undefined,
    errors: Array.from(module.getErrors() ?? [], messageOf),
    warnings: Array.from(module.getWarnings() ?? [], messageOf),
    dependencies: watchedPathsOf(module),
  };
}
