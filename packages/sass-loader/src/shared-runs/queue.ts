// Sass keeps nothing from one run to the next, so it parses a common partial again for each entry.
// This folder compiles many entries in one run, where that is shown to change no result. It is only
// a shortcut: whenever it gives nothing, the entry is compiled by itself.
//
//   parser → effects → plan → queue → run (sheets) → split-output, split-messages
import { availableParallelism } from 'node:os';
import { remember } from '@x/loader-kit/common/remember';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { resolveOptionsOf } from '@x/loader-kit/host/build';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import type { Task } from '../prepare/task';
import { planFor, type Plan } from './plan';
import { runTogether } from './run';

interface Waiting {
  plan: Plan;
  settle(result: Promise<Compiled | undefined> | undefined): void;
}

/** Enough to make parsing a small part of a run, and few enough that webpack is not left idle. */
const largestGroup = 25;

/** A shared run costs a few messages for each entry, and keeps its entries on one core. */
function savesHalfTheParsing(plans: Plan[]): boolean {
  const parsed = new Set<string>();
  let sizeApart = 0;
  let sizeTogether = 0;
  for (const { task, privateFiles } of plans) {
    for (const [file, { text }] of task.graph.sheets) {
      sizeApart += text.length;
      if (privateFiles.has(file) || !parsed.has(file)) sizeTogether += text.length;
      parsed.add(file);
    }
  }
  return plans.length > 1 && sizeApart >= 2 * sizeTogether;
}

/**
 * A shared file is loaded once, so its rules must lead to the same files for every entry. They may
 * not, if the entries' webpack rules have resolver plugins of their own.
 */
function agreeOnSharedFiles(plans: Plan[]): boolean {
  const firstTargets = new Map<string, string>();
  for (const { files, privateFiles } of plans) {
    for (const [file, { links }] of files) {
      if (privateFiles.has(file)) continue;
      const targets = links.map((link) => link.file).join('\0');
      if (remember(firstTargets, file, () => targets) !== targets) return false;
    }
  }
  return true;
}

/** Entries that may share a run. Those that arrive while Sass is busy make up its next one. */
class Queue {
  private readonly waiting: Waiting[] = [];
  private running = 0;
  /** What spoiled one shared run is likely to spoil the next. */
  private hasFailed = false;

  add(plan: Plan): Promise<Compiled | undefined> {
    return new Promise((settle) => {
      this.waiting.push({ plan, settle });
      if (this.waiting.length === 1) setImmediate(() => this.advance());
    });
  }

  private advance(): void {
    while (this.waiting.length > 0 && this.running < availableParallelism()) {
      const group = this.waiting.splice(0, largestGroup);
      const plans = group.map(({ plan }) => plan);
      const canShare = !this.hasFailed && savesHalfTheParsing(plans) && agreeOnSharedFiles(plans);
      const results = canShare ? this.run(plans) : undefined;
      for (const [index, { settle }] of group.entries()) {
        const ownResult = results?.then((all) => all?.[index]);
        settle(ownResult);
      }
    }
  }

  private async run(plans: Plan[]): Promise<Compiled[] | undefined> {
    this.running++;
    try {
      const results = await runTogether(plans);
      this.hasFailed ||= !results;
      return results;
    } finally {
      this.running--;
      this.advance();
    }
  }
}

/** Entries with the same key have the same settings, and load the same prelude. */
function keyOf({ task, prelude }: Plan): string {
  const { job, settings, search, dependencies } = task;
  return JSON.stringify([
    { ...settings, syntax: undefined },
    search,
    dependencies,
    job.wantsMap,
    job.usesWebpack,
    resolveOptionsOf(job.loader),
    prelude.map(({ file, isDependency }) => [file, isDependency]),
  ]);
}

/** What `compileEntry` would give, or nothing if the entry needs a run of its own. */
export function compileInSharedRun(task: Task): Promise<Compiled | undefined> | undefined {
  const plan = planFor(task);
  if (!plan) return undefined;
  const queues = oncePerCompilation(task.job.loader, task.sass, () => new Map<string, Queue>());
  return remember(queues, keyOf(plan), () => new Queue()).add(plan);
}
