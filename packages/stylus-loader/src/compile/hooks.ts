import { describeProblem } from '@x/loader-kit/compilers/problems';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { findData } from '../imports/find-file';
import { problemAt, type Run } from '../run/run';

/**
 * Replaces the parts of Stylus that have no option, while `work` runs. Stylus never pauses, so
 * nobody else sees them replaced.
 */
export function withHooks<Result>(run: Run, work: () => Result): Result {
  const { job } = run;
  const { Compiler, Parser, utils } = run.stylus;
  const { debugInfo } = Compiler.prototype;
  const { cache } = Parser;
  const { lookup, formatException } = utils;

  // Stylus's cache goes by text alone: of two equal files, the second gets the first one's folder.
  Parser.cache = Parser.getCache({ cache: false });
  utils.lookup = (request, paths) => {
    const caller = run.trail.at(-1)?.filename ?? job.entry.file;
    return findData(job, request, caller, paths);
  };
  utils.formatException = (error, place) => {
    if (error instanceof Diagnostic) return error;
    return describeProblem(job, problemAt(run, place, error.message));
  };
  // `hoistAtrules` leaves gaps that belong to no file, and `lineNumbers` would fail on them.
  Compiler.prototype.debugInfo = function (node) {
    if (node.filename) debugInfo.call(this, node);
  };

  try {
    return work();
  } finally {
    Compiler.prototype.debugInfo = debugInfo;
    Parser.cache = cache;
    Object.assign(utils, { lookup, formatException });
  }
}
