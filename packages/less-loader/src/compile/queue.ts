// With a hundred entries compiling side by side, a hundred trees stay alive at once, and the
// garbage collector costs more than Less itself. So entries are compiled one after another.

/** A plugin may be waiting for a later entry, so no run holds up the queue for longer than this. */
const longestWaitInMs = 50;

let queue: Promise<void> = Promise.resolve();

function settledOrLate(outcome: Promise<unknown>): Promise<void> {
  return new Promise((moveOn) => {
    const timer = setTimeout(moveOn, longestWaitInMs);
    const stopWaiting = (): void => moveOn(clearTimeout(timer));
    outcome.then(stopWaiting, stopWaiting);
  });
}

export function enqueue<Result>(run: () => Promise<Result>): Promise<Result> {
  const started = queue;
  const outcome = started.then(run);
  queue = started.then(() => settledOrLate(outcome));
  return outcome;
}
