// Loads configs, plugins and executed stylesheets. A module stays loaded for the process, unless
// it is the user's own and has been edited.
import { types } from 'node:util';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { isInstalled } from '../config/folders';
import { evaluateNatively, evaluateTranspiled, type Evaluation } from './evaluate';
import { scriptFailure } from './failure';
import { requiredFiles, scanScripts, type ScriptGraph } from './imports';
import { InputCache, Inputs, stampOf } from './inputs';

interface Script extends Evaluation {
  graph: ScriptGraph;
  /** Whether the exports of its first run have served as a config. */
  wasUsed?: boolean;
}

const typeScript = /\.[cm]?tsx?$/;
/** An `import` or `export` statement, `import()` or `import.meta`. */
const moduleSyntax =
  /(?:^|[;}])\s*(?:import\s*[\w{*'"]|export\s*[\w{*](?!\.))(?<!exports)|\bimport\s*[.(]/m;
/** The absolute path of a CommonJS or JSON file, in a row of a stack trace. */
const fileInStack = /(?:\b[a-z]:\\|(?<=^|[( ])\/)[^\n():]+\.(?:c?js|json)(?=:)/gim;

/** Each of the user's scripts as it was when this process first ran it. */
const firstStamps = new Map<string, string>();
/** By script: the files that it has required, also by a computed name, which no scan can see. */
const seenRequires = new Map<string, Set<string>>();

export function defaultExport(exported: unknown): unknown {
  const namespace = exported as { __esModule?: boolean; default?: unknown } | null | undefined;
  const isModule = types.isModuleNamespaceObject(exported) || namespace?.__esModule;
  return isModule && namespace?.default !== undefined ? namespace.default : exported;
}

/** Node lists what a script required only after a success. After a failure, the stack names it. */
function recordRequires(loader: Loader, file: string, error: unknown): Set<string> {
  const stack = String((error as Error | undefined)?.stack);
  const isUsers = (each: string): boolean =>
    each !== __filename && !isInstalled(each, rootOf(loader));
  const inStack = stack.match(fileInStack)?.filter(isUsers) ?? [];
  const earlier = seenRequires.get(file) ?? [];
  const all = new Set([...earlier, ...requiredFiles(loader, file), ...inStack]);
  seenRequires.set(file, all);
  return all;
}

function recordFirstStamp(file: string): void {
  if (!firstStamps.has(file)) firstStamps.set(file, stampOf(file));
}

function hasChanged(file: string): boolean {
  return firstStamps.get(file) !== stampOf(file);
}

/** After an edit, CommonJS can be evicted from Node's cache. ES modules cannot, and go to jiti. */
async function evaluate(
  file: string,
  graph: ScriptGraph,
  isFromText: boolean,
): Promise<Evaluation> {
  const files = [...graph.keys(), ...(seenRequires.get(file) ?? [])];
  files.forEach(recordFirstStamp);
  const isStale = files.some(hasChanged);
  if (isStale) for (const each of files) delete require.cache[each];
  const hasModules = [...graph.values()].some((text) => moduleSyntax.test(text));
  const hasTypeScript = files.some((each) => typeScript.test(each));
  if (isFromText || hasTypeScript || (hasModules && isStale))
    return evaluateTranspiled(file, graph);
  try {
    return await evaluateNatively(file);
  } catch (error) {
    // Node refuses `import` in a `.js` file of a CommonJS package, and gives no place for a syntax
    // error in an ES module. jiti does better in both cases.
    if (!hasModules || (error as Error | undefined)?.name !== 'SyntaxError') throw error;
    return evaluateTranspiled(file, graph);
  }
}

/** `source` stands for the file's text. */
async function runUsersScript(
  loader: Loader,
  file: string,
  inputs: Inputs,
  source?: string,
): Promise<Script> {
  const graph = scanScripts(loader, file, inputs, source);
  let failure: unknown;
  try {
    const evaluation = await evaluate(file, graph, source !== undefined);
    return { ...evaluation, graph };
  } catch (error) {
    failure = error;
    // Node remembers a failed import, even when the mend is in a file that did not exist.
    firstStamps.set(file, 'failed');
    throw scriptFailure(loader, error, graph, file);
  } finally {
    for (const required of recordRequires(loader, file, failure)) {
      inputs.add(required);
      recordFirstStamp(required);
    }
  }
}

async function runInstalledScript(loader: Loader, file: string, inputs: Inputs): Promise<Script> {
  const graph: ScriptGraph = new Map();
  inputs.add(file);
  try {
    return { ...(await evaluateNatively(file)), graph };
  } catch (error) {
    throw scriptFailure(loader, error, graph, file);
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** A run evicts files that another may be about to import, so they go one at a time. */
function enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
  const result = queue.then(task);
  queue = result.catch(() => undefined);
  return result;
}

const scripts = new InputCache<Script>();

function scriptOf(loader: Loader, file: string, used: Inputs): Promise<Script> {
  return scripts.get(loader, file, used, (inputs) => {
    const isPackage = !typeScript.test(file) && isInstalled(file, rootOf(loader));
    if (isPackage) return runInstalledScript(loader, file, inputs);
    return enqueue(() => runUsersScript(loader, file, inputs));
  });
}

/** The default export of a plugin or a syntax. */
export async function loadScript(loader: Loader, file: string, used: Inputs): Promise<unknown> {
  const { exported } = await scriptOf(loader, file, used);
  return defaultExport(exported);
}

/**
 * A config may build plugins and read files as it runs, so its exports go stale with no edit to it.
 * It runs again for each compilation or, if it is CommonJS and `scope` says so, for each file.
 */
export async function runConfigScript(
  loader: Loader,
  file: string,
  used: Inputs,
  scope: 'compilation' | 'file',
): Promise<unknown> {
  const script = await scriptOf(loader, file, used);
  const freshExports = async (): Promise<unknown> => {
    const isFirstUse = !script.wasUsed;
    script.wasUsed = true;
    try {
      return isFirstUse ? script.exported : await enqueue(script.repeat);
    } catch (error) {
      throw scriptFailure(loader, error, script.graph, file);
    }
  };
  if (scope === 'file' && script.isCommonJs) return freshExports();
  return oncePerCompilation(loader, script, freshExports);
}

/** Runs the text of the loader's own file, for the `execute` option. */
export async function executeSource(loader: Loader, source: string): Promise<unknown> {
  const inputs = new Inputs();
  try {
    const script = await enqueue(() => runUsersScript(loader, loader.resourcePath, inputs, source));
    return defaultExport(script.exported);
  } finally {
    inputs.register(loader);
  }
}
