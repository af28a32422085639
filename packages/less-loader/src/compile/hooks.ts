// Less has one logger and one set of classes for all its runs, and tells none of them which run is
// working. But it pauses only to load an import, so the run that last resumed is the one at work.
import { findDataInImports } from '../imports/data-functions';
import type { Less, LessError, Level, Logger } from './less-api';
import type { Run } from './run';

let current: Run | undefined;
const hooked = new WeakSet<object>();

function isFirstSight(part: object): boolean {
  if (hooked.has(part)) return false;
  hooked.add(part);
  return true;
}

export function listenTo(logger: Logger | undefined): void {
  if (!logger || !isFirstSight(logger)) return;
  const listener = (level: Level) => (text: string) => {
    current?.log.push({ level, text: String(text) });
  };
  logger.addListener({
    error: listener('error'),
    warn: listener('warn'),
    info: listener('info'),
    debug: listener('debug'),
  });
}

/** Less moves an error in a mixin to the place of the call, and keeps no note of where it was. */
function noteErrorsInMixins({ tree }: Less): void {
  const { prototype } = tree.mixin.Definition;
  const { evalCall } = prototype;
  prototype.evalCall = function (...values) {
    try {
      return evalCall.apply(this, values);
    } catch (error) {
      current?.thrown.push(error as LessError);
      throw error;
    }
  };
}

/** Every call of a mixin goes through `find`, so it shows whether a pruned one was needed. */
function noteMissedMixins({ tree }: Less): void {
  const { prototype } = tree.Ruleset;
  const { find } = prototype;
  prototype.find = function (selector, ...rest) {
    if (current?.pruned.has(selector.elements[0]?.value)) current.missedMixin = true;
    return find.call(this, selector, ...rest);
  };
}

export function hookInto(less: Less): void {
  listenTo(less.logger);
  if (!isFirstSight(less.tree)) return;
  noteErrorsInMixins(less);
  noteMissedMixins(less);
  findDataInImports(less, () => current);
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
