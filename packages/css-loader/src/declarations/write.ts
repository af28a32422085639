// Writes type declarations during a build, for `modules.dts`.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import {
  conflictAt,
  declarationsPathsOf,
  isOurs,
  removeDeclarations,
  writeDeclarations,
} from '@x/loader-kit/hand-over/declarations';
import { matchResourceOf } from '@x/loader-kit/host/build';
import { hostConfig } from '@x/loader-kit/host/config';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import type { Stylesheet } from '../read/stylesheet';
import { defaultExportOf, type DefaultExport } from '../routes/default-export';
import { asRuleLoader, ownRuleOf } from '../routes/own-rule';
import { typeDeclarationsOf } from './text';

/** Files that hold styles among other things, and have types of their own. */
const componentFile = /\.(?:vue|svelte|astro|html|[cm]?[jt]sx?)$/i;

/** `a.css.d.ts` describes `import './a.css'`, and neither `a.css?inline` nor a part of `A.vue`. */
function isWholeFile(loader: Loader): boolean {
  const { resourcePath, resourceQuery } = loader;
  // Extracting loaders give the file itself as the name to match, with a module type after it.
  const matched = matchResourceOf(loader)?.replace(/\.webpack\[.*\]$/, '') ?? resourcePath;
  return !resourceQuery && matched === resourcePath && !componentFile.test(resourcePath);
}

/**
 * One file can be built as several modules, so its own rule decides, and all write the same text.
 * Gives nothing if a plain import of the file gets other options than this module has.
 */
async function plainDefaultExport(sheet: Stylesheet): Promise<DefaultExport | undefined> {
  const { loader, settings } = sheet;
  const { chain, cssIndex, ours } = await ownRuleOf(loader, loader.resource);
  if (ours && chain[cssIndex] === loader.loaders[loader.loaderIndex].request)
    return ours.defaultExport;
  // Where rules look at the importer, the rule that was found may not be the one for scripts.
  const isOtherForm = settings.exportType !== 'array' || !hostConfig(loader).rulesSeeIssuers;
  if (ours && isOtherForm) return undefined;
  return defaultExportOf(loader.loaders.slice(0, loader.loaderIndex).map(asRuleLoader), settings);
}

/** `offsets` has each export's name, and where the stylesheet defines it. */
export async function writeTypeDeclarations(
  sheet: Stylesheet,
  offsets: Map<string, number>,
  dts: true | string,
): Promise<void> {
  const { loader } = sheet;
  const defaultExport = isWholeFile(loader) && (await plainDefaultExport(sheet));
  if (!defaultExport) return;
  const folder = dts === true ? undefined : dts;
  const declarations = typeDeclarationsOf(sheet, { offsets, defaultExport }, folder);
  if (!declarations) return;

  const root = rootOf(loader);
  const conflict = conflictAt(declarations.file, root);
  if (conflict) {
    loader.addDependency(declarations.file);
    loader.emitWarning(new Diagnostic(conflict));
    return;
  }
  writeDeclarations(declarations);

  // TypeScript would prefer a file from earlier settings, such as one beside the stylesheet.
  const places = [undefined, folder].map((at) =>
    declarationsPathsOf(loader.resourcePath, root, at),
  );
  for (const file of new Set(places.flatMap(Object.values)))
    if (file !== declarations.file && isOurs(file)) removeDeclarations(file);
}
