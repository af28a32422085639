import fs from 'node:fs';
import { moduleTypeOf } from '@x/loader-kit/host/build';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { decodeText } from '@x/loader-kit/common/decode';
import { diagnostic, placeAt, type Diagnostic } from '@x/loader-kit/common/diagnostics';
import { pathsLike } from '@x/loader-kit/common/paths';
import type { BracketRequest } from '../plugin/bracket-request';

/** Where a list's text starts in the text of a file. */
export interface ListSource {
  file: string;
  source: string;
  start: number;
}

/** The text of a list of modules, from a manifest or from between brackets. */
export interface List {
  text: string;
  /** The folder that the entries are relative to. */
  folder: string;
  /** The manifest or the importing file. An entry point has none. */
  file?: string;
  /** For maps and messages. It may read the importer, and may not find the list there. */
  locate(): ListSource | undefined;
}

export function manifestList(loader: Loader, input: Buffer | string): List {
  const file = loader.resourcePath;
  if (moduleTypeOf(loader) === 'json') {
    throw diagnostic(
      loader,
      { file },
      'This manifest becomes JavaScript, but would be parsed as JSON. ' +
        "Add type: 'javascript/auto' to its rule.",
    );
  }
  const text = decodeText(loader, input);
  return { text, folder: loader.context, file, locate: () => ({ file, source: text, start: 0 }) };
}

function findInImporter(
  loader: Loader,
  file: string,
  { list, query = '' }: BracketRequest,
): ListSource | undefined {
  let source: string;
  try {
    source = decodeText(loader, fs.readFileSync(file), file);
  } catch {
    // The importer may be a virtual module.
    return undefined;
  }
  loader.addDependency(file);
  const lead = `${query}!`;
  const at = source.indexOf(lead + list);
  return at < 0 ? undefined : { file, source, start: at + lead.length };
}

export function bracketList(loader: Loader, request: BracketRequest): List {
  const root = rootOf(loader);
  const paths = pathsLike(root);
  const file = request.importer && paths.resolve(root, request.importer);
  const locate = (): ListSource | undefined =>
    file ? findInImporter(loader, file, request) : undefined;
  return { text: request.list, folder: paths.resolve(root, request.folder), file, locate };
}

/** An error or a warning about the entry at `offset` in the list's text. */
export function listDiagnostic(
  loader: Loader,
  list: List,
  offset: number,
  message: string,
): Diagnostic {
  const found = list.locate();
  if (!found) {
    const notes = [`In the list ${list.text}`];
    return diagnostic(loader, { file: list.file ?? 'entry' }, message, notes);
  }
  const place = placeAt(found.file, found.source, found.start + offset);
  return diagnostic(loader, place, message);
}
