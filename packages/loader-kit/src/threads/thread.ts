// One worker thread, as the main thread sees it.
import type { MessagePort, Worker } from 'node:worker_threads';
import {
  copyError,
  lastStarted,
  oldestRunning,
  protocolName,
  settle,
  syncAnswered,
} from './protocol';
import type { FromThread, Settled, TaskReport, TaskRequest } from './protocol';
import type { ThreadData, ToThread } from './protocol';

/** Functions of the main thread that a task may call by name. */
export type Calls = Record<string, (...parameters: never[]) => unknown>;

export interface Assignment {
  request: TaskRequest;
  calls: Calls;
  /** Assignments of one group all go to one thread. */
  group?: string;
  finish(outcome: TaskReport | { death: string }): void;
}

/** What a thread left undone when it died. */
export interface Remains {
  cause: string;
  /** Whether an error ended it. */
  hasCrashed: boolean;
  /** Whether it had handed any task back. */
  hasDeclined: boolean;
  started: Assignment[];
  /** Also those whose results were not sent yet. */
  waiting: Assignment[];
}

/**
 * A thread ends by itself once it has nothing left to do, such as a plugin's delayed write. This
 * limit is for a plugin that leaves a file watcher or the like open.
 */
const millisecondsToEnd = 10_000;

/** V8 would take 48 MB for new objects. A thread that has time to spare collects them more often. */
const youngMegabytes = { usual: 24, givingWay: 6 };

export class Thread {
  private readonly worker: Worker;
  private readonly syncPort: MessagePort;
  private readonly signals = new Int32Array(new SharedArrayBuffer(12));
  private readonly open = new Map<number, Assignment & { sentAt: number }>();
  private lastId = 0;
  private hasDeclined = false;
  /** When the first task ended. Until then, the thread is loading packages. */
  private warmSince = Infinity;

  /** The file of any task can start a thread, since each calls `defineTask`. */
  constructor({ file, givesWay }: TaskRequest, onExit: (remains: Remains) => void) {
    const threads = require('node:worker_threads') as typeof import('node:worker_threads');
    const { port1, port2 } = new threads.MessageChannel();
    const { signals } = this;
    const workerData: ThreadData = { protocolName, argv: process.argv, syncPort: port2, signals };
    const maxYoungGenerationSizeMb = givesWay ? youngMegabytes.givingWay : youngMegabytes.usual;
    this.syncPort = port1;
    this.worker = new threads.Worker(file, {
      workerData,
      transferList: [port2],
      env: threads.SHARE_ENV,
      resourceLimits: { maxYoungGenerationSizeMb },
    });
    let crash: string | undefined;
    this.worker.on('message', (message: FromThread) => this.receive(message));
    this.worker.on('error', (error) => (crash = copyError(error).message));
    this.worker.on('exit', (code) => onExit(this.remains(crash, code)));
    this.worker.unref();
  }

  get load(): number {
    return this.open.size;
  }

  /** For how many milliseconds the oldest task has waited, not counting the thread's start. */
  get delay(): number {
    const [oldest] = this.open.values();
    return oldest ? performance.now() - Math.max(oldest.sentAt, this.warmSince) : 0;
  }

  /** A task is sent at once, so that the thread has work while the main thread is busy. */
  assign(assignment: Assignment): void {
    const id = ++this.lastId;
    this.send({ type: 'task', id, request: assignment.request });
    this.open.set(id, { ...assignment, sentAt: performance.now() });
    this.worker.ref();
  }

  end(): void {
    this.send({ type: 'end' });
    this.worker.ref();
    setTimeout(() => this.worker.terminate(), millisecondsToEnd).unref();
  }

  private send(message: ToThread): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromThread): void {
    if (message.type === 'print') process[message.stream].write(message.chunk);
    else if (message.type === 'call') void this.answer(message);
    else this.close(message.id, message.report);
  }

  private close(id: number, report: TaskReport): void {
    const assignment = this.open.get(id)!;
    this.open.delete(id);
    this.hasDeclined ||= report.declined !== undefined;
    this.warmSince = Math.min(this.warmSince, performance.now());
    // An idle thread must not keep the process alive.
    if (this.open.size === 0) this.worker.unref();
    assignment.finish(report);
  }

  private async answer(call: FromThread & { type: 'call' }): Promise<void> {
    const { id, callId, name, parameters } = call;
    const reply = (settled: Settled): void => {
      if (callId !== undefined) return this.send({ type: 'answer', callId, settled });
      this.syncPort.postMessage(settled);
      Atomics.store(this.signals, syncAnswered, 1);
      Atomics.notify(this.signals, syncAnswered);
    };
    const settled = await settle(() => this.open.get(id)!.calls[name](...(parameters as never[])));
    try {
      reply(settled);
    } catch (error) {
      // The value cannot be copied.
      reply({ error: copyError(error) });
    }
  }

  private remains(crash: string | undefined, exitCode: number): Remains {
    const remains: Remains = {
      cause: crash ?? `it exited with code ${exitCode}`,
      hasCrashed: crash !== undefined,
      hasDeclined: this.hasDeclined,
      started: [],
      waiting: [],
    };
    const lastStartedId = Atomics.load(this.signals, lastStarted);
    const oldestRunningId = Atomics.load(this.signals, oldestRunning);
    for (const [id, assignment] of this.open) {
      const wasRunning = id >= oldestRunningId && id <= lastStartedId;
      remains[wasRunning ? 'started' : 'waiting'].push(assignment);
    }
    return remains;
  }
}
