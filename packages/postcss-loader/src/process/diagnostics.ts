// PostCSS's warnings and errors, at their places in the user's files.
import type { CssSyntaxError, Node, Warning } from 'postcss';
import { Diagnostic, diagnostic, type Place } from '@x/loader-kit/common/diagnostics';
import { originalPlace, type SourceMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import { messageOf } from '../scripts/failure';

const compiledLanguage = /\.(s[ac]ss|less|styl|sss)$/i;
const syntaxAdvice =
  'If this is not plain CSS yet, let its compiler run first, or set "postcssOptions.syntax".';
const depthAdvice = 'Rules nested past the limit of 1,000 levels can cause this.';

/** `map` leads from the loader's input back to the user's files. */
function traced(loader: Loader, place: Partial<Place>, map: SourceMap | undefined): Place {
  const file = place.file ?? loader.resourcePath;
  return originalPlace({ ...place, file }, file === loader.resourcePath ? map : undefined);
}

function placeOfNode(node: Node | undefined): Partial<Place> {
  const { input, start } = node?.source ?? {};
  return { file: input?.file, source: input?.css, line: start?.line, column: start?.column };
}

function withPluginName(message: string, plugin: string | undefined): string {
  return plugin ? `${message} (${plugin})` : message;
}

export function pluginWarning(
  loader: Loader,
  { node, line, column, text, plugin }: Warning,
  map: SourceMap | undefined,
): Diagnostic {
  const place = traced(loader, { ...placeOfNode(node), line, column }, map);
  return diagnostic(loader, place, withPluginName(text, plugin));
}

function syntaxFailure(
  loader: Loader,
  error: CssSyntaxError,
  map: SourceMap | undefined,
): Diagnostic {
  const { file, line, column, source } = error.input ?? error;
  const place = traced(loader, { file, line, column, source }, map);
  const message = withPluginName(error.reason, error.plugin);
  const needsSyntax = !error.plugin && compiledLanguage.test(file ?? '');
  return diagnostic(loader, place, message, needsSyntax ? [syntaxAdvice] : []);
}

function notesOn(error: unknown): string[] {
  const { name, stack = '' } = (error ?? {}) as Error;
  if (name === 'TypeError' || name === 'ReferenceError') {
    // A crash is the plugin's fault, and its author will ask for the stack.
    const frames = stack.split('\n').filter((row) => /^\s+at /.test(row));
    return frames.slice(0, 5);
  }
  return messageOf(error).includes('Maximum call stack') ? [depthAdvice] : [];
}

/** An error from parsing, or from `plugin`. */
export function processFailure(
  loader: Loader,
  error: unknown,
  plugin: string | undefined,
  map: SourceMap | undefined,
): Diagnostic {
  if (error instanceof Diagnostic) return error;
  const { name, postcssNode } = (error ?? {}) as Error & { postcssNode?: Node };
  if (name === 'CssSyntaxError') return syntaxFailure(loader, error as CssSyntaxError, map);
  const place = traced(loader, placeOfNode(postcssNode), map);
  return diagnostic(loader, place, withPluginName(messageOf(error), plugin), notesOn(error));
}
