// How a loader runs a task in a worker thread. `task.ts` is the other side.
import { diagnostic } from '../common/diagnostics';
import { remember } from '../common/remember';
import { isWatching, rootCompilerOf } from '../host/build';
import type { Loader } from '../host/context';
import { afterLastModule } from '../host/progress';
import { factsOf } from '../host/thread-context';
import { timingOf } from '../timing/record';
import { sharedPool } from './pool';
import { shouldGiveWay } from './priority';
import { restoreError, valueOf, type CopiedError, type Effect } from './protocol';
import type { Assignment, Calls } from './thread';

export interface Task<Input> {
  /** The absolute path of a built file whose default export comes from `defineTask`. */
  file: string;
  /** Copied to the thread. `isCopyable` tells whether a user's value would arrive whole. */
  input: Input;
  /** What the task may call with `main.call` and `main.callSync`. */
  calls?: Calls;
  /** Tasks of one group all run in one thread, and so see the same loaded modules. */
  group?: string;
  /**
   * Called as the task ends, with the thread's reason if it declined. It gives the reason that
   * counts, so the caller can turn down a result before its warnings and files reach webpack.
   */
  review?(declined: string | undefined): Promise<string | undefined>;
}

/** With `declined`, only dependencies have reached webpack, and the caller does the work itself. */
export type TaskResult<Output> = { output: Output; declined?: undefined } | { declined: string };

function repeatEffect(loader: Loader, [method, ...parameters]: Effect): void {
  if (method === 'emitWarning' || method === 'emitError') {
    loader[method](restoreError(parameters[0] as CopiedError));
  } else if (method === 'emitFile') {
    const [name, content, map, info] = parameters as Parameters<Loader['emitFile']>;
    // A Buffer arrives as a plain Uint8Array.
    loader.emitFile(name, typeof content === 'string' ? content : Buffer.from(content), map, info);
  } else if (method === 'addTime' || method === 'skipped') {
    const timing = timingOf(loader);
    if (timing) Reflect.apply(timing[method], timing, parameters);
  } else {
    Reflect.apply(Reflect.get(loader, method), loader, parameters);
  }
}

const isDependency = ([method]: Effect): boolean => method.endsWith('Dependency');

/** For each watcher, by stylesheet: what its last finished task asked to be watched. */
const lastDependencies = new WeakMap<object, Map<string, Effect[]>>();

function lastDependenciesOf(loader: Loader): Map<string, Effect[]> {
  return remember(lastDependencies, rootCompilerOf(loader)!, () => new Map());
}

function deathOf(loader: Loader, cause: string): Error {
  // Nothing says which files the task had read. The fix is likely in one that it read before.
  for (const effect of lastDependenciesOf(loader).get(loader.resource) ?? [])
    repeatEffect(loader, effect);
  loader.cacheable(false);
  return diagnostic(
    loader,
    { file: loader.resourcePath },
    `The worker thread for this stylesheet stopped: ${cause}. Build again, or in watch mode ` +
      'save this stylesheet. If it stops again, ' +
      'set the loader option "parallel" to false, or set X_LOADERS_PARALLEL=false.',
  );
}

/**
 * Ask `whyNotInThread` first. The task's dependencies, warnings and files are passed on to `loader`,
 * also if the task throws. Its error is thrown here.
 */
export async function runInThread<Input, Output>(
  loader: Loader,
  { file, input, calls, group, review }: Task<Input>,
): Promise<TaskResult<Output>> {
  const pool = sharedPool();
  const compiler = rootCompilerOf(loader)!;
  if (pool.hold(compiler)) afterLastModule(loader, () => pool.release(compiler));

  const facts = factsOf(loader, timingOf(loader) !== undefined);
  const request = { file, input, facts, givesWay: shouldGiveWay(loader) };
  const resolve = (options: object, folder: string, name: string): unknown =>
    loader.getResolve(options)(folder, name);
  const outcome = await new Promise<Parameters<Assignment['finish']>[0]>((finish) =>
    pool.assign({ request, calls: { ...calls, 'loader.resolve': resolve }, group, finish }),
  );
  if ('death' in outcome) throw deathOf(loader, outcome.death);
  const { effects, settled } = outcome;
  if (isWatching(loader))
    lastDependenciesOf(loader).set(loader.resource, effects.filter(isDependency));
  const declined = review ? await review(outcome.declined) : outcome.declined;
  for (const effect of effects) {
    // The thread may know of files to watch from an earlier build, which the main thread does not.
    if (declined === undefined || isDependency(effect)) repeatEffect(loader, effect);
  }
  return declined === undefined ? { output: valueOf(settled) as Output } : { declined };
}
