// Whether a build is large enough for worker threads to pay.
import os from 'node:os';
import { performance } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import { remember } from '../common/remember';
import { hasRealCompilation, rootCompilationOf, rootCompilerOf } from '../host/build';
import type { Loader } from '../host/context';
import { moduleCountOf } from '../host/progress';
import { protocolName } from './protocol';

const fewestStylesheets = 32;
const fewestModules = 100;
const pauseMilliseconds = 10;

interface Size {
  /** Once true, it stays so for a watcher, whose threads have everything loaded. */
  isLarge: boolean;
  firstLook?: Promise<void>;
  endFirstLook?: () => void;
  /** By compilation. */
  stylesheets: WeakMap<object, Set<string>>;
}

/** All our loaders count together, and each has its own copy of this file. */
function sizeOf(loader: Loader): Size {
  const globals = globalThis as Record<symbol, WeakMap<object, Size> | undefined>;
  const sizes = (globals[Symbol.for(`${protocolName} sizes`)] ??= new WeakMap());
  const create = (): Size => ({ isLarge: false, stylesheets: new WeakMap() });
  return remember(sizes, rootCompilerOf(loader)!, create);
}

function checkIsLarge(loader: Loader, size: Size): boolean {
  const stylesheets = remember(size.stylesheets, rootCompilationOf(loader)!, () => new Set());
  stylesheets.add(loader.resource);
  size.isLarge ||= stylesheets.size >= fewestStylesheets || moduleCountOf(loader) >= fewestModules;
  return size.isLarge;
}

/**
 * The first stylesheet often comes before webpack has found much else. It waits while webpack has
 * other work, which loses no time, and until the build proves large or webpack falls idle.
 */
async function watchGrowth(loader: Loader, size: Size): Promise<void> {
  // A plugin may keep the thread busy for ever, so the wait has an end.
  for (let round = 0; round < 100 && !checkIsLarge(loader, size); round++) {
    const modules = moduleCountOf(loader);
    const before = performance.eventLoopUtilization();
    await pause(pauseMilliseconds);
    // Nothing waits for a warm-up, so its module may have ended, and lost its compilation.
    if (!hasRealCompilation(loader)) return;
    const isIdle = performance.eventLoopUtilization(before).utilization < 0.2;
    if (isIdle && moduleCountOf(loader) === modules) return;
  }
}

function startFirstLook(loader: Loader, size: Size): Promise<void> {
  return new Promise((done, fail) => {
    size.endFirstLook = done;
    watchGrowth(loader, size).then(done, fail);
  });
}

/**
 * Gives nothing if the stylesheet should go to a thread, or else the reason, for the timing table.
 * `parallel` is the loader's option: `true` asks for a thread in a build of any size.
 */
export async function whyNotInThread(
  loader: Loader,
  parallel: boolean | undefined,
): Promise<string | undefined> {
  if (parallel === false) return 'The "parallel" option is false.';
  if (process.env.X_LOADERS_PARALLEL === 'false') return 'X_LOADERS_PARALLEL is false.';
  if (!hasRealCompilation(loader))
    return 'The loader runs behind thread-loader, or without webpack.';
  if (parallel) return undefined;
  if (os.availableParallelism() < 2) return 'The machine has one core.';
  const size = sizeOf(loader);
  if (checkIsLarge(loader, size)) size.endFirstLook?.();
  else size.firstLook ??= startFirstLook(loader, size);
  // Those that have waited go first, so that plugins see the stylesheets in webpack's order.
  await size.firstLook;
  return size.isLarge ? undefined : 'The build is too small to gain from a thread.';
}
