// Decides whether a stylesheet is processed in a worker thread or on the main thread.
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import { isWatching } from '@x/loader-kit/host/build';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { isCopyable } from '@x/loader-kit/threads/copyable';
import { runInThread, type Task, type TaskResult } from '@x/loader-kit/threads/run';
import { whyNotInThread } from '@x/loader-kit/threads/worthwhile';
import { timingOf } from '@x/loader-kit/timing/record';
import type { Job } from '../majors/conventions';
import { createPlan, type Plan } from '../plugins/setup';
import type { Sheet } from '../process/run-postcss';
import { transform, type Transformed } from '../process/transform';
import { failureReason, historyOf, succeedsOnMain } from './history';
import type { WorkerInput } from './in-worker';
import { readMainState } from './main-state';

/** What a compilation has learned about one config with one set of loader options. */
interface Placement {
  /** Why the options cannot go to a thread, or why a thread has declined the config. */
  obstacle?: string;
  /** Until this is known, all stylesheets go to one thread, where plugins see them all. */
  isStateless?: boolean;
}

/** Plugins that may keep state all run in the one thread of this group. */
const group = '@x/postcss-loader';

const ignore = (): void => undefined;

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

/** A plugin that collects from all stylesheets must not have half of them in another thread. */
function whyFollow(job: Job, plan: Plan): string | undefined {
  return placementOf(job, plan).isStateless ? undefined : historyOf(job, plan).reasonToStay;
}

async function whyStay(job: Job, plan: Plan, sheet: Sheet): Promise<string | undefined> {
  const placement = placementOf(job, plan);
  if (job.options.parallel !== false && placement.obstacle) return placement.obstacle;
  if (sheet.tree) return 'The loader before this one hands over a syntax tree.';
  const reason = await whyNotInThread(job.loader, job.options.parallel);
  return reason ?? placement.obstacle ?? whyFollow(job, plan);
}

function sendToThread(
  { loader, conventions }: Job,
  { configFile }: Plan,
  sheet: Sheet | undefined,
  settings: Pick<Task<WorkerInput>, 'group' | 'review'>,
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
    ...settings,
  });
}

function hasWork({ options }: Job, { own, configFile }: Plan): boolean {
  return Boolean(configFile || own.plugins || options.defaultPlugins || options.modules);
}

/** Has a thread load the plugins while an earlier loader, such as Sass, is still at work. */
export async function warmUpThread(job: Job): Promise<void> {
  if (whyOptionsStay(job)) return;
  const plan = await createPlan(job);
  if (!hasWork(job, plan) || whyFollow(job, plan)) return;
  if (await whyNotInThread(job.loader, job.options.parallel)) return;
  await sendToThread(job, plan, undefined, { group });
}

/**
 * While one edits, most failures are real ones, such as a misspelt `@import`. They are no reason to
 * leave the thread, which would mean running every stylesheet again.
 */
function needsSecondLook({ loader }: Job, declined: string): boolean {
  return declined === failureReason && isWatching(loader);
}

function tryInThread(job: Job, plan: Plan, sheet: Sheet): Promise<TaskResult<Transformed>> {
  const placement = placementOf(job, plan);
  const history = historyOf(job, plan);
  const { lastTask } = history;
  async function review(declined: string | undefined): Promise<string | undefined> {
    if (placement.isStateless) return declined;
    // A result counts only if no earlier stylesheet, which may be slower, has to leave the thread.
    await lastTask;
    if (declined !== undefined && !needsSecondLook(job, declined))
      history.reasonToStay ??= declined;
    const reason = whyFollow(job, plan) ?? declined;
    if (reason === undefined) history.recordInThread(job, sheet);
    return reason;
  }
  const task = sendToThread(job, plan, sheet, {
    group: placement.isStateless ? undefined : group,
    review,
  });
  history.lastTask = task.then(ignore, ignore);
  return task;
}

export async function transformWhereBest(job: Job, plan: Plan, sheet: Sheet): Promise<Transformed> {
  if (!hasWork(job, plan)) return transform(job, plan, sheet);
  const placement = placementOf(job, plan);
  let reason = await whyStay(job, plan, sheet);
  if (reason === undefined) {
    const result = await tryInThread(job, plan, sheet);
    if (result.declined === undefined) {
      placement.isStateless = result.output.isStateless;
      return result.output;
    }
    const isInDoubt = needsSecondLook(job, result.declined) && !whyFollow(job, plan);
    if (isInDoubt && !(await succeedsOnMain(job, plan, sheet))) return transform(job, plan, sheet);
    reason = placement.obstacle ??= result.declined;
  }
  timingOf(job.loader)?.skipped('Worker threads for PostCSS', reason);
  await historyOf(job, plan).moveToMain(job, plan, reason);
  const transformed = await transform(job, plan, sheet);
  placement.isStateless = transformed.isStateless;
  return transformed;
}
