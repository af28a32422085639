import { stepAsideForBuiltInCss } from '@x/loader-kit/host/built-in-css';
import type { ClassMapMeta } from '@x/loader-kit/hand-over/class-map';
import type { Loader } from '@x/loader-kit/host/context';
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import {
  fusedInjection,
  isBeingProbed,
  type FusedMeta,
  type SheetCode,
} from '@x/loader-kit/hand-over/sheet';
import { mapForGeneratedCode } from '@x/loader-kit/common/module-code';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { Assets } from '../resolve/urls';
import { cssExpressions } from '../generate/css-text';
import { generateModule, listExpression, requireAll, type Taker } from '../generate/module';
import { bundleImports } from '../resolve/imports';
import { answerModule, purposeOf } from '../links/inner-requests';
import { defineModule, moduleFromClassMap, type LocalModule } from '../modules/definitions';
import { linkModule } from '../links/link-module';
import { describe } from '../links/linked-files';
import type { CssLoaderOptions } from '../options';
import { Prelude } from '../generate/prelude';
import { settingsFor } from '../read/settings';
import { Stylesheet } from '../read/stylesheet';

export type OptionsReader = (loader: Pick<Loader, 'query'>) => CssLoaderOptions;

async function resolveSheet(
  sheet: Stylesheet,
  module: LocalModule,
  taker: Taker,
): Promise<SheetCode> {
  const { loader, settings } = sheet;
  const prelude = new Prelude(loader, (typeof taker === 'string' ? settings : taker).esModule);
  const assets = new Assets(sheet, prelude);
  const linked = settings.mode && (await linkModule(sheet, module, assets));
  const { locals, edits = [], routes: composed = [] } = linked ?? {};
  const { namedExport } = settings;
  if (settings.onlyLocals)
    return {
      prelude:
        prelude.code +
        requireAll(
          loader,
          composed.map(({ plain }) => plain),
        ),
      locals,
      namedExport,
    };

  const { imports, edits: importEdits } = await bundleImports(sheet, edits);
  const text = cssExpressions(
    sheet,
    prelude,
    [...edits, ...importEdits, ...(await assets.ownEdits())],
    imports.length + composed.length > 0,
  );
  const list = listExpression(sheet, prelude, { ...text, imports, composed }, taker);
  return {
    prelude: prelude.code,
    list,
    locals: taker === 'importer' ? undefined : locals,
    namedExport,
  };
}

async function compile(
  loader: Loader,
  readOptions: OptionsReader,
  input: Buffer | string,
  map: IncomingMap,
  meta: ClassMapMeta | undefined,
): Promise<[string, FusedMeta?]> {
  const purpose = purposeOf(loader);
  const settings = settingsFor(loader, readOptions(loader), meta?.xClassMap !== undefined);
  if (purpose === 'part') settings.onlyLocals = false;

  const sheet = new Stylesheet(loader, settings, decodeStylesheet(loader, input), map);
  const module = meta?.xClassMap ? moduleFromClassMap(sheet, meta.xClassMap) : defineModule(sheet);
  if (purpose === 'describe') return [answerModule(await describe(sheet, module))];
  sheet.warnOfProblems();

  const injection = fusedInjection(loader);
  const taker = injection ?? (purpose === 'part' ? 'importer' : 'other');
  const code = await resolveSheet(sheet, module, taker);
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
