import { pathToFileURL } from 'node:url';
import type { CssSyntaxError, Node, Warning } from 'postcss';
import type { Loader } from '@x/loader-kit/host/context';
import { Diagnostic, diagnostic, type Place } from '@x/loader-kit/common/diagnostics';
import { originalPlace, type SourceMap } from '@x/loader-kit/common/source-maps';
import type { ScriptGraph } from './script-graph';

function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}

/** The innermost of the user's scripts that an error's message or stack names. */
function placeInScripts(error: unknown, graph: ScriptGraph): Place | undefined {
  const places = [...graph].flatMap(([file, source]) =>
    [file, pathToFileURL(file).href].map((name) => ({ file, source, name: `${name}:` })),
  );
  for (const row of `${messageOf(error)}\n${(error as Error | undefined)?.stack}`.split('\n')) {
    for (const { file, source, name } of places) {
      const position =
        row.includes(name) && /^(\d+)(?::(\d+))?/.exec(row.slice(row.indexOf(name) + name.length));
      if (position)
        return {
          file,
          source,
          line: Number(position[1]),
          column: Number(position[2]) || undefined,
        };
    }
  }
  return undefined;
}

/** An error from running a config, a plugin's module or an executed stylesheet. */
export function scriptFailure(
  loader: Loader,
  error: unknown,
  graph: ScriptGraph,
  file: string,
): Diagnostic {
  if (error instanceof Diagnostic) return error;
  const cause = messageOf(error).replace(/\nRequire stack:[^]*|\s*\n \S.*:\d+:\d+\s*$/, '');
  return diagnostic(
    loader,
    placeInScripts(error, graph) ?? { file },
    `This script failed: ${cause}`,
  );
}

/** `map` leads from the loader's input back to the user's files. */
function traced(loader: Loader, place: Partial<Place>, map: SourceMap | undefined): Place {
  const file = place.file ?? loader.resourcePath;
  return originalPlace({ ...place, file }, file === loader.resourcePath ? map : undefined);
}

function placeOfNode(node: Node | undefined): Partial<Place> {
  const { input, start } = node?.source ?? {};
  return { file: input?.file, source: input?.css, line: start?.line, column: start?.column };
}

function signed(message: string, plugin: string | undefined): string {
  return plugin ? `${message} (${plugin})` : message;
}

export function pluginWarning(
  loader: Loader,
  { node, line, column, text, plugin }: Warning,
  map: SourceMap | undefined,
): Diagnostic {
  return diagnostic(
    loader,
    traced(loader, { ...placeOfNode(node), line, column }, map),
    signed(text, plugin),
  );
}

/** An error from parsing, or from `plugin`. */
export function processFailure(
  loader: Loader,
  error: unknown,
  plugin: string | undefined,
  map: SourceMap | undefined,
): Diagnostic {
  if (error instanceof Diagnostic) return error;
  const { name, stack = '', postcssNode } = (error ?? {}) as Error & { postcssNode?: Node };
  if (name === 'CssSyntaxError') {
    const syntaxError = error as CssSyntaxError;
    const { file, line, column, source } = syntaxError.input ?? syntaxError;
    const needsSyntax = !syntaxError.plugin && /\.(s[ac]ss|less|styl|sss)$/i.test(file ?? '');
    const notes = needsSyntax
      ? [
          'If this is not plain CSS yet, let its compiler run first, or set "postcssOptions.syntax".',
        ]
      : [];
    return diagnostic(
      loader,
      traced(loader, { file, line, column, source }, map),
      signed(syntaxError.reason, syntaxError.plugin),
      notes,
    );
  }
  // A crash is the plugin's fault, and its author will ask for the stack.
  const frames = stack.split('\n').filter((row) => /^\s+at /.test(row));
  const isCrash = name === 'TypeError' || name === 'ReferenceError';
  const overflow = messageOf(error).includes('Maximum call stack')
    ? ['Rules nested past the limit of 1,000 levels can cause this.']
    : [];
  const place = traced(loader, placeOfNode(postcssNode), map);
  return diagnostic(
    loader,
    place,
    signed(messageOf(error), plugin),
    isCrash ? frames.slice(0, 5) : overflow,
  );
}
