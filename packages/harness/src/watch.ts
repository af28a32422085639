import { onTestFinished } from 'vitest';
import type { Configuration } from 'webpack';
import { Build, createCompiler, type Host } from './build';
import type { Project } from './project';

export interface Watcher {
  first: Build;
  /** Every build so far. */
  builds: Build[];
  /**
   * Makes a change, and gives the next build that satisfies `until`. By default, that is any build
   * but one that was under way already.
   */
  after(change: () => void, until?: (build: Build) => boolean): Promise<Build>;
}

const patience = 30_000;

/** Watches a project until the test ends. */
export async function watch(
  project: Project,
  config?: Configuration,
  host?: Host,
): Promise<Watcher> {
  const compiler = createCompiler(project, config, host);
  const builds: Build[] = [];
  let listener: ((result: Build | Error) => void) | undefined;

  let startedBuilds = 0;
  compiler.hooks.watchRun.tap('harness', () => void startedBuilds++);
  const startsLater = (): (() => boolean) => {
    const startedBefore = startedBuilds;
    return () => startedBuilds > startedBefore;
  };

  const after: Watcher['after'] = (change, until = startsLater()) =>
    new Promise((done, fail) => {
      const timer = setTimeout(
        () =>
          fail(new Error(`No such build came. The last one's errors: ${builds.at(-1)?.errors}`)),
        patience,
      );
      listener = (result) => {
        if (result instanceof Build && !until(result)) return;
        clearTimeout(timer);
        listener = undefined;
        // webpack starts watching just after it reports a build.
        if (result instanceof Build) setTimeout(done, 50, result);
        else fail(result);
      };
      change();
    });

  onTestFinished(
    () => new Promise<void>((done) => compiler.watching!.close(() => compiler.close(() => done()))),
  );
  const first = await after(() => {
    compiler.watch({ aggregateTimeout: 20 }, (error, stats) => {
      if (stats) builds.push(new Build(stats));
      listener?.(error ?? builds.at(-1)!);
    });
  });
  return { first, builds, after };
}
