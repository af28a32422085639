// What the main thread and a worker thread say to each other. Each loader bundles its own copy of
// this folder, and copies of different releases meet in one process. So any change to these types
// needs a new number in `protocolName`.
import type { MessagePort } from 'node:worker_threads';
import { Diagnostic } from '../common/diagnostics';
import type { LoaderFacts } from '../host/thread-context';

export const protocolName = '@x/loaders threads 2';

export interface ThreadData {
  protocolName: string;
  argv: string[];
  /** Takes the answers to `callSync`, which a blocked thread cannot get as events. */
  syncPort: MessagePort;
  /** Three numbers that both threads see. The next three constants are their indexes. */
  signals: Int32Array;
}

export const syncAnswered = 0;
export const lastStarted = 1;
export const oldestRunning = 2;

export interface CopiedError {
  message: string;
  stack?: string;
  isDiagnostic: boolean;
  /** Such as `code` and `name`. */
  fields: Record<string, unknown>;
}

export type Settled = { value: unknown } | { error: CopiedError };

/** A call that a task made on its loader context, for the main thread to repeat. */
export type Effect = [method: string, ...parameters: unknown[]];

export interface TaskRequest {
  file: string;
  input: unknown;
  facts: LoaderFacts;
  /** Whether the thread should lower its priority. */
  givesWay: boolean;
}

export interface TaskReport {
  settled: Settled;
  effects: Effect[];
  /** Why the task has to run on the main thread after all. */
  declined?: string;
}

export type ToThread =
  | { type: 'task'; id: number; request: TaskRequest }
  | { type: 'answer'; callId: number; settled: Settled }
  | { type: 'end' };

export type FromThread =
  | { type: 'report'; id: number; report: TaskReport }
  /** Without a `callId`, the thread is blocked until it has the answer. */
  | { type: 'call'; id: number; callId?: number; name: string; parameters: unknown[] }
  | { type: 'print'; stream: 'stdout' | 'stderr'; chunk: string | Uint8Array };

export function copyError(thrown: unknown): CopiedError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const isPrimitive = (value: unknown): boolean => Object(value) !== value;
  const fields = Object.entries({ ...error, name: error.name });
  return {
    message: error.message,
    stack: error.stack,
    // Not `instanceof`: the error may come from another loader's copy of the class.
    isDiagnostic: error.stack === '' && 'hideStack' in error,
    fields: Object.fromEntries(fields.filter(([, value]) => isPrimitive(value))),
  };
}

export function restoreError({ message, stack, isDiagnostic, fields }: CopiedError): Error {
  const error = isDiagnostic ? new Diagnostic(message) : new Error(message);
  return Object.assign(error, fields, { stack });
}

export async function settle(run: () => unknown): Promise<Settled> {
  try {
    return { value: await run() };
  } catch (error) {
    return { error: copyError(error) };
  }
}

export function valueOf(settled: Settled): unknown {
  if ('error' in settled) throw restoreError(settled.error);
  return settled.value;
}
