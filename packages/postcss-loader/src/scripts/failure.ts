import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Diagnostic, diagnostic, type Place } from '@x/loader-kit/common/diagnostics';
import type { Loader } from '@x/loader-kit/host/context';
import { Inputs, stampOf } from './inputs';
import { isUsersFile, recordOf, recordsFrom } from './records';
import { resolveScript, watchRequest } from './requests';
import { placeInSource } from './transpile';

/** Node's list of importers, and the place that jiti appends, which the diagnostic gives itself. */
const trailer = /\nRequire stack:[^]*|\s*\n \S.*:\d+:\d+\s*$/;

/** A script's path or url in a message or a stack, with its line and column if it has them. */
const scriptInReport =
  /(file:\/\/[^\s?]+?|(?:\b[a-z]:[\\/]|(?<=^|[( '])\/)[^\n:]+?)(\.(?:[cm]?[jt]sx?|json))(?![\w./])(?:\?[^\s:]*)?(?::(\d+)(?::(\d+))?)?/gim;

/** A string that is a relative path, or ends in an extension: `'./theme'`, `'/theme.json'`. */
const quotedFileName = /['"`}](\.\.?\/[\w./@-]+|[\w./@-]+\.\w+)['"`]/g;

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** The places in the user's scripts that a message or a stack names, the innermost first. */
function placesIn(report: string): Place[] {
  return [...report.matchAll(scriptInReport)].flatMap(([, start, extension, line, column]) => {
    const name = start + extension;
    const file = name.startsWith('file:') ? fileURLToPath(name) : path.normalize(name);
    const isOurs = file.startsWith(__dirname + path.sep);
    if (isOurs || !isUsersFile(file) || !stampOf(file)) return [];
    return { file, line: line ? Number(line) : undefined, column: column ? +column : undefined };
  });
}

function placesOf(error: unknown): Place[] {
  // A parser names a place in the text as it was written, and counts columns from 0.
  const parsed = placesIn(messageOf(error)).map((place) => {
    return { ...place, column: place.column === undefined ? undefined : place.column + 1 };
  });
  const thrown = placesIn(String((error as Error | undefined)?.stack)).map(placeInSource);
  return [...parsed, ...thrown];
}

export function namesPlace(error: unknown): boolean {
  return placesOf(error).some(({ file, line }) => line && recordOf(file));
}

function readScript(file: string): string {
  return stampOf(file) ? fs.readFileSync(file, 'utf8') : '';
}

/**
 * A script may fail over a file that no record has: one that it reads with `fs`, or one that a
 * plugin loads for itself, as Tailwind does its config. Watch mode has to see the fix, so each file
 * that the error names is watched, and each file that those scripts name.
 */
export function watchNamedFiles(loader: Loader, error: unknown, others: string[] = []): void {
  const inputs = new Inputs();
  const { code, path: missing } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === 'ENOENT' && missing) inputs.add(path.resolve(missing));
  const scripts = new Set([...placesOf(error).map(({ file }) => file), ...others]);
  for (const script of scripts) {
    inputs.add(script);
    if (!/\.[cm]?[jt]sx?$/.test(script)) continue;
    for (const [, name] of readScript(script).matchAll(quotedFileName)) {
      const isRequest = /^\.\.?\//.test(name);
      const imported = isRequest ? resolveScript(name, script) : undefined;
      if (isRequest) watchRequest(name, script, imported, inputs);
      const besides = [path.dirname(script), process.cwd()].map((each) => path.join(each, name));
      for (const file of [imported, ...besides]) {
        if (file && stampOf(file) && isUsersFile(file)) scripts.add(file);
      }
    }
  }
  inputs.register(loader);
}

/** Node remembers that an ES module threw, even when the fix is in a file that it reads. */
export function markFailed(error: unknown, entry: string): void {
  const threw = placesOf(error).filter(({ file }) => !require.cache[file]?.loaded);
  for (const file of [entry, ...threw.map((place) => place.file)]) {
    const record = recordOf(file);
    if (record) record.hasFailed = true;
  }
}

/** An error from running `entry`: a config, a plugin's module or an executed stylesheet. */
export function scriptFailure(loader: Loader, error: unknown, entry: string): Diagnostic {
  if (error instanceof Diagnostic) return error;
  const scripts = recordsFrom([entry]).map(({ file }) => file);
  watchNamedFiles(loader, error, scripts.filter(isUsersFile));
  const cause = messageOf(error).replace(trailer, '');
  const inner = placesOf(error).find(({ file, line }) => line && scripts.includes(file));
  const place = inner ? { ...inner, source: readScript(inner.file) } : { file: entry };
  return diagnostic(loader, place, `This script failed: ${cause}`);
}
