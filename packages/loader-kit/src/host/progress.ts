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
const stylesheetFile = /\.(?:p?css|s[ac]ss|less|styl)$/;
const slowLoader = /[\\/](?:babel|ts)-loader[\\/]/;
const threadLoader = /[\\/]thread-loader[\\/]/;
const manyScripts = 50;

interface Counts {
  /** Those that go through a loader. */
  scripts: number;
  /** Those that Babel or TypeScript compiles on the main thread. */
  slowScripts: number;
  stylesheets: number;
}

/** By compilation. Each module is looked at once: `unseen` also gives those that are added later. */
const tallies = new WeakMap<Compilation, Counts & { seen: number; unseen: Iterator<Module> }>();

function count(counts: Counts, { resource = '', loaders = [] }: Partial<NormalModule>): void {
  const goesThrough = (pattern: RegExp): boolean =>
    loaders.some(({ loader }) => pattern.test(loader));
  if (stylesheetFile.test(resource)) counts.stylesheets++;
  if (loaders.length === 0 || !scriptFile.test(resource)) return;
  counts.scripts++;
  if (goesThrough(slowLoader) && !goesThrough(threadLoader)) counts.slowScripts++;
}

/** Of the modules that have been found so far. */
function countsOf(loader: Loader): Counts {
  const none = { scripts: 0, slowScripts: 0, stylesheets: 0 };
  const compilation = isRspack(loader) ? undefined : rootCompilationOf(loader);
  if (!compilation?.modules) return none;
  const { modules } = compilation;
  const tally = remember(tallies, compilation, () => ({
    ...none,
    seen: 0,
    unseen: modules.values(),
  }));
  for (; tally.seen < modules.size; tally.seen++) count(tally, tally.unseen.next().value ?? {});
  return tally;
}

/** Whether so many scripts go through a loader, such as Babel's, that the main thread is often busy. */
export function hasManyScripts(loader: Loader): boolean {
  return countsOf(loader).scripts >= manyScripts;
}

/** Whether the main thread is likely to take longer over the scripts than another over the styles. */
export function scriptsTakeLongest(loader: Loader): boolean {
  const { slowScripts, stylesheets } = countsOf(loader);
  return slowScripts >= Math.max(manyScripts, stylesheets);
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
