// The steps for one stylesheet: decode it, scan it, make its names local, and resolve its urls and
// imports. The result becomes a JavaScript module, or goes as data to our style or extracting loader.
import { mapForGeneratedCode, requestFrom } from '@x/loader-kit/common/module-code';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { ExtractedSheet, ExtractionMeta } from '@x/loader-kit/hand-over/extraction';
import type { OrderingMeta } from '@x/loader-kit/hand-over/linked-sheets';
import { fusedInjection, isBeingProbed, type FusedMeta } from '@x/loader-kit/hand-over/sheet';
import { stepAsideForBuiltInCss } from '@x/loader-kit/host/built-in-css';
import type { Loader } from '@x/loader-kit/host/context';
import { partModule, sheetCode, standaloneModule } from '../generate/module';
import { placeSheets } from '../generate/place-sheets';
import { sheetKey } from '../read/sheet-key';
import { consumerOf } from '../routes/consumer';
import { describe, descriptionModule } from '../links/descriptions';
import { purposeOf } from '../routes/inner-requests';
import { requestFor, type Route } from '../routes/loader-chains';
import type { OptionsReader } from '../routes/own-rule';
import { defineModule, moduleFromClassMap } from '../modules/definitions';
import { withSharedNames } from '../modules/shared-names';
import { settingsFor } from '../read/settings';
import { Stylesheet } from '../read/stylesheet';
import { textOfFile } from '../read/text';
import { resolveSheet, type ResolvedSheet } from '../generate/resolved-sheet';

/** The module's code, or else what the loader in front needs to write it. */
interface Result {
  code?: string;
  meta?: FusedMeta & ExtractionMeta & OrderingMeta;
}

type Callback = (
  error: Error | null,
  code?: string | Buffer,
  map?: IncomingMap,
  meta?: object,
) => void;

function extractedSheet({ loader, found }: Stylesheet, resolved: ResolvedSheet): ExtractedSheet {
  const { imports, composed, ...rest } = resolved;
  const requestOf = (route: Route): string => requestFrom(loader, requestFor(route, 'whole'));
  return {
    ...rest,
    key: sheetKey(loader),
    hasCharset: found.charsets.length > 0,
    imports: imports.map(({ route, ...part }) =>
      route ? { ...part, request: requestOf(route) } : part,
    ),
    composes: composed.map(requestOf),
  };
}

function resultFor(sheet: Stylesheet, resolved: ResolvedSheet): Result {
  const { loader } = sheet;
  switch (consumerOf(loader)) {
    case 'extractor':
      return { meta: { xExtracted: extractedSheet(sheet, resolved), xPlaceSheets: placeSheets } };
    case 'injector':
      return { meta: { xSheet: sheetCode(sheet, resolved, fusedInjection(loader)!.esModule) } };
    case 'importer':
      return { code: partModule(sheet, resolved) };
    case 'other':
      return { code: standaloneModule(sheet, resolved) };
  }
}

async function compile(
  loader: Loader,
  readOptions: OptionsReader,
  input: Buffer | string,
  map: IncomingMap,
  { xClassMap: classMap }: ClassMapMeta,
): Promise<Result> {
  const purpose = purposeOf(loader);
  const settings = settingsFor(loader, readOptions(loader), classMap !== undefined);
  const css = textOfFile(loader, input);
  if (purpose === 'part') settings.onlyLocals = false;
  if (settings.mode) settings.modules = withSharedNames(loader, settings.modules, css);

  const sheet = new Stylesheet(loader, settings, css, map);
  const module = classMap ? moduleFromClassMap(sheet, classMap) : defineModule(sheet);
  if (purpose === 'describe')
    return { code: descriptionModule(loader, await describe(sheet, module)) };
  sheet.warnOfProblems();
  return resultFor(sheet, await resolveSheet(sheet, module));
}

export function runCssLoader(
  loader: Loader,
  readOptions: OptionsReader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: object,
): void {
  const callback = loader.async() as Callback;
  if (isBeingProbed(loader) || stepAsideForBuiltInCss(loader, '@x/css-loader'))
    return callback(null, input, map, meta);
  const finish = ({ code = '', meta: handed }: Result): void =>
    callback(null, code, mapForGeneratedCode(loader), handed);
  compile(loader, readOptions, input, map, meta ?? {}).then(finish, callback);
}
