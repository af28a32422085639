import type { Job } from '@x/loader-kit/compilers/job';
import type { ImportManager, Less, LessError, Level } from './less';
import type { Copy } from './libraries';

export interface LogEntry {
  level: Level;
  text: string;
}

/** One call of Less. */
export interface Run {
  less: Less;
  job: Job;
  imports?: ImportManager;
  /** The partials that Less did not have to parse, by file. */
  copies: Map<string, Copy>;
  /** Files imported as `multiple`, which Less parses even if it has a copy. */
  reparsed: Set<string>;
  log: LogEntry[];
  /** Who first imported each file, and in what words. */
  importers: Map<string, { file: string; request: string }>;
  /** An error as it left each mixin, the innermost first. */
  thrown: LessError[];
}

let current: Run | undefined;
const observed = new WeakSet<Less>();

/** Less has one logger for all its runs. It works without pause between imports, so what it says belongs to the run that last resumed. */
export function resume(run: Run): void {
  current = run;
  const { less } = run;
  if (observed.has(less)) return;
  observed.add(less);
  const listen = (level: Level) => (text: string) =>
    void current?.log.push({ level, text: String(text) });
  less.logger.addListener({
    error: listen('error'),
    warn: listen('warn'),
    info: listen('info'),
    debug: listen('debug'),
  });

  // Less moves an error in a mixin to the place of the call, and keeps no note of where it was.
  const { prototype } = less.tree.mixin.Definition;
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

export function startRun(less: Less, job: Job): Run {
  return {
    less,
    job,
    copies: new Map(),
    reparsed: new Set(),
    log: [],
    importers: new Map(),
    thrown: [],
  };
}

export function finish(run: Run): void {
  if (current === run) current = undefined;
  // Less leaves closures that V8 counts as old from the start. They would keep every tree until the next full collection.
  for (const { root, options } of Object.values(run.imports?.files ?? {}))
    if (root && !options.isPlugin) root.rules = [];
  run.copies.clear();
}
