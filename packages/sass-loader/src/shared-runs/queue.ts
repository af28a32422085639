// Sass keeps nothing from one run to the next, so it parses a common partial again for each entry.
// This folder compiles many entries in one run, where that is shown to change no result. It is only
// a shortcut: whenever it gives nothing, the entry is compiled by itself.
//
//   parser → effects → plan → queue → run (sheets, module-state) → split-output, split-messages
import { availableParallelism } from 'node:os';
import { remember } from '@x/loader-kit/common/remember';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { resolveOptionsOf } from '@x/loader-kit/host/build';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { timingOf } from '@x/loader-kit/timing/record';
import { kindOfLogger } from '../compile/own-logger';
import type { Task } from '../prepare/task';
import { sassConfirmsPackageUrls } from './package-urls';
import { planFor, type Plan } from './plan';
import { reasons } from './reasons';
import { runTogether, type Finish } from './run';

interface Waiting {
  plan: Plan;
  settle(outcome: Promise<Finish | string> | string): void;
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

function whyNotTogether(plans: Plan[]): string | undefined {
  if (!savesHalfTheParsing(plans)) return reasons.tooLittle;
  return agreeOnSharedFiles(plans) ? undefined : reasons.otherResolvers;
}

/** Entries that may share a run. Those that arrive while Sass is busy make up its next one. */
class Queue {
  private readonly waiting: Waiting[] = [];
  private running = 0;
  /** What spoiled one shared run is likely to spoil the next. */
  private failure: string | undefined;

  add(plan: Plan): Promise<Finish | string> {
    return new Promise((settle) => {
      this.waiting.push({ plan, settle });
      if (this.waiting.length === 1) setImmediate(() => this.advance());
    });
  }

  private advance(): void {
    while (this.waiting.length > 0 && this.running < availableParallelism()) {
      const group = this.waiting.splice(0, largestGroup);
      const plans = group.map(({ plan }) => plan);
      const obstacle = this.failure ?? whyNotTogether(plans);
      const results = obstacle ? undefined : this.run(plans);
      for (const [index, { plan, settle }] of group.entries()) {
        if (!results) settle(plan.whyCopies ?? obstacle!);
        else settle(results.then((all) => (typeof all === 'string' ? all : all[index])));
      }
    }
  }

  private async run(plans: Plan[]): Promise<Finish[] | string> {
    this.running++;
    try {
      const isConfirmed = await sassConfirmsPackageUrls(plans);
      const results = isConfirmed ? await runTogether(plans) : reasons.packageUrl;
      if (typeof results === 'string') this.failure = results;
      return results;
    } finally {
      this.running--;
      this.advance();
    }
  }
}

/** Entries with the same key have the same settings, and load the same prelude. */
function keyOf({ task, prelude }: Plan): string {
  const { job, sass, settings, search, dependencies } = task;
  return JSON.stringify([
    // The only importer that gets here is for `pkg:` URLs, and the plans know where those lead.
    {
      ...settings,
      syntax: undefined,
      importers: undefined,
      logger: kindOfLogger(sass, settings.logger),
    },
    search,
    dependencies,
    job.wantsMap,
    job.usesWebpack,
    resolveOptionsOf(job.loader),
    prelude.map(({ file, isDependency }) => [file, isDependency]),
  ]);
}

/** What `compileEntry` would give, or nothing if the entry needs a run of its own. */
export async function compileInSharedRun(task: Task): Promise<Compiled | undefined> {
  const { loader } = task.job;
  const plan = planFor(task);
  const queues = oncePerCompilation(loader, task.sass, () => new Map<string, Queue>());
  const outcome =
    typeof plan === 'string'
      ? plan
      : await remember(queues, keyOf(plan), () => new Queue()).add(plan);
  if (typeof outcome !== 'string') return outcome();
  timingOf(loader)?.skipped('Shared Sass runs', outcome);
  return undefined;
}
