// Processes one stylesheet in a worker thread, or declines to if the result might differ.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import type { Message } from 'postcss';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import type { MainThread } from '@x/loader-kit/threads/task';
import { timed } from '@x/loader-kit/timing/record';
import { refreshBrowserslist } from '../config/browserslist';
import { ownConventions, type Job } from '../majors/conventions';
import { majors } from '../majors/table';
import type { PostcssOptions } from '../options';
import { preloadPlugins } from '../plugins/setup';
import type { Sheet } from '../process/run-postcss';
import { transform, type Checks, type Transformed } from '../process/transform';
import { forgetEditedScripts } from '../scripts/load';
import { guardRequires } from '../scripts/record-requires';
import { collectImports, recordDynamicImports } from '../scripts/record-imports';
import { isUsersFile } from '../scripts/records';
import { failureReason } from './history';
import type { MainState } from './main-state';
import { guardGlobals, whyGlobalsAreShared } from './shared-globals';
import { whyLoadedOnMain, whyScriptsAreShared } from './shared-modules';

export interface WorkerInput {
  major?: number;
  query: unknown;
  configFile?: string;
  /** Without one, the thread only loads the plugins. */
  sheet?: Sheet;
  /** Sent along with the first stylesheets, so that the thread need not wait for a busy main thread. */
  mainState?: MainState;
}

/** A config function may use what a thread's loader context has. Anything else needs the real one. */
function guardedContext(loader: Loader, main: MainThread): Loader {
  return new Proxy(loader, {
    get(target, key) {
      const isPartial = /^(?:_|loaders$|fs$|getResolve$)/.test(String(key));
      const isAvailable = typeof key === 'symbol' || (key in target && !isPartial);
      if (isAvailable) return Reflect.get(target, key);
      return main.decline(`The config uses webpackLoaderContext.${String(key)}.`);
    },
  });
}

async function adoptMainState(input: WorkerInput, main: MainThread): Promise<MainState> {
  const state = input.mainState ?? (await main.call<MainState>('readMainState'));
  for (const [file, defaults] of state.browserslistDefaults) require(file).defaults = defaults;
  return state;
}

/** A plugin reports the scripts that it loads for itself, as Tailwind does its config's imports. */
function whyReportedAreShared(messages: Message[], state: MainState, root: string) {
  for (const { type, file } of messages) {
    if (type !== 'dependency' || typeof file !== 'string') continue;
    const reason = whyLoadedOnMain(path.resolve(file), state, root);
    if (reason) return reason;
  }
  return undefined;
}

function checksFor(job: Job, input: WorkerInput, state: MainState, main: MainThread): Checks {
  const root = rootOf(job.loader);
  const isVouchedFor = job.options.parallel === true;
  const writtenQuery = serialize(input.query);
  const whyShared = (): string | undefined => {
    collectImports();
    const isUntouched = isDeepStrictEqual(input.query, deserialize(writtenQuery));
    if (!isUntouched) return 'A plugin writes to its options, which other code may read.';
    return whyScriptsAreShared(job.scripts, input.configFile, state, root) ?? whyGlobalsAreShared();
  };
  let isStateless = false;
  return {
    afterSetup(setup) {
      isStateless = setup.isStateless;
      if (isVouchedFor) return;
      if (!isStateless) recordDynamicImports(job.scripts);
      // The same files give the same answer, as long as only known plugins run.
      const key = `postcss shares ${input.configFile} ${[...job.scripts]}`;
      const reason = isStateless ? oncePerCompilation(job.loader, key, whyShared) : whyShared();
      if (reason) main.decline(reason);
    },
    afterRun({ messages, crash }) {
      if (!isVouchedFor && !isStateless) {
        const reason = whyShared() ?? whyReportedAreShared(messages, state, root);
        if (reason) main.decline(reason);
      }
      if (crash) main.decline(failureReason);
    },
    afterFailedSetup() {
      main.decline((isVouchedFor ? undefined : whyShared()) ?? failureReason);
    },
  };
}

/** Stops a config before it runs a second copy of a module, which may have side effects. */
function guardAgainstSharing(state: MainState, root: string): void {
  guardGlobals(state.globals);
  guardRequires((file) => {
    const reason = isUsersFile(file) && whyLoadedOnMain(file, state, root);
    if (reason) throw new Error(reason);
  });
}

/** A linter may fail the command with `process.exitCode`, of which a thread has its own. */
async function passOnExitCode(main: MainThread): Promise<void> {
  const { exitCode } = process;
  if (!exitCode) return;
  process.exitCode = 0;
  await main.call('setExitCode', exitCode);
}

export async function transformInWorker(
  input: WorkerInput,
  loader: Loader,
  main: MainThread,
): Promise<Transformed | undefined> {
  const { major, query, configFile, sheet } = input;
  const conventions = major === undefined ? ownConventions : majors[major];
  const options = conventions.readOptions(Object.assign(loader, { query }));
  const contextForConfig = guardedContext(loader, main);
  const job: Job = { loader, options, conventions, scripts: new Set(), contextForConfig };
  const state = await oncePerCompilation(loader, adoptMainState, () => adoptMainState(input, main));
  if (options.parallel) guardRequires(undefined);
  else guardAgainstSharing(state, rootOf(loader));
  refreshBrowserslist(loader);
  const own = (options.postcssOptions ?? {}) as PostcssOptions;
  if (sheet) {
    const checks = checksFor(job, input, state, main);
    return transform(job, { own, configFile }, sheet, checks).finally(() => passOnExitCode(main));
  }
  forgetEditedScripts(loader);
  const preload = (): Promise<void> => preloadPlugins(job, { own, configFile });
  // The first stylesheet will meet the same error, and report it.
  await timed(loader, 'PostCSS: loading and building plugins', preload).catch(() => undefined);
  return undefined;
}
