import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { ModuleCache } from 'jiti';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { scriptFailure } from './failures';
import { isInstalled } from './folders';
import { InputCache, stampOf, type Inputs } from './inputs';
import { createTranspiler, requiredFiles, scanScripts, type ScriptGraph } from './script-graph';

const typeScript = /\.[cm]?tsx?$/;
const moduleSyntax =
  /(?:^|[;}])\s*(?:import\s*[\w{*'"]|export\s*[\w{*](?!\.))(?<!exports)|\bimport\s*[.(]/m;

/** Each of the user's scripts as it was when this process first ran it. */
const firstStamps = new Map<string, string>();
const computedRequires = new Map<string, Set<string>>();

function defaultExport(exported: unknown): unknown {
  const namespace = exported as { __esModule?: boolean; default?: unknown } | null | undefined;
  const isModule = types.isModuleNamespaceObject(exported) || namespace?.__esModule;
  return isModule && namespace?.default !== undefined ? namespace.default : exported;
}

async function runNatively(file: string): Promise<unknown> {
  try {
    return createRequire(file)(file);
  } catch (error) {
    if (!/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test((error as NodeJS.ErrnoException)?.code ?? ''))
      throw error;
    return import(pathToFileURL(file).href);
  }
}

/** jiti would leave imported ES modules to Node, which never reads one twice. So each of the user's is run here, imports first. */
async function runTranspiled(entry: string, graph: ScriptGraph): Promise<unknown> {
  const jiti = createTranspiler(entry);
  const cache: ModuleCache = {};
  const run = (filename: string, source: string): unknown =>
    jiti.evalModule(source, { filename, cache, async: true, forceTranspile: true });
  for (const [file, source] of graph) {
    if (file === entry || !source) continue;
    try {
      await run(file, source);
    } catch (error) {
      // The import may be conditional, so the error waits until someone asks for the file.
      delete require.cache[file];
      Object.defineProperty(cache, file, {
        get() {
          throw error;
        },
      });
    }
  }
  return run(entry, graph.get(entry)!);
}

/** Files that a script required by a computed name: Node lists them after a success, and the stack names them after a failure. */
function noteComputed(loader: Loader, file: string, error: unknown): Set<string> {
  const inStack =
    String((error as Error | undefined)?.stack).match(
      /(?:\b[a-z]:\\|(?<=^|[( ])\/)[^\n():]+\.(?:c?js|json)(?=:)/gim,
    ) ?? [];
  const own = inStack.filter((each) => each !== __filename && !isInstalled(each, rootOf(loader)));
  const all = new Set([
    ...(computedRequires.get(file) ?? []),
    ...requiredFiles(loader, file),
    ...own,
  ]);
  computedRequires.set(file, all);
  return all;
}

function hasChanged(file: string): boolean {
  const stamp = stampOf(file);
  if (!firstStamps.has(file)) firstStamps.set(file, stamp);
  return firstStamps.get(file) !== stamp;
}

/** Node runs a script for as long as its caches are true. After that, CommonJS is evicted from them and ES modules go to jiti. */
async function runScript(
  loader: Loader,
  file: string,
  inputs: Inputs,
  source?: string,
): Promise<unknown> {
  const graph = scanScripts(loader, file, inputs, source);
  const files = [...graph.keys(), ...(computedRequires.get(file) ?? [])];
  const hasModules = [...graph.values()].some((text) => moduleSyntax.test(text));
  const isStale = files.filter(hasChanged).length > 0;
  if (isStale) for (const each of files) delete require.cache[each];
  let failure: unknown;
  try {
    const needsTranspiler =
      source !== undefined ||
      (hasModules && isStale) ||
      files.some((each) => typeScript.test(each));
    if (needsTranspiler) return defaultExport(await runTranspiled(file, graph));
    return await runNatively(file).then(defaultExport, (error) => {
      // Node refuses `import` in a CommonJS package's `.js` file, and gives no place for a module's syntax error.
      if (!hasModules || error?.name !== 'SyntaxError') throw error;
      return runTranspiled(file, graph).then(defaultExport);
    });
  } catch (error) {
    failure = error;
    // Node remembers a failed import, even when the mend is in a file that did not exist.
    firstStamps.set(file, 'failed');
    throw scriptFailure(loader, error, graph, file);
  } finally {
    for (const required of noteComputed(loader, file, failure)) {
      inputs.add(required);
      hasChanged(required);
    }
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** One at a time, since a run evicts files that another may be about to import. */
function runInTurn(...parameters: Parameters<typeof runScript>): Promise<unknown> {
  const run = queue.then(() => runScript(...parameters));
  queue = run.catch(() => undefined);
  return run;
}

const loaded = new InputCache<unknown>();

/** The default export of a config or a plugin. The user's own script runs again once it, or a file that it imports, has changed. */
export function loadScript(loader: Loader, file: string, used: Inputs): Promise<unknown> {
  return loaded.get(loader, file, used, async (inputs) => {
    if (typeScript.test(file) || !isInstalled(file, rootOf(loader)))
      return runInTurn(loader, file, inputs);
    inputs.add(file);
    return runNatively(file).then(defaultExport, (error) =>
      Promise.reject(scriptFailure(loader, error, new Map(), file)),
    );
  });
}

/** Runs the text of the loader's own file, for the `execute` option. */
export function executeSource(loader: Loader, source: string, used: Inputs): Promise<unknown> {
  return runInTurn(loader, loader.resourcePath, used, source);
}
