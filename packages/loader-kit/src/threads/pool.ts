// The worker threads of the process, which all our loaders share.
import os from 'node:os';
import { copyError, protocolName, type TaskRequest } from './protocol';
import { Thread, type Assignment, type Remains } from './thread';

/** Each thread loads its own compilers and plugins, so more would cost too much memory. */
const mostThreads = 4;
/** Another thread starts only when tasks wait for longer than it takes to load one. */
const longestDelay = 1000;
/** After so many deaths in a build, its waiting tasks fail and start no further thread. */
const mostDeaths = 5;

/** A plugin's delayed work has failed. On the main thread, that would have ended the process. */
function reportStrayDeath({ cause, hasDeclined }: Remains): void {
  process.stderr.write(
    `@x/loaders: A worker thread stopped between stylesheets: ${cause}. Look for a plugin that ` +
      'works on after it has returned. To see its whole error, set X_LOADERS_PARALLEL=false.\n',
  );
  // The main thread has repeated what was declined, and meets the same error if it is a real one.
  if (!hasDeclined) process.exitCode ||= 1;
}

class Pool {
  private readonly threads = new Set<Thread>();
  private readonly threadsByGroup = new Map<string, Thread>();
  /** The builds and watchers that may have more work. */
  private readonly holders = new Set<object>();
  /** One core is left for the main thread. */
  private readonly size = Math.min(os.availableParallelism() - 1, mostThreads);
  private deaths = 0;
  private latestCompilation = 0;

  assign(assignment: Assignment): void {
    const { compilationId } = assignment.request.facts;
    if (compilationId > this.latestCompilation) this.deaths = 0;
    this.latestCompilation = Math.max(this.latestCompilation, compilationId);
    try {
      this.threadFor(assignment).assign(assignment);
    } catch (error) {
      // Node's permission model can forbid threads, and an input may hold what cannot be copied.
      const declined = `The work could not be sent to a thread: ${copyError(error).message}`;
      assignment.finish({ declined, settled: { value: undefined }, effects: [] });
    }
  }

  /** Keeps the threads, and all that they have loaded. Tells whether the holder is new. */
  hold(holder: object): boolean {
    const isNew = !this.holders.has(holder);
    this.holders.add(holder);
    return isNew;
  }

  release(holder: object): void {
    this.holders.delete(holder);
    if (this.holders.size > 0) return;
    for (const thread of this.threads) {
      if (thread.load > 0) continue;
      this.threads.delete(thread);
      thread.end();
    }
  }

  private threadFor({ group, request }: Assignment): Thread {
    const usual = group === undefined ? undefined : this.threadsByGroup.get(group);
    if (usual && this.threads.has(usual)) return usual;
    const [leastBusy] = [...this.threads].sort((a, b) => a.load - b.load);
    const mayGrow = this.threads.size < this.size;
    const needsAnother = !leastBusy || (mayGrow && leastBusy.delay > longestDelay);
    const thread = needsAnother ? this.start(request) : leastBusy;
    if (group !== undefined) this.threadsByGroup.set(group, thread);
    return thread;
  }

  private start(first: TaskRequest): Thread {
    const thread: Thread = new Thread(first, (remains) => {
      const hasDied = this.threads.delete(thread);
      if (hasDied) this.recover(remains);
      const isUnreported = remains.started.length === 0 && (hasDied || remains.hasCrashed);
      if (isUnreported) reportStrayDeath(remains);
    });
    this.threads.add(thread);
    return thread;
  }

  private recover({ cause, started, waiting }: Remains): void {
    this.deaths++;
    for (const assignment of started) assignment.finish({ death: cause });
    this.resume(waiting, cause);
  }

  /** One task goes ahead. While a new thread loads, all would start, and share the next death. */
  private resume(waiting: Assignment[], cause: string): void {
    if (this.deaths >= mostDeaths) return waiting.forEach(({ finish }) => finish({ death: cause }));
    const [first, ...others] = waiting;
    if (!first) return;
    const finish: Assignment['finish'] = (outcome) => {
      first.finish(outcome);
      if ('death' in outcome) this.resume(others, outcome.death);
      else for (const assignment of others) this.assign(assignment);
    };
    this.assign({ ...first, finish });
  }
}

/** Each loader bundles its own copy of this file, so the one pool is kept under a global symbol. */
export function sharedPool(): Pool {
  const globals = globalThis as Record<symbol, Pool | undefined>;
  return (globals[Symbol.for(`${protocolName} pool`)] ??= new Pool());
}
