// A plugin may count or collect across stylesheets, so one copy of it has to see them all. If the
// work must leave a worker thread partway, the main thread's copy is first shown the stylesheets
// that the thread has finished.
import { remember } from '@x/loader-kit/common/remember';
import { rootCompilerOf } from '@x/loader-kit/host/build';
import { fieldsOf, silentContext, type LoaderFields } from '@x/loader-kit/host/thread-context';
import type { Job } from '../majors/conventions';
import type { Plan } from '../plugins/setup';
import type { Sheet } from '../process/run-postcss';
import { transform } from '../process/transform';

/** The main thread runs it again, so that an error reads the same, and `process.chdir` works. */
export const failureReason = 'The config or a plugin failed in the thread.';

interface Run {
  fields: LoaderFields;
  sheet: Sheet;
}

/** Runs the plugins and drops all that they give. Tells whether they succeeded. */
function rehearse(job: Job, plan: Plan, { fields, sheet }: Run): Promise<boolean> {
  const silent: Job = { ...job, loader: silentContext(job.loader, fields), scripts: new Set() };
  return transform(silent, plan, sheet).then(
    () => true,
    () => false,
  );
}

export function succeedsOnMain(job: Job, plan: Plan, sheet: Sheet): Promise<boolean> {
  return rehearse(job, plan, { fields: fieldsOf(job.loader), sheet });
}

/** Where one config has run with one set of loader options, in all the builds of a watcher. */
export class History {
  /** Why the plugins run on the main thread. Once they do, they stay there. */
  reasonToStay: string | undefined;
  /** Ends when the last stylesheet that was sent to the thread is back. */
  lastTask: Promise<unknown> = Promise.resolve();
  /** By stylesheet, so that a watcher holds only the latest text of each. */
  private readonly runsInThread = new Map<string, Run>();
  private caughtUp = Promise.resolve();

  recordInThread({ loader }: Job, sheet: Sheet): void {
    this.runsInThread.set(loader.resource, { fields: fieldsOf(loader), sheet });
  }

  moveToMain(job: Job, plan: Plan, reason: string): Promise<void> {
    this.reasonToStay ??= reason;
    for (const run of this.runsInThread.values()) {
      this.caughtUp = this.caughtUp.then(async () => void (await rehearse(job, plan, run)));
    }
    this.runsInThread.clear();
    return this.caughtUp;
  }
}

const histories = new WeakMap<object, Map<unknown, Map<string | undefined, History>>>();

export function historyOf({ loader }: Job, { configFile }: Plan): History {
  const byQuery = remember(histories, rootCompilerOf(loader) ?? loader, () => new Map());
  const byConfig = remember(byQuery, loader.query, () => new Map());
  return remember(byConfig, configFile, () => new History());
}
