// Gathers the lists of a compilation, and writes their types to one file.
import fs from 'node:fs';
import path from 'node:path';
import type { Compilation, Module, WebpackError } from 'webpack';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { relativePath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import { importedModuleTypes, requestsTo } from '@x/loader-kit/host/module-requests';
import { declarationText, typeOfList, type ListType } from './declarations';
import { recordOf } from './list-record';

interface FoundList extends ListType {
  /** The importer or the manifest, from the project's folder. */
  source: string;
}

/** TypeScript takes no relative name for a declared module, so a manifest's gets a wildcard. */
function moduleNameOf(request: string): string {
  return request.replace(/^(?:\.\.?\/)+/, '*/');
}

function findLists(
  compilation: Compilation,
  modules: Iterable<Module>,
  folder: string,
): Map<string, FoundList[]> {
  const byName = new Map<string, FoundList[]>();
  for (const module of modules) {
    const record = recordOf(module);
    if (!record) continue;
    const type = typeOfList(record, importedModuleTypes(compilation, module), folder);
    const source = relativePath(compilation.compiler.context, record.file ?? 'entry');
    for (const request of requestsTo(compilation, module)) {
      remember(byName, moduleNameOf(request), () => []).push({ ...type, source });
    }
  }
  // Modules finish in any order, and the file must not change with it.
  for (const lists of byName.values()) lists.sort((a, b) => (a.source < b.source ? -1 : 1));
  return byName;
}

function clashWarning(name: string, lists: FoundList[]): Diagnostic | undefined {
  const [first] = lists;
  const textOf = ({ members }: FoundList): string => JSON.stringify([...members]);
  const other = lists.find((list) => textOf(list) !== textOf(first));
  if (!other) return undefined;
  return new Diagnostic(
    `@x/load-loader: "${name}" gives other modules in ${first.source} than in ${other.source}, ` +
      'and TypeScript has one type for both. Write one request differently, such as with a ' +
      'comma at the end of its list.',
  );
}

/** A file that is written again unchanged would start a rebuild in a watcher that sees it. */
function writeIfChanged(file: string, text: string): void {
  const existing = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  if (existing?.replaceAll('\r\n', '\n') === text) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

export function writeDeclarations(
  compilation: Compilation,
  modules: Iterable<Module>,
  file: string,
): void {
  const byName = findLists(compilation, modules, path.dirname(file));
  for (const name of [...byName.keys()].sort()) {
    const warning = clashWarning(name, byName.get(name)!);
    if (warning) compilation.warnings.push(warning as WebpackError);
  }
  try {
    writeIfChanged(file, declarationText(byName));
  } catch (error) {
    const cause = (error as Error).message;
    const message = `@x/load-loader cannot write its types (${cause}). Correct the "dts" option.`;
    compilation.errors.push(new Diagnostic(message) as WebpackError);
  }
}
