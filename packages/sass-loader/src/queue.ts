import { availableParallelism } from 'node:os';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { remember } from '@x/loader-kit/common/remember';
import { compileAlone } from './alone';
import { asMember, modulesOf, type Member } from './independence';
import type { Task } from './task';
import { compileTogether } from './together';

interface Waiting {
  task: Member;
  settle(result: Compiled | Promise<Compiled>): void;
}

/** Large enough to make parsing a small part of a run, and small enough that webpack has results to work on meanwhile. */
const largestGroup = 25;

/** Sharing a run costs a few messages for each entry, and keeps the entries on one core. */
function sharesEnough(tasks: Member[]): boolean {
  const parsed = new Set<string>();
  let [apart, together] = [0, 0];
  for (const { graph, copiesModules } of tasks) {
    const copied = copiesModules ? modulesOf(graph) : undefined;
    for (const [file, { text }] of graph.sheets) {
      apart += text.length;
      if (copied?.has(file) || !parsed.has(file)) together += text.length;
      parsed.add(file);
    }
  }
  return tasks.length > 1 && apart >= 2 * together;
}

/** Entries with the same settings. Those that arrive while Sass is busy make up its next run. */
class Queue {
  private readonly waiting: Waiting[] = [];
  private running = 0;
  private hasFailed = false;

  add(task: Member): Promise<Compiled> {
    return new Promise((settle) => {
      if (this.waiting.push({ task, settle }) === 1) setImmediate(() => this.advance());
    });
  }

  private advance(): void {
    while (this.waiting.length > 0 && this.running < availableParallelism()) {
      this.running++;
      void this.compile(this.waiting.splice(0, largestGroup)).then(() => {
        this.running--;
        this.advance();
      });
    }
  }

  private async compile(group: Waiting[]): Promise<void> {
    const tasks = group.map(({ task }) => task);
    const isShared = !this.hasFailed && sharesEnough(tasks);
    const together = isShared ? compileTogether(tasks) : Promise.resolve(undefined);
    const results = tasks.map(async (task, index) => {
      const compiled = await together;
      // What spoiled one shared run is likely to spoil the next.
      this.hasFailed ||= isShared && !compiled;
      return compiled?.[index] ?? compileAlone(task, task.job.wantsMap);
    });
    group.forEach(({ settle }, index) => settle(results[index]));
    await Promise.allSettled(results);
  }
}

/** Compiles an entry, in one run with others where that gives the same result. */
export function compile(task: Task): Promise<Compiled> {
  const { sass, job, settings } = task;
  const member = asMember(task);
  if (!member) return compileAlone(task, job.wantsMap);
  const queues = oncePerCompilation(job.loader, sass, () => new Map<string, Queue>());
  const key = JSON.stringify([
    { ...settings, syntax: undefined },
    job.wantsMap,
    job.usesWebpack,
    job.loader._module?.resolveOptions,
  ]);
  return remember(queues, key, () => new Queue()).add(member);
}
