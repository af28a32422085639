// An inner loader, which `x-css-types` puts in the CSS loader's place. Which names a file exports
// does not depend on the files that it links to, so none is read, and no CSS or code is made.
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { DeclarationsRequest } from '@x/loader-kit/hand-over/declarations';
import type { Loader } from '@x/loader-kit/host/context';
import { defineModule, moduleFromClassMap, type LocalModule } from '../modules/definitions';
import { exportNames } from '../modules/export-names';
import { typeDeclarationsOf } from '../declarations/text';
import { settingsFor, type Settings } from '../read/settings';
import { Stylesheet } from '../read/stylesheet';
import { textOfFile } from '../read/text';
import { resolveUrl, stylesheetResolving } from '../resolve/requests';
import { defaultExportOf } from '../routes/default-export';

export const raw = true;

/** Declarations hold no generated name, so no hash is worked out. */
const namer = () => (local: string) => local;

function requestOf(loader: Loader): DeclarationsRequest {
  return loader.query as unknown as DeclarationsRequest;
}

function settingsOf(loader: Loader, alreadyScoped: boolean): Settings {
  const { readOptions, query } = requestOf(loader);
  const options = readOptions(Object.create(loader, { query: { value: query } }));
  const settings = settingsFor(loader, options, alreadyScoped);
  return { ...settings, modules: { ...settings.modules, namer }, sourceMap: false };
}

function exportOffsets({ definitions }: LocalModule, settings: Settings): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const [name, { offset, exported }] of definitions) {
    if (exported === false) continue;
    for (const exportName of exportNames(name, settings)) offsets.set(exportName, offset);
  }
  return offsets;
}

/** Only relative paths are checked, since any other may be an alias that only a build knows. */
async function reportMissingFiles(sheet: Stylesheet, { paths }: LocalModule): Promise<void> {
  const { loader } = sheet;
  for (const [path, offset] of paths) {
    if (!/^\.\.?\//.test(path)) continue;
    const found = await resolveUrl(loader, stylesheetResolving, loader.context, path);
    if (!found) sheet.error(offset, `Can't resolve "${path}". Correct the path.`);
  }
}

/** Saves compiling a file that is no CSS Module, unless a PostCSS loader may make it one. */
export function pitch(this: Loader): string | undefined {
  const later = this.loaders.slice(this.loaderIndex + 1);
  const mayBeScoped = later.some(({ options }) => (options as { modules?: unknown })?.modules);
  return mayBeScoped || settingsOf(this, false).mode ? undefined : '';
}

export default async function declare(
  this: Loader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: ClassMapMeta,
): Promise<string> {
  const classMap = meta?.xClassMap;
  const settings = settingsOf(this, classMap !== undefined);
  if (!settings.mode) return '';
  const sheet = new Stylesheet(this, settings, textOfFile(this, input), map);
  const module = classMap ? moduleFromClassMap(sheet, classMap) : defineModule(sheet);
  sheet.warnOfProblems();
  await reportMissingFiles(sheet, module);

  const { dts } = settings.modules;
  const { front, folder = typeof dts === 'string' ? dts : undefined, receive } = requestOf(this);
  const offsets = exportOffsets(module, settings);
  const defaultExport = defaultExportOf(front, settings);
  const declarations = typeDeclarationsOf(sheet, { offsets, defaultExport }, folder);
  if (declarations) receive(this.resourcePath, declarations);
  return '';
}
