// Runs Autoprefixer on a second core, while webpack goes on with other modules. Whatever that
// thread cannot finish cleanly, the caller runs itself, so every message comes from the usual run.
import os from 'node:os';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { hasRealCompilation } from '@x/loader-kit/host/build';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import type { Task } from './task';

export interface Prefixed {
  css: string;
  map?: { sources: string[] };
}

/** The thread answers each task in order, with nothing if it met a warning or an error. */
export type Answer = Prefixed | undefined;

/** For fewer files in a compilation, waiting for a thread costs more than it saves. */
const fewestFiles = 32;
/** The thread starts at this file, so that it has loaded its packages when it is needed. */
const warmUpFile = 6;
/** A declined file is processed twice, which is not worth it when most have warnings. */
const mostDeclined = 100;
const idleMilliseconds = 1000;

let canUseThread = os.availableParallelism() > 1;

class Thread {
  private readonly worker: Worker;
  private readonly waiting: ((answer: Answer) => void)[] = [];
  private idleTimer?: NodeJS.Timeout;
  hasEnded = false;

  constructor() {
    const threads = require('node:worker_threads') as typeof import('node:worker_threads');
    const file = path.join(__dirname, 'autoprefixer-worker.js');
    // Autoprefixer reads `AUTOPREFIXER_GRID` for each file.
    this.worker = new threads.Worker(file, { env: threads.SHARE_ENV });
    this.worker.on('message', (answer: Answer) => this.receive(answer));
    this.worker.on('error', () => (canUseThread = false));
    this.worker.on('exit', () => this.end());
    this.worker.unref();
  }

  /** Only a task that is awaited keeps the process alive. */
  run(task: Task, isAwaited: boolean): Promise<Answer> {
    this.worker.postMessage(task);
    clearTimeout(this.idleTimer);
    if (isAwaited) this.worker.ref();
    return new Promise((done) => this.waiting.push(done));
  }

  private receive(answer: Answer): void {
    this.waiting.shift()?.(answer);
    if (this.waiting.length > 0) return;
    // An idle thread must neither keep the process alive nor hold memory all through watch mode.
    this.worker.unref();
    this.idleTimer = setTimeout(() => this.end(), idleMilliseconds).unref();
  }

  private end(): void {
    this.hasEnded = true;
    for (const done of this.waiting.splice(0)) done(undefined);
    void this.worker.terminate();
  }
}

let thread: Thread | undefined;

function send(task: Task, isAwaited: boolean): Promise<Answer> | undefined {
  try {
    if (!thread || thread.hasEnded) thread = new Thread();
    return thread.run(task, isAwaited);
  } catch {
    // Node's permission model can forbid threads.
    canUseThread = false;
    return undefined;
  }
}

/** `describe` is called only if the thread is worth using. */
export async function prefixInThread(
  loader: Loader,
  describe: () => Task | undefined,
): Promise<Answer> {
  // Behind `thread-loader`, the other cores are in use already.
  if (!canUseThread || !hasRealCompilation(loader)) return undefined;
  const counts = oncePerCompilation(loader, prefixInThread, () => ({ files: 0, declined: 0 }));
  counts.files++;
  if (counts.files === warmUpFile && (!thread || thread.hasEnded)) {
    const first = describe();
    if (first) void send(first, false);
  }
  if (counts.files < fewestFiles || counts.declined > mostDeclined) return undefined;

  const task = describe();
  if (!task) return undefined;
  const answer = await send(task, true);
  if (!answer) counts.declined++;
  return answer;
}
