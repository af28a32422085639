import { stepAsideForBuiltInCss } from '@x/loader-kit/host/built-in-css';
import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { Loader } from '@x/loader-kit/host/context';
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import {
  fusedInjection,
  isBeingProbed,
  type FusedMeta,
  type Locals,
  type SheetCode,
} from '@x/loader-kit/hand-over/sheet';
import { mapForGeneratedCode, requestFrom } from '@x/loader-kit/common/module-code';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { Assets } from '../resolve/urls';
import { finalText } from '../generate/css-text';
import { cssExpressions, textExpression } from '../generate/expressions';
import { sheetKey } from '../generate/sheet-key';
import { placeSheets } from '../generate/place-sheets';
import type { OrderingMeta } from '@x/loader-kit/hand-over/linked-sheets';
import type { Route } from '../links/loader-chains';
import { hostConfig } from '@x/loader-kit/host/config';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import {
  isExtractedDirectly,
  type ExtractedSheet,
  type ExtractionMeta,
} from '@x/loader-kit/hand-over/extraction';
import { generateModule, listExpression, requireAll, type Taker } from '../generate/module';
import { bundleImports, type Import } from '../resolve/imports';
import { answerModule, purposeOf } from '../links/inner-requests';
import { defineModule, moduleFromClassMap, type LocalModule } from '../modules/definitions';
import { linkModule } from '../links/link-module';
import { describe } from '../links/linked-files';
import type { CssLoaderOptions } from '../options';
import { Prelude } from '../generate/prelude';
import { settingsFor } from '../read/settings';
import { Stylesheet } from '../read/stylesheet';

export type OptionsReader = (loader: Pick<Loader, 'query'>) => CssLoaderOptions;

interface ResolvedSheet extends Omit<ExtractedSheet, 'key' | 'imports' | 'composes'> {
  imports: Import[];
  composed: Route[];
}

async function resolveSheet(sheet: Stylesheet, module: LocalModule): Promise<ResolvedSheet> {
  const { loader, settings, found } = sheet;
  const assets = new Assets(sheet);
  const linked = settings.mode && (await linkModule(sheet, module, assets));
  const { locals, edits = [], routes: composed = [] } = linked ?? {};
  const names = { locals, composed, namedExport: settings.namedExport };
  if (settings.onlyLocals) return { ...names, imports: [], hasLayers: false, namespaces: [] };

  const { imports, edits: importEdits } = await bundleImports(sheet, edits);
  const keepsCharset =
    found.charsets.length > 0 &&
    imports.length + composed.length === 0 &&
    !isExtractedDirectly(loader) &&
    !hostConfig(loader).extracts;
  const allEdits = [...edits, ...importEdits, ...(await assets.ownEdits())];
  return {
    ...names,
    ...finalText(sheet, allEdits, keepsCharset),
    imports,
    hasLayers: found.hasLayers || imports.some(({ conditions }) => conditions?.layer !== undefined),
    namespaces: found.namespaces.map(({ start, end }) =>
      sheet.css.slice(start, end).replace(/\s+/g, ' ').trim(),
    ),
  };
}

function extractedSheet(loader: Loader, resolved: ResolvedSheet): ExtractedSheet {
  const { imports, composed, ...rest } = resolved;
  const requestOf = (route: Route): string => requestFrom(loader, route.injected);
  return {
    ...rest,
    key: sheetKey(loader),
    imports: imports.map(({ route, ...part }) =>
      route ? { ...part, request: requestOf(route) } : part,
    ),
    composes: composed.map(requestOf),
  };
}

function sheetCode(sheet: Stylesheet, resolved: ResolvedSheet, taker: Taker): SheetCode {
  const { loader, settings } = sheet;
  const { text, map, composed, namedExport } = resolved;
  const prelude = new Prelude(loader, (typeof taker === 'string' ? settings : taker).esModule);
  const locals: Locals | undefined =
    taker === 'importer'
      ? undefined
      : resolved.locals?.map(([name, value]) => [name, textExpression(prelude, value)]);
  if (!text) {
    const requests = composed.map(({ plain }) => plain);
    return { prelude: prelude.code + requireAll(loader, requests), locals, namedExport };
  }
  const parts = { ...resolved, map: undefined, ...cssExpressions(prelude, text, map) };
  const list = listExpression(sheet, prelude, parts, taker);
  return { prelude: prelude.code, list, locals, namedExport };
}

async function compile(
  loader: Loader,
  readOptions: OptionsReader,
  input: Buffer | string,
  map: IncomingMap,
  meta: ClassMapMeta | undefined,
): Promise<[string, (FusedMeta & ExtractionMeta & OrderingMeta)?]> {
  const purpose = purposeOf(loader);
  const settings = settingsFor(loader, readOptions(loader), meta?.xClassMap !== undefined);
  if (purpose === 'part') settings.onlyLocals = false;

  const sheet = new Stylesheet(loader, settings, decodeStylesheet(loader, input), map);
  const module = meta?.xClassMap ? moduleFromClassMap(sheet, meta.xClassMap) : defineModule(sheet);
  if (purpose === 'describe') return [answerModule(await describe(sheet, module))];
  sheet.warnOfProblems();

  const resolved = await resolveSheet(sheet, module);
  if (isExtractedDirectly(loader))
    return ['', { xExtracted: extractedSheet(loader, resolved), xPlaceSheets: placeSheets }];

  const injection = fusedInjection(loader);
  const taker = injection ?? (purpose === 'part' ? 'importer' : 'other');
  const code = sheetCode(sheet, resolved, taker);
  if (code.locals && !injection)
    recordExportedNames(loader, { named: code.namedExport, asDefault: code.list === undefined });
  return injection
    ? ['', { xSheet: code }]
    : [
        generateModule(
          code,
          settings.esModule,
          taker === 'importer' ? 'array' : settings.exportType,
        ),
      ];
}

export function runCssLoader(
  loader: Loader,
  readOptions: OptionsReader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: object,
): void {
  const callback = loader.async() as (
    error: Error | null,
    code?: string | Buffer,
    map?: IncomingMap,
    meta?: object,
  ) => void;
  if (isBeingProbed(loader) || stepAsideForBuiltInCss(loader, '@x/css-loader'))
    return callback(null, input, map, meta);
  compile(loader, readOptions, input, map, meta).then(
    ([code, handed]) => callback(null, code, mapForGeneratedCode(loader), handed),
    callback,
  );
}
