// The worker thread's side. A file of a loader's `src/entries/` is a task:
//
//   export default defineTask(async (input: Input, loader, main) => compile(loader, input));
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Loader } from '../host/context';
import { loaderFromFacts } from '../host/thread-context';
import { send, sendHeldReports, sendReport } from './outbox';
import { giveWay } from './priority';
import { copyError, protocolName, settle, valueOf } from './protocol';
import { lastStarted, oldestRunning, syncAnswered } from './protocol';
import type { Effect, Settled, TaskReport, TaskRequest } from './protocol';
import type { ThreadData, ToThread } from './protocol';

export interface MainThread {
  /** Calls one of the `calls` that were given to `runInThread`. */
  call<Value>(name: string, ...parameters: unknown[]): Promise<Value>;
  /** The same, but the whole thread waits. The function on the main thread may be async. */
  callSync<Value>(name: string, ...parameters: unknown[]): Value;
  /** Gives the work back to the main thread. It throws, and holds even if that is caught. */
  decline(reason: string): never;
}

/**
 * `loader` has the paths, `mode`, `sourceMap`, `getResolve`, and the methods that add dependencies
 * and emit warnings, errors and files. `oncePerCompilation` and `timingOf` work with it.
 */
export type TaskFunction<Input, Output> = (
  input: Input,
  loader: Loader,
  main: MainThread,
) => Output | Promise<Output>;

const data = workerData as ThreadData;
const openCalls = new Map<number, (settled: Settled) => void>();
let lastCallId = 0;
const running = new Set<number>();

/** If the thread dies, the tasks before that one are not to blame, even if their results are lost. */
function signalOldestRunning(): void {
  const [oldest = Atomics.load(data.signals, lastStarted) + 1] = running;
  Atomics.store(data.signals, oldestRunning, oldest);
}

function mainThreadFor(id: number, report: Partial<TaskReport>): MainThread {
  return {
    async call<Value>(name: string, ...parameters: unknown[]) {
      const callId = ++lastCallId;
      send({ type: 'call', id, callId, name, parameters });
      return valueOf(await new Promise((done) => openCalls.set(callId, done))) as Value;
    },
    callSync<Value>(name: string, ...parameters: unknown[]) {
      Atomics.store(data.signals, syncAnswered, 0);
      send({ type: 'call', id, name, parameters });
      while (Atomics.load(data.signals, syncAnswered) === 0) {
        Atomics.wait(data.signals, syncAnswered, 0);
      }
      return valueOf(receiveMessageOnPort(data.syncPort)!.message) as Value;
    },
    decline(reason) {
      report.declined ??= reason;
      throw new Error(reason);
    },
  };
}

async function runTask(id: number, { file, input, facts, givesWay }: TaskRequest): Promise<void> {
  if (givesWay) giveWay();
  running.add(id);
  Atomics.store(data.signals, lastStarted, id);
  const effects: Effect[] = [];
  const report: Partial<TaskReport> = {};
  const main = mainThreadFor(id, report);
  const loader = loaderFromFacts(facts, {
    record: (method, parameters) => {
      const copied = parameters.map((each) => (each instanceof Error ? copyError(each) : each));
      effects.push([method, ...copied]);
    },
    resolve: (...parameters) => main.call('loader.resolve', ...parameters),
  });
  const settled = await settle(() => require(file)(input, loader, main));
  running.delete(id);
  signalOldestRunning();
  sendReport(id, { ...report, settled, effects });
  // If the thread died now, this task could not be told from an earlier one that still runs.
  if (running.size > 0) sendHeldReports();
}

function receive(message: ToThread): void {
  if (message.type === 'task') return void runTask(message.id, message.request);
  if (message.type === 'end') return parentPort!.unref();
  openCalls.get(message.callId)!(message.settled);
  openCalls.delete(message.callId);
}

/** Node's own forwarding lags behind, and loses the last lines when the process ends. */
function forwardOutput(stream: 'stdout' | 'stderr'): void {
  process[stream].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    send({ type: 'print', stream, chunk });
    const callback = rest.at(-1);
    if (typeof callback === 'function') process.nextTick(callback);
    return true;
  };
}

/** A repeating timer that a plugin leaves running must not keep the thread from ending. */
function unrefIntervals(): void {
  const start = setInterval;
  const startUnrefed = (...parameters: Parameters<typeof start>) => start(...parameters).unref();
  Object.assign(globalThis, { setInterval: startUnrefed });
}

/** The first task file that a thread loads also serves the tasks of the other loaders. */
function serveOnce(): void {
  const globals = globalThis as Record<symbol, boolean>;
  const isServing = Symbol.for(`${protocolName} serving`);
  if (data?.protocolName !== protocolName || globals[isServing]) return;
  globals[isServing] = true;
  // Configs look at the command line, for `--mode` and the like.
  process.argv = data.argv;
  forwardOutput('stdout');
  forwardOutput('stderr');
  unrefIntervals();
  process.on('exit', sendHeldReports);
  parentPort!.on('message', receive);
}

export function defineTask<Input, Output>(
  task: TaskFunction<Input, Output>,
): TaskFunction<Input, Output> {
  serveOnce();
  return task;
}
