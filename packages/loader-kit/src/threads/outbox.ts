// How a worker thread sends its messages. Waking the main thread for each small result slows both
// threads, so results that follow each other closely go together.
import { parentPort } from 'node:worker_threads';
import { copyError, type FromThread, type TaskReport } from './protocol';

const millisecondsBetweenSends = 100;

const held: { id: number; report: TaskReport }[] = [];
let lastSend = -Infinity;

function postReport(id: number, report: TaskReport): void {
  parentPort!.postMessage({ type: 'report', id, report } satisfies FromThread);
}

export function sendHeldReports(): void {
  for (const { id, report } of held.splice(0)) {
    try {
      postReport(id, report);
    } catch (error) {
      const declined = `The result could not be sent from a thread: ${copyError(error).message}`;
      postReport(id, { declined, settled: { value: undefined }, effects: [] });
    }
    lastSend = performance.now();
  }
}

/** May wait for a later message, or until the thread has no work. */
export function sendReport(id: number, report: TaskReport): void {
  held.push({ id, report });
  if (performance.now() - lastSend >= millisecondsBetweenSends) sendHeldReports();
  else if (held.length === 1) setImmediate(sendHeldReports);
}

/** Sends at once, and keeps the order of all messages. */
export function send(message: FromThread): void {
  sendHeldReports();
  parentPort!.postMessage(message);
}
