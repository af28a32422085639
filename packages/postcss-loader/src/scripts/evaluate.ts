// The two ways to run a script: by Node itself, or transpiled by jiti.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import type { ModuleCache } from 'jiti';
import { createTranspiler, type ScriptGraph } from './imports';

/** A script that has run. */
export interface Evaluation {
  exported: unknown;
  isCommonJs: boolean;
  /** Runs the script once more, but not its imports, and gives the new exports. */
  repeat(): Promise<unknown>;
}

let importCount = 0;

/** Node never runs an ES module twice under one URL. */
function importAgain(file: string): Promise<unknown> {
  return import(`${pathToFileURL(file).href}?run=${++importCount}`);
}

async function requireAgain(file: string): Promise<unknown> {
  delete require.cache[file];
  return createRequire(file)(file);
}

async function requireOrImport(file: string): Promise<unknown> {
  try {
    return createRequire(file)(file);
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code;
    if (code !== 'ERR_REQUIRE_ESM' && code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
    return import(pathToFileURL(file).href);
  }
}

export async function evaluateNatively(file: string): Promise<Evaluation> {
  const exported = await requireOrImport(file);
  const isCommonJs = !types.isModuleNamespaceObject(exported);
  const repeat = isCommonJs ? requireAgain : importAgain;
  return { exported, isCommonJs, repeat: () => repeat(file) };
}

/**
 * jiti leaves an imported ES module to Node, which would give its old version after an edit.
 * So each of the user's scripts is handed to jiti here, imports first.
 */
export async function evaluateTranspiled(entry: string, graph: ScriptGraph): Promise<Evaluation> {
  const jiti = createTranspiler(entry);
  const cache: ModuleCache = {};
  const run = async (filename: string, source: string): Promise<unknown> =>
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
  const repeat = (): Promise<unknown> => run(entry, graph.get(entry)!);
  return { exported: await repeat(), isCommonJs: false, repeat };
}
