// Loads configs, plugins and executed stylesheets. A module stays loaded for the process, unless
// it is the user's own and it, or a file that it loaded, has been edited.
import { types } from 'node:util';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { evaluate, forgetScripts, type Evaluation } from './evaluate';
import { markFailed, scriptFailure } from './failure';
import { collectImports } from './record-imports';
import { startRecordingRequires } from './record-requires';
import { addRoot, follow, isUsersFile, recordsFrom, type ScriptRecord } from './records';

interface Script extends Evaluation {
  /** Whether the exports of its first run have served as a config. */
  wasUsed?: boolean;
}

/** The loader's context, and the scripts that it has asked for on behalf of its stylesheet. */
export interface ScriptUser {
  loader: Loader;
  scripts: Set<string>;
}

/** An edited script gets a new record, and so runs again. */
const evaluations = new WeakMap<ScriptRecord, Promise<Script>>();

export function defaultExport(exported: unknown): unknown {
  const namespace = exported as { __esModule?: boolean; default?: unknown } | null | undefined;
  const isModule = types.isModuleNamespaceObject(exported) || namespace?.__esModule;
  return isModule && namespace?.default !== undefined ? namespace.default : exported;
}

/** Call it before any script is loaded for a stylesheet. */
export function forgetEditedScripts(loader: Loader): void {
  oncePerCompilation(loader, forgetEditedScripts, () => {
    addRoot(rootOf(loader));
    forgetScripts(({ hasFailed, inputs }) => hasFailed || inputs.hasChanged());
  });
}

/** Call it last, since a config function or a plugin may load more files as it works. */
export function watchScripts({ loader, scripts }: ScriptUser): void {
  collectImports();
  for (const { inputs } of recordsFrom(scripts)) inputs.register(loader);
}

/** A plugin may `require()` a theme and report it. After an edit, Node must read it again. */
export function followIfRequired(file: string): void {
  if (require.cache[file] && isUsersFile(file)) follow(file);
}

async function run(file: string, source?: string): Promise<Script> {
  if (isUsersFile(file)) startRecordingRequires();
  try {
    return await evaluate(file, source);
  } catch (error) {
    markFailed(error, file);
    throw error;
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** jiti would run a file twice if two scripts imported it at once, so they go one at a time. */
function enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

async function reported<Result>(
  { loader, scripts }: ScriptUser,
  file: string,
  running: Promise<Result>,
): Promise<Result> {
  scripts.add(file);
  try {
    return await running;
  } catch (error) {
    throw scriptFailure(loader, error, file);
  }
}

function scriptOf(user: ScriptUser, file: string): Promise<Script> {
  const running = remember(evaluations, follow(file), () => enqueue(() => run(file)));
  return reported(user, file, running);
}

/** The default export of a plugin or a syntax. */
export async function loadScript(user: ScriptUser, file: string): Promise<unknown> {
  const { exported } = await scriptOf(user, file);
  return defaultExport(exported);
}

/**
 * A config may build plugins and read files as it runs, so its exports go stale with no edit to it.
 * It runs again for each compilation or, if it is CommonJS and `scope` says so, for each file.
 */
export async function runConfigScript(
  user: ScriptUser,
  file: string,
  scope: 'compilation' | 'file',
): Promise<unknown> {
  const script = await scriptOf(user, file);
  // `webpack.config.js` may have changed what it got, which a second run would undo.
  if (scope === 'compilation' && follow(file).wasLoadedBefore) return script.exported;
  const freshExports = async (): Promise<unknown> => {
    const isFirstUse = !script.wasUsed;
    script.wasUsed = true;
    return isFirstUse ? script.exported : enqueue(script.repeat);
  };
  const isForFile = scope === 'file' && script.isCommonJs;
  const exported = isForFile
    ? freshExports()
    : oncePerCompilation(user.loader, script, freshExports);
  return reported(user, file, exported);
}

/** Runs the text of the loader's own file, for the `execute` option. */
export async function executeSource(loader: Loader, source: string): Promise<unknown> {
  const user: ScriptUser = { loader, scripts: new Set() };
  const file = loader.resourcePath;
  forgetEditedScripts(loader);
  try {
    const running = enqueue(() => run(file, source));
    const { exported } = await reported(user, file, running);
    return defaultExport(exported);
  } finally {
    watchScripts(user);
  }
}
