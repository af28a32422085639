import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Diagnostic, diagnostic, type Place } from '@x/loader-kit/common/diagnostics';
import type { Loader } from '@x/loader-kit/host/context';
import type { ScriptGraph } from './imports';
import { stampOf } from './inputs';

/** Node's list of importers, and the place that jiti appends, which the diagnostic gives itself. */
const trailer = /\nRequire stack:[^]*|\s*\n \S.*:\d+:\d+\s*$/;

/** A string that ends in a file's extension, such as `'./theme.json'`. */
const quotedFileName = /['"`}]([\w./@-]+\.\w+)['"`]/g;

export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** The line and column that follow `name` in one row of a stack. */
function positionAfter(name: string, row: string): Pick<Place, 'line' | 'column'> | undefined {
  const start = row.indexOf(`${name}:`);
  if (start < 0) return undefined;
  const position = /^:(\d+)(?::(\d+))?/.exec(row.slice(start + name.length));
  if (!position) return undefined;
  return { line: Number(position[1]), column: Number(position[2]) || undefined };
}

/** The innermost of the user's scripts that an error's message or stack names. */
function placeInScripts(error: unknown, graph: ScriptGraph): Place | undefined {
  const report = `${messageOf(error)}\n${(error as Error | undefined)?.stack}`;
  for (const row of report.split('\n')) {
    for (const [file, source] of graph) {
      const position = positionAfter(file, row) ?? positionAfter(pathToFileURL(file).href, row);
      if (position) return { file, source, ...position };
    }
  }
  return undefined;
}

/**
 * A script may fail over a file that it reads with `fs`, before any plugin can report that file.
 * Watch mode has to see the mend, so each file that the error or a script's text names is watched.
 */
function watchNamedFiles(loader: Loader, error: unknown, graph: ScriptGraph): void {
  const { code, path: missing } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === 'ENOENT' && missing) loader.addMissingDependency(path.resolve(missing));
  for (const [script, source] of graph) {
    const folders = [path.dirname(script), process.cwd()];
    for (const [, name] of source.matchAll(quotedFileName)) {
      const files = folders.map((folder) => path.join(folder, name));
      for (const file of files) if (stampOf(file)) loader.addDependency(file);
    }
  }
}

/** An error from running a config, a plugin's module or an executed stylesheet. */
export function scriptFailure(
  loader: Loader,
  error: unknown,
  graph: ScriptGraph,
  file: string,
): Diagnostic {
  if (error instanceof Diagnostic) return error;
  watchNamedFiles(loader, error, graph);
  const cause = messageOf(error).replace(trailer, '');
  const place = placeInScripts(error, graph) ?? { file };
  return diagnostic(loader, place, `This script failed: ${cause}`);
}
