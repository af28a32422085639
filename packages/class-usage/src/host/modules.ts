// What the host knows of a module's file and loaders.
import { relativePath } from '@x/loader-kit/common/paths';
import type { Compilation, Module } from 'webpack';

export interface LoaderOfModule {
  loader: string;
}

/** The file that a module was made from, without its query. */
export function fileOfModule(module: Module | null | undefined): string | undefined {
  return module?.nameForCondition() ?? undefined;
}

/** The module's file as a message names it. */
export function nameOf({ compiler }: Compilation, module: Module): string {
  return relativePath(compiler.context, fileOfModule(module) ?? module.identifier());
}

/** The first is the one that runs last. */
export function loadersOf(module: Module): LoaderOfModule[] {
  return (module as { loaders?: LoaderOfModule[] }).loaders ?? [];
}

/** The package of the loader that had the module last, or the loader's file name. */
export function lastLoaderOf(module: Module): string | undefined {
  const file = loadersOf(module)[0]?.loader.replaceAll('\\', '/').replace(/\?.*/, '');
  const inPackage = file && /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file);
  return inPackage ? inPackage[1] : file?.split('/').at(-1);
}

export function isWrittenBy(module: Module, packageName: string): boolean {
  return loadersOf(module)[0]?.loader.split(/[\\/]/).includes(packageName) ?? false;
}

/** Every file that the module's loaders have read. A cache keeps this list with the module. */
export function inputsOf({ compiler }: Compilation, module: Module): Iterable<string> {
  const { LazySet } = compiler.webpack.util;
  // Rspack has no such method.
  if (!module.addCacheDependencies) return [];
  const [files, others] = [new LazySet<string>(), new LazySet<string>()];
  module.addCacheDependencies(files, others, others, others);
  return files;
}
