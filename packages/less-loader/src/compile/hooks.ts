// The parts of Less that have no option, and that the loader listens in on. Each is hooked once.
import { findDataInImports } from '../imports/data-functions';
import { currentRun } from '../run/current';
import type { Less, LessError, Level, Logger } from '../run/less-api';

const hooked = new WeakSet<object>();

function isFirstSight(part: object): boolean {
  if (hooked.has(part)) return false;
  hooked.add(part);
  return true;
}

export function listenTo(logger: Logger | undefined): void {
  if (!logger || !isFirstSight(logger)) return;
  const listener = (level: Level) => (text: string) => {
    currentRun()?.log.push({ level, text: String(text) });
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
      currentRun()?.thrown.push(error as LessError);
      throw error;
    }
  };
}

/** Every call of a mixin goes through `find`, so it shows whether a pruned one was needed. */
function noteMissedMixins({ tree }: Less): void {
  const { prototype } = tree.Ruleset;
  const { find } = prototype;
  prototype.find = function (selector, ...rest) {
    const run = currentRun();
    if (run?.pruned.has(selector.elements[0]?.value)) run.missedMixin = true;
    return find.call(this, selector, ...rest);
  };
}

export function hookInto(less: Less): void {
  listenTo(less.logger);
  if (!isFirstSight(less.tree)) return;
  noteErrorsInMixins(less);
  noteMissedMixins(less);
  findDataInImports(less);
}
