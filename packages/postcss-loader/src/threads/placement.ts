// Decides whether a stylesheet is processed in a worker thread or on the main thread.
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { isCopyable } from '@x/loader-kit/threads/copyable';
import { runInThread, type TaskResult } from '@x/loader-kit/threads/run';
import { whyNotInThread } from '@x/loader-kit/threads/worthwhile';
import { timingOf } from '@x/loader-kit/timing/record';
import type { Job } from '../majors/conventions';
import { createPlan, type Plan } from '../plugins/setup';
import type { Sheet } from '../process/run-postcss';
import { transform, type Transformed } from '../process/transform';
import type { WorkerInput } from './in-worker';
import { readMainState } from './main-state';

/** What a compilation has learned about one config with one set of loader options. */
interface Placement {
  /** Why the options cannot go to a thread, or why a thread has declined the config. */
  obstacle?: string;
  /** Why a stylesheet has stayed on the main thread. */
  stayed?: string;
  /** Until this is known, all stylesheets go to one thread, where plugins see them all. */
  isStateless?: boolean;
}

function whyOptionsStay({ loader, options }: Job): string | undefined {
  if (options.execute) return 'The "execute" option runs scripts on the main thread.';
  if (isCopyable(loader.query)) return undefined;
  return (
    "The loader's options hold a function or a built plugin, which a thread cannot get. " +
    'Give the plugins by name, or move them to postcss.config.js.'
  );
}

function placementOf(job: Job, { configFile }: Plan): Placement {
  const { loader } = job;
  const byQuery = oncePerCompilation(loader, placementOf, () => new Map());
  const byConfig = remember(byQuery, loader.query, () => new Map());
  return remember(byConfig, configFile, () => ({ obstacle: whyOptionsStay(job) }));
}

async function whyStay(job: Job, placement: Placement, sheet: Sheet): Promise<string | undefined> {
  if (job.options.parallel !== false && placement.obstacle) return placement.obstacle;
  if (sheet.tree) return 'The loader before this one hands over a syntax tree.';
  const reason = await whyNotInThread(job.loader, job.options.parallel);
  // A plugin that collects from all stylesheets must not have half of them in another thread.
  const hasStarted = placement.isStateless ? undefined : placement.stayed;
  return reason ?? placement.obstacle ?? hasStarted;
}

function sendToThread(
  { loader, conventions }: Job,
  { configFile }: Plan,
  sheet: Sheet | undefined,
  { isStateless }: Placement,
): Promise<TaskResult<Transformed>> {
  const input: WorkerInput = { major: conventions.major, query: loader.query, configFile, sheet };
  const mainState = oncePerCompilation(loader, readMainState, () => {
    input.mainState = readMainState();
    return input.mainState;
  });
  return runInThread(loader, {
    file: path.join(__dirname, 'worker.js'),
    input,
    calls: {
      readMainState: () => mainState,
      setExitCode: (code: number) => void (process.exitCode = code),
    },
    group: isStateless ? undefined : '@x/postcss-loader',
  });
}

function hasWork({ options }: Job, { own, configFile }: Plan): boolean {
  return Boolean(configFile || own.plugins || options.defaultPlugins || options.modules);
}

/** Has a thread load the plugins while an earlier loader, such as Sass, is still at work. */
export async function warmUpThread(job: Job): Promise<void> {
  if (whyOptionsStay(job)) return;
  const plan = await createPlan(job);
  if (!hasWork(job, plan) || (await whyNotInThread(job.loader, job.options.parallel))) return;
  await sendToThread(job, plan, undefined, {});
}

export async function transformWhereBest(job: Job, plan: Plan, sheet: Sheet): Promise<Transformed> {
  if (!hasWork(job, plan)) return transform(job, plan, sheet);
  const placement = placementOf(job, plan);
  let reason = await whyStay(job, placement, sheet);
  if (reason === undefined) {
    const result = await sendToThread(job, plan, sheet, placement);
    if (result.declined === undefined) {
      placement.isStateless = result.output.isStateless;
      return result.output;
    }
    reason = placement.obstacle ??= result.declined;
  }
  placement.stayed ??= reason;
  timingOf(job.loader)?.skipped('Worker threads for PostCSS', reason);
  const transformed = await transform(job, plan, sheet);
  placement.isStateless = transformed.isStateless;
  return transformed;
}
