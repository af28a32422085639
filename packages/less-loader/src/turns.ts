/** How long a run may wait, for the resolver or for a plugin, before the next one starts. */
const patience = 50;

let turn: Promise<unknown> = Promise.resolve();

/**
 * Runs that take turns leave only short-lived garbage. Side by side, a hundred of them hold a hundred trees, and copying those
 * about costs the collector more than Less's own work. A run never waits for ever, since a plugin may be waiting for the next.
 */
export function inTurn<Result>(run: () => Promise<Result>): Promise<Result> {
  return new Promise((done, fail) => {
    turn = turn.then(
      () =>
        new Promise<void>((pass) => {
          const timer = setTimeout(pass, patience);
          void run()
            .then(done, fail)
            .then(() => pass(clearTimeout(timer)));
        }),
    );
  });
}
