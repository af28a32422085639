import type { Job } from '@x/loader-kit/compilers/job';
import type { Behaviour } from '../majors/table';
import type { LessOptions } from '../options';
import type { Copy } from './copies';
import type { FileInfo, Implementation, ImportManager, Less, LessError, Level } from './less-api';

/** What to compile, and how. */
export interface Task {
  implementation: Implementation;
  job: Job;
  behaviour: Behaviour;
  settings: LessOptions;
  /** `webpackImporter: 'only'` */
  skipsLessSearch: boolean;
  /** `lessLogAsWarnOrErr` */
  logsAsProblems: boolean;
}

export interface LogEntry {
  level: Level;
  text: string;
}

export interface Importer {
  file: string;
  request: string;
}

/** One call of Less. A task takes another if the first lacked a file or a mixin. */
export interface Run extends Task {
  /** These two are known once Less has installed the loader's plugin. */
  less?: Less;
  imports?: ImportManager;
  log: LogEntry[];
  /** Who first imported each file, and in what words. */
  importers: Map<string, Importer>;
  /** How often each file was imported. */
  importCounts: Map<string, number>;
  /** Less moves an error to each call in turn. This has it at each step, the innermost first. */
  thrown: LessError[];
  /** The partials that Less did not have to parse, by file. */
  copies: Map<string, Copy>;
  /** For `restoreLastParser`: the latest copy, and the last parser that Less had made by then. */
  lastCopy?: { fileInfo: FileInfo; parserThen: unknown };
  /** Whether copies may go without the mixins that nothing names. */
  prunes: boolean;
  /** The names of the mixins that were left out. */
  pruned: Set<unknown>;
  /** Less looked for one of those after all, so this run's outcome does not count. */
  missedMixin: boolean;
}

export function startRun(task: Task, prunes: boolean): Run {
  return {
    ...task,
    log: [],
    importers: new Map(),
    importCounts: new Map(),
    thrown: [],
    copies: new Map(),
    prunes,
    pruned: new Set(),
    missedMixin: false,
  };
}

/** Less leaves long-lived closures behind, which would keep every tree until a full collection. */
export function releaseTrees(run: Run): void {
  for (const { root, options } of Object.values(run.imports?.files ?? {})) {
    if (root && !options.isPlugin) root.rules = [];
  }
  run.copies.clear();
}
