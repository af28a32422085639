import type { Outcome } from '../compile/outcome';
import type { Inputs } from '../find/inputs';
import { UsageError } from '../options';
import type { Updater } from './update';

/** The part of `watchpack`, webpack's own watcher, that is used here. */
interface Watcher {
  watch(what: {
    files: string[];
    directories: string[];
    missing: string[];
    startTime: number;
  }): void;
  once(event: 'aggregated', listener: (changed: Set<string>, removed: Set<string>) => void): void;
  pause(): void;
}

/** Waits for a change after `startTime`, and gives the paths that have changed or gone. */
function nextChanges(
  watcher: Watcher,
  outcomes: Outcome[],
  inputs: Inputs,
  startTime: number,
): Promise<Set<string>> {
  const all = (kind: keyof Outcome['dependencies']): string[] => [
    ...new Set(outcomes.flatMap(({ dependencies }) => dependencies[kind])),
  ];
  return new Promise((done) => {
    watcher.once('aggregated', (changed, removed) => {
      watcher.pause();
      done(new Set([...changed, ...removed]));
    });
    const directories = [...inputs.folders, ...all('folders')];
    watcher.watch({ files: all('files'), directories, missing: all('missing'), startTime });
  });
}

/** Updates the declarations after each edit, for ever. `firstStart` is when the first run began. */
export async function watch(updater: Updater, inputs: Inputs, firstStart: number): Promise<never> {
  const Watchpack = require('watchpack') as new (options: object) => Watcher;
  const ignored = ['**/.git', '**/node_modules', '**/*.d.ts', '**/*.d.*.ts', '**/*.ts.map'];
  const watcher = new Watchpack({ aggregateTimeout: 50, ignored });
  console.log('Watching for changes.');

  for (let startTime = firstStart; ;) {
    const changes = await nextChanges(watcher, [...updater.outcomes.values()], inputs, startTime);
    startTime = Date.now();
    const isAffected = ({ dependencies }: Outcome): boolean =>
      Object.values(dependencies).some((paths) => paths.some((path) => changes.has(path)));
    try {
      await updater.update(isAffected);
    } catch (error) {
      // A file may vanish while it is being listed, and the next change mends that.
      const isVanished = (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (!isVanished && !(error instanceof UsageError)) throw error;
      console.error(`x-css-types: ${(error as Error).message}`);
    }
  }
}
