// How far a build has come.
import type { Compilation, Module, NormalModule } from 'webpack';
import { remember } from '../common/remember';
import { isRspack, isWatching, rootCompilationOf, rootCompilerOf } from './build';
import type { Loader } from './context';

const name = '@x/loaders';

/** The modules that have been found so far. Rspack cannot be asked while it builds them. */
export function moduleCountOf(loader: Loader): number {
  return isRspack(loader) ? 0 : (rootCompilationOf(loader)?.modules.size ?? 0);
}

const scriptFile = /\.[cm]?[jt]sx?$/;
const manyScripts = 50;

/** By compilation. Each module is looked at once: `unseen` also gives those that are added later. */
const scriptCounts = new WeakMap<
  Compilation,
  { scripts: number; seen: number; unseen: Iterator<Module> }
>();

function goesThroughLoader({ resource = '', loaders = [] }: Partial<NormalModule>): boolean {
  return loaders.length > 0 && scriptFile.test(resource);
}

/** Whether so many scripts go through a loader, such as Babel's, that the main thread is often busy. */
export function hasManyScripts(loader: Loader): boolean {
  const compilation = isRspack(loader) ? undefined : rootCompilationOf(loader);
  if (!compilation?.modules) return false;
  const { modules } = compilation;
  const start = () => ({ scripts: 0, seen: 0, unseen: modules.values() });
  const count = remember(scriptCounts, compilation, start);
  for (; count.seen < modules.size && count.scripts < manyScripts; count.seen++) {
    if (goesThroughLoader(count.unseen.next().value ?? {})) count.scripts++;
  }
  return count.scripts >= manyScripts;
}

/** Calls `listener` once, when the build has made its modules or, in watch mode, the watcher ends. */
export function afterLastModule(loader: Loader, listener: () => void): void {
  const { hooks } = rootCompilerOf(loader)!;
  let pending: (() => void) | undefined = listener;
  const call = (): void => {
    pending?.();
    pending = undefined;
  };
  hooks.shutdown.tap(name, call);
  if (isWatching(loader)) return hooks.watchClose.tap(name, call);
  hooks.failed.tap(name, call);
  hooks.done.tap(name, call);
  if (!isRspack(loader)) rootCompilationOf(loader)!.hooks.finishModules.tap(name, call);
}

/** Calls `listener` at the end of this build and of each later one, before the stats are printed. */
export function afterEachBuild(loader: Loader, listener: (compilation: Compilation) => void): void {
  // Rspack passes over most hooks that are first tapped during a build, but not this one.
  const beforeReports = { name, stage: -1000 };
  rootCompilerOf(loader)!.hooks.done.tap(beforeReports, ({ compilation }) => listener(compilation));
}
