// Collects what the timing table shows. `timingOf` gives nothing unless the user asked for the
// table, so `timingOf(loader)?.skipped(…)` costs nothing in other builds.
import { relativePath } from '../common/paths';
import { remember } from '../common/remember';
import { hasRealCompilation, rootCompilerOf } from '../host/build';
import { rootOf, type Loader } from '../host/context';
import { afterEachBuild } from '../host/progress';
import { timingRecorder, type Link } from '../host/thread-context';
import { outputsOf } from './outputs';
import type { TimingReport } from './table';

export interface Timing {
  /** `step` is a row of the table, such as `Sass`. */
  addTime(step: string, milliseconds: number, isInThread?: boolean): void;
  /** Says that this file did not take a shortcut. `reason` says why, and what to change. */
  skipped(shortcut: string, reason: string): void;
}

interface Records {
  steps: Map<string, { milliseconds: number; inThreads: number; files: Set<string> }>;
  skipped: Map<string, { shortcut: string; reason: string; files: Set<string> }>;
}

function reportOf(records: Records): TimingReport {
  const steps = [...records.steps].map(([step, row]) => ({ step, ...row, files: row.files.size }));
  const skipped = [...records.skipped.values()].map((row) => {
    const [example] = [...row.files].sort();
    return { ...row, files: row.files.size, example };
  });
  return {
    steps: steps.sort((a, b) => b.milliseconds - a.milliseconds),
    skipped: skipped.sort((a, b) => b.files - a.files),
  };
}

function startRecords(loader: Loader): Records | undefined {
  const outputs = outputsOf(rootCompilerOf(loader)!);
  if (outputs.length === 0) return undefined;
  const records: Records = { steps: new Map(), skipped: new Map() };
  afterEachBuild(loader, (compilation) => {
    if (records.steps.size + records.skipped.size === 0) return;
    const report = reportOf(records);
    records.steps.clear();
    records.skipped.clear();
    for (const output of outputs) output(report, compilation);
  });
  return records;
}

/** Each loader bundles its own copy of this file, and all write to one table. */
const recordsKey = Symbol.for('@x/loaders timing 1');

function recordsOf(loader: Loader): Records | undefined {
  if (!hasRealCompilation(loader)) return undefined;
  const globals = globalThis as Record<symbol, WeakMap<object, Records | undefined> | undefined>;
  const byCompiler = (globals[recordsKey] ??= new WeakMap());
  return remember(byCompiler, rootCompilerOf(loader)!, () => startRecords(loader));
}

function timingInThread(record: Link['record']): Timing {
  return {
    addTime: (step, milliseconds) => record('addTime', [step, milliseconds, true]),
    skipped: (shortcut, reason) => record('skipped', [shortcut, reason]),
  };
}

export function timingOf(loader: Loader): Timing | undefined {
  const record = Reflect.get(loader, timingRecorder) as Link['record'] | undefined;
  if (record) return timingInThread(record);
  const records = recordsOf(loader);
  if (!records) return undefined;
  const file = relativePath(rootOf(loader), loader.resourcePath);
  return {
    addTime(step, milliseconds, isInThread) {
      const create = () => ({ milliseconds: 0, inThreads: 0, files: new Set<string>() });
      const row = remember(records.steps, step, create);
      row.milliseconds += milliseconds;
      if (isInThread) row.inThreads += milliseconds;
      row.files.add(file);
    },
    skipped(shortcut, reason) {
      const create = () => ({ shortcut, reason, files: new Set<string>() });
      remember(records.skipped, `${shortcut}\0${reason}`, create).files.add(file);
    },
  };
}

/** By step: up to when its time has been counted. */
const countedUntil = new Map<string, number>();

/** Adds the time since `start`. Time in which several files were at the same step counts once. */
export function addTimeSince(timing: Timing, step: string, start: number): void {
  const now = performance.now();
  timing.addTime(step, now - Math.max(start, countedUntil.get(step) ?? 0));
  countedUntil.set(step, now);
}

/** Runs `work`, and adds its time to `step` if the build is timed. */
export async function timed<Value>(
  loader: Loader,
  step: string,
  work: () => Value | Promise<Value>,
): Promise<Value> {
  const timing = timingOf(loader);
  if (!timing) return work();
  const start = performance.now();
  try {
    return await work();
  } finally {
    addTimeSince(timing, step, start);
  }
}
