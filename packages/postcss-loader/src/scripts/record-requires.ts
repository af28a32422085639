// Records each `require` of the user's scripts. Node's own lists leave out a file that was missing
// or that threw, and those are the ones whose fix watch mode has to see.
import Module, { isBuiltin } from 'node:module';
import { isTypeScript, readsAsCommonJs } from './formats';
import { collectImports } from './record-imports';
import { isUsersFile, recordLoad, recordOf, versionOf } from './records';
import { resolveAsRequire } from './requests';
import { requireTranspiled } from './transpile';

/** May throw, to keep a script from loading the file. */
type Guard = (file: string) => void;

let isRecording = false;
let guard: Guard | undefined;

export function guardRequires(next: Guard | undefined): void {
  guard = next;
}

/** Node may not read TypeScript, and `require` never runs an ES module a second time. */
function needsTranspiling(file: string): boolean {
  if (!isUsersFile(file)) return false;
  if (isTypeScript(file)) return !require.extensions['.ts'] && !require.cache[file];
  return versionOf(file) > 0 && !readsAsCommonJs(file);
}

/**
 * When an ES module imports `module.exports = require('./theme')`, Node puts an empty module for
 * the theme in its cache. After an edit, it mistakes that one for a cycle and never runs the theme,
 * unless the request comes with no importer.
 */
function mayBeMistakenForCycle(file: string): boolean {
  return isUsersFile(file) && require.cache[file]?.loaded === false;
}

export function startRecordingRequires(): void {
  if (isRecording) return;
  isRecording = true;
  const { require: load } = Module.prototype;
  Module.prototype.require = function requireRecorded(this: Module, request: string): unknown {
    const { filename: importer } = this ?? {};
    const mayBeFollowed = importer && isUsersFile(importer) && !isBuiltin(request);
    // An ES module may just have imported this script.
    if (mayBeFollowed) collectImports();
    if (!mayBeFollowed || !recordOf(importer)) return load.call(this, request);
    const found = resolveAsRequire(request, importer);
    recordLoad({ importer, request, found });
    if (!found) return load.call(this, request);
    guard?.(found);
    if (needsTranspiling(found)) return requireTranspiled(found);
    return mayBeMistakenForCycle(found) ? load.call(undefined, found) : load.call(this, request);
  } as NodeJS.Require;
}
