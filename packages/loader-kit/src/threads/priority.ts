// A build of many scripts ends when its main thread does. With few cores, that thread would lose
// its core again and again to work on styles, which has time to spare.
import os from 'node:os';
import { isWatching } from '../host/build';
import type { Loader } from '../host/context';
import { scriptsTakeLongest } from '../host/progress';

const mostCores = 4;
/** A small step, so that other programs on a busy machine cannot starve the work. */
const step = 5;

/**
 * Only Linux gives each thread a priority of its own. It cannot be raised again, and in watch mode
 * the next edit may wait for nothing but a stylesheet.
 */
export function shouldGiveWay(loader: Loader): boolean {
  if (process.platform !== 'linux' || os.availableParallelism() > mostCores) return false;
  return !isWatching(loader) && scriptsTakeLongest(loader);
}

/** Lowers the priority of a child process or, without `pid`, of the worker thread that calls. */
export function giveWay(pid = 0): void {
  try {
    const lowered = os.getPriority(process.pid) + step;
    os.setPriority(pid, Math.min(lowered, os.constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it, which costs only time.
  }
}
