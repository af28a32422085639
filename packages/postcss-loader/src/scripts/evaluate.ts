// Runs one script: by Node itself wherever Node can, so that it shares its modules with
// `webpack.config.js`, and otherwise through jiti.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { messageOf, namesPlace } from './failure';
import { isTypeScript, readsAsCommonJs } from './formats';
import { announceEdit, collectImports, probeImports } from './record-imports';
import { startRecordingImports } from './record-imports';
import { follow, forget, isUsersFile, recordsFrom, versionOf, type ScriptRecord } from './records';
import { forgetTranspiled, importTranspiled } from './transpile';

/** A script that has run. */
export interface Evaluation {
  exported: unknown;
  isCommonJs: boolean;
  /** Runs the script once more, but not its imports, and gives the new exports. */
  repeat(): Promise<unknown>;
}

/** The CommonJS files that were first loaded for a config or a plugin, and not by other code. */
export const loadedForPostcss = new Set<string>();

const probed = new WeakSet<ScriptRecord>();
let importCount = 0;

const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException | undefined)?.code;

/** Makes the scripts, and all that import them, run again when they are next asked for. */
export function forgetScripts(isOutdated: (record: ScriptRecord) => boolean): void {
  collectImports();
  for (const file of forget(isOutdated)) {
    announceEdit(file);
    forgetTranspiled(file);
  }
}

/** Node never runs an ES module twice under one url. */
function importAgain(file: string): Promise<unknown> {
  return import(`${pathToFileURL(file).href}?run=${++importCount}`);
}

async function requireAgain(file: string): Promise<unknown> {
  delete require.cache[file];
  return createRequire(file)(file);
}

function requireFirst(file: string): unknown {
  const before = new Set(Object.keys(require.cache));
  try {
    return createRequire(file)(file);
  } finally {
    for (const each in require.cache) if (!before.has(each)) loadedForPostcss.add(each);
  }
}

function importFirst(file: string): Promise<unknown> {
  if (isUsersFile(file)) startRecordingImports();
  return versionOf(file) > 0 ? importAgain(file) : import(pathToFileURL(file).href);
}

async function loadNatively(file: string): Promise<unknown> {
  if (isUsersFile(file) && !readsAsCommonJs(file)) return importFirst(file);
  try {
    return requireFirst(file);
  } catch (error) {
    const needsImport = /^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(String(codeOf(error)));
    if (!needsImport) throw error;
    return importFirst(file);
  }
}

async function evaluateNatively(file: string): Promise<Evaluation> {
  const exported = await loadNatively(file);
  const isCommonJs = !types.isModuleNamespaceObject(exported);
  const repeat = isCommonJs ? requireAgain : importAgain;
  return { exported, isCommonJs, repeat: () => repeat(file) };
}

async function evaluateTranspiled(file: string, source?: string): Promise<Evaluation> {
  const repeat = (): Promise<unknown> => importTranspiled(file, source);
  return { exported: await repeat(), isCommonJs: false, repeat };
}

/**
 * Node refuses `import` in a CommonJS package, TypeScript, and an import without its extension. It
 * also gives no place for a syntax error in an ES module. jiti does better in all these cases.
 */
function mayRunTranspiled(error: unknown): boolean {
  const refusals = /^ERR_(?:UNKNOWN_FILE_EXTENSION|UNSUPPORTED_\w+|REQUIRE_\w+|MODULE_NOT_FOUND)$/;
  if (refusals.test(String(codeOf(error)))) return true;
  if (codeOf(error) === 'MODULE_NOT_FOUND') return messageOf(error).includes("module '.");
  if ((error as Error | undefined)?.name !== 'SyntaxError') return false;
  return /\b(?:import|export|await)\b/.test(messageOf(error)) || !namesPlace(error);
}

async function evaluateEitherWay(file: string, source?: string): Promise<Evaluation> {
  if (source !== undefined || isTypeScript(file)) return evaluateTranspiled(file, source);
  try {
    return await evaluateNatively(file);
  } catch (error) {
    if (!isUsersFile(file) || !mayRunTranspiled(error)) throw error;
    return evaluateTranspiled(file);
  }
}

/** Whether the script ran as an ES module, whose imports are not in `require.cache`. */
export function isEsModule(file: string): boolean {
  const loaded = require.cache[file];
  return loaded ? types.isModuleNamespaceObject(loaded.exports) : /\.m?js$/.test(file);
}

async function probeUnseenModules(entry: string): Promise<void> {
  for (const record of recordsFrom([entry])) {
    const { file, imports, packages } = record;
    const isUnseen = file !== entry && imports.size + packages.size === 0 && !probed.has(record);
    if (!isUnseen || !isEsModule(file) || readsAsCommonJs(file)) continue;
    probed.add(record);
    await probeImports(file);
  }
}

/** `source` stands for the file's text. */
export async function evaluate(file: string, source?: string): Promise<Evaluation> {
  follow(file);
  try {
    return await evaluateEitherWay(file, source);
  } finally {
    collectImports();
    await probeUnseenModules(file);
  }
}
