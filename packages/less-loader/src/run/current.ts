// Less has one logger and one set of classes for all its runs, and tells none of them which run is
// working. But it pauses only to load an import, so the run that last resumed is the one at work.
import type { Run } from './run';

let current: Run | undefined;

export function currentRun(): Run | undefined {
  return current;
}

/** Call this whenever Less is about to go on with `run`. */
export function resume(run: Run): void {
  current = run;
  if (!run.less || !run.behaviour.putsContextOnLess) return;
  // Another loader in this process may have left a read-only property of that name.
  const descriptor = { value: run.job.loader, configurable: true, writable: true };
  Reflect.defineProperty(run.less, 'webpackLoaderContext', descriptor);
}

export function leave(run: Run): void {
  if (current !== run) return;
  current = undefined;
  if (run.less && run.behaviour.putsContextOnLess)
    Reflect.deleteProperty(run.less, 'webpackLoaderContext');
}
