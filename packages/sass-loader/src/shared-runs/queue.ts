// Sass keeps nothing from one run to the next, so it parses a common partial again for each entry.
// This folder compiles many entries in one run, where that is shown to change no result. It is only
// a shortcut: wherever there is doubt, the entry is compiled by itself.
//
//   parser → effects → plan → queue → run (sheets, libraries, module-state) → split-output, split-messages
import { availableParallelism } from 'node:os';
import { remember } from '@x/loader-kit/common/remember';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { surroundingsOf } from '@x/loader-kit/compilers/surroundings';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { hasManyScripts } from '@x/loader-kit/host/progress';
import { timingOf } from '@x/loader-kit/timing/record';
import { compileEntry } from '../compile/compile-entry';
import { kindOfLogger } from '../compile/own-logger';
import { isEmbedded } from '../prepare/implementation';
import type { Task } from '../prepare/task';
import { libraryKeyOf } from './libraries';
import { sassConfirmsPackageUrls } from './package-urls';
import { planFor, type Link, type Plan } from './plan';
import { reasons } from './reasons';
import { runTogether, type Finish } from './run';

interface Waiting {
  plan: Plan;
  /** Equal for entries that can share the evaluation of their `@import`s. */
  libraryKey: string | undefined;
  settle(result: Promise<Compiled>): void;
}

/** Enough to make parsing a small part of a run, and few enough that webpack is not left idle. */
const usualGroup = 25;
/** Entries that share modules take little time each, and every run evaluates the modules again. */
const groupWithPrelude = 100;

/** How many characters Sass parses, if the entries have a run each and if they share one. */
function sizesOf(plans: Plan[]): { apart: number; together: number } {
  const parsed = new Set<string>();
  const sizes = { apart: 0, together: 0 };
  for (const { task, privateFiles } of plans) {
    for (const [file, { text }] of task.graph.sheets) {
      sizes.apart += text.length;
      if (privateFiles.has(file) || !parsed.has(file)) sizes.together += text.length;
      parsed.add(file);
    }
  }
  return sizes;
}

/**
 * A shared run of `sass-embedded` costs a few messages for each file, and each waits for the main
 * thread. While that has many scripts to build, only a large saving makes up for the wait.
 */
const leastSavingBesideScripts = 3_000_000;

function sharingPays(plans: Plan[]): boolean {
  const { apart, together } = sizesOf(plans);
  if (plans.length < 2 || apart < 2 * together) return false;
  const { sass, job } = plans[0].task;
  if (!isEmbedded(sass) || apart - together >= leastSavingBesideScripts) return true;
  return !hasManyScripts(job.loader);
}

/**
 * A shared file is loaded once, so its rules must lead to the same files for every entry. They may
 * not, if the entries' webpack rules have resolver plugins of their own.
 */
function agreeOnSharedFiles(plans: Plan[]): boolean {
  const firstLinks = new Map<string, Link[]>();
  for (const { files, privateFiles } of plans) {
    for (const [file, { links }] of files) {
      if (privateFiles.has(file)) continue;
      const first = remember(firstLinks, file, () => links);
      if (links.some((link, index) => link.file !== first[index].file)) return false;
    }
  }
  return true;
}

function whyNotTogether(plans: Plan[]): string | undefined {
  if (!sharingPays(plans)) return reasons.tooLittle;
  return agreeOnSharedFiles(plans) ? undefined : reasons.otherResolvers;
}

/** With fewer, entries do better to share the parsing with all the others that wait. */
const fewestWithLibrary = 3;

function groupWithLibrary(waiting: Waiting[]): Waiting[] | undefined {
  const groups = new Map<string, Waiting[]>();
  for (const each of waiting)
    if (each.libraryKey) remember(groups, each.libraryKey, () => []).push(each);
  const group = [...groups.values()].find(({ length }) => length >= fewestWithLibrary);
  return group?.slice(0, groupWithPrelude);
}

function compileAlone(task: Task, reason: string): Promise<Compiled> {
  timingOf(task.job.loader)?.skipped('Shared Sass runs', reason);
  return compileEntry(task);
}

/**
 * Entries that may share a run. Those that arrive while Sass is busy make up its next one. A lone
 * entry counts as a run too, or the entries that webpack finds one by one would never meet.
 */
class Queue {
  private waiting: Waiting[] = [];
  private running = 0;
  /** What spoiled one shared run is likely to spoil the next. */
  private failure: string | undefined;
  private hasLibraryFailed = false;

  add(plan: Plan): Promise<Compiled> {
    if (this.failure) return compileAlone(plan.task, this.failure);
    return new Promise((settle) => {
      this.waiting.push({ plan, settle, libraryKey: libraryKeyOf(plan) });
      if (this.waiting.length === 1) setImmediate(() => this.advance());
    });
  }

  private advance(): void {
    while (this.waiting.length > 0 && this.running < availableParallelism()) {
      const withLibrary = this.hasLibraryFailed ? undefined : groupWithLibrary(this.waiting);
      const size = this.waiting[0].plan.prelude.length > 0 ? groupWithPrelude : usualGroup;
      const group = withLibrary ?? this.waiting.slice(0, size);
      this.waiting = this.waiting.filter((each) => !group.includes(each));
      const plans = group.map(({ plan }) => plan);
      const outcome = this.runTogether(plans, withLibrary !== undefined);
      const results = group.map(async ({ plan }, index) => {
        const all = await outcome;
        if (typeof all !== 'string') return all[index]();
        return compileAlone(plan.task, (all === reasons.tooLittle && plan.whyCopies) || all);
      });
      for (const [index, { settle }] of group.entries()) settle(results[index]);
      this.running++;
      // The first to end frees the place, so that one slow entry does not hold up the others.
      const free = (): void => {
        this.running--;
        this.advance();
      };
      Promise.race(results).then(free, free);
    }
  }

  private async runTogether(plans: Plan[], sharesLibrary: boolean): Promise<Finish[] | string> {
    const obstacle = this.failure ?? whyNotTogether(plans);
    if (obstacle) return obstacle;
    const isConfirmed = await sassConfirmsPackageUrls(plans);
    const results = isConfirmed ? await runTogether(plans, sharesLibrary) : reasons.packageUrl;
    if (typeof results !== 'string') return results;
    // The library may need a namespace of the entry, and then works only when it is imported.
    if (sharesLibrary && results === reasons.error) {
      this.hasLibraryFailed = true;
      return this.runTogether(plans, false);
    }
    this.failure = results;
    return results;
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
    surroundingsOf(job.loader).ruleResolveOptions,
    prelude.map(({ file, isDependency }) => [file, isDependency]),
  ]);
}

/** Gives what `compileEntry` would, in a run with other entries where that is safe and pays. */
export function compileWithOthers(task: Task): Promise<Compiled> {
  const plan = planFor(task);
  if (typeof plan === 'string') return compileAlone(task, plan);
  const queues = oncePerCompilation(task.job.loader, task.sass, () => new Map<string, Queue>());
  return remember(queues, keyOf(plan), () => new Queue()).add(plan);
}
