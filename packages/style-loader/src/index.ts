import { mapForGeneratedCode } from '@x/loader-kit/common/module-code';
import type { Schema } from '@x/loader-kit/common/schema';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import {
  isBeingProbed,
  isOurCssLoader,
  type FusedData,
  type FusedMeta,
} from '@x/loader-kit/hand-over/sheet';
import { stepAsideForBuiltInCss } from '@x/loader-kit/host/built-in-css';
import type { Loader } from '@x/loader-kit/host/context';
import { pairedReader } from '@x/loader-kit/majors/pairing';
import { translatingStandIns, type Reader } from '@x/loader-kit/majors/table';
import { fusedModule, injectionOf, pitchedModule } from './generate/module';
import { table, tableForOwnName } from './majors/table';
import { readOptions as readCurrentOptions, type InjectOptions } from './options';

export { schema } from './options';
export type { StyleLoaderOptions, StyleLoaderOptions as Options } from './options';

type Pitch = (
  this: Loader,
  remaining: string,
  previous: string,
  data: object,
) => string | undefined;
type Main = (this: Loader, source: string, map?: IncomingMap, meta?: object) => void;

/** Writes the module at once, unless our CSS loader is next and will hand over its parts. */
function pitchWith(readOptions: Reader<InjectOptions>): Pitch {
  return function (remainingRequest, _previousRequest, data) {
    if (isBeingProbed(this) || stepAsideForBuiltInCss(this, '@x/style-loader')) return undefined;
    const options = readOptions(this);
    const next = this.loaders[this.loaderIndex + 1];
    const fuses = options.injectType !== 'linkTag' && isOurCssLoader(next);
    if (!fuses) return pitchedModule(this, options, remainingRequest);
    (data as FusedData).xInjection = injectionOf(options);
    return undefined;
  };
}

/** Runs only if the pitch gave nothing. */
function mainWith(readOptions: Reader<InjectOptions>): Main {
  return function (source, map, meta) {
    const sheet = (meta as FusedMeta | undefined)?.xSheet;
    if (!sheet) return this.callback(null, source, map as string);
    const { code, outline } = fusedModule(this, readOptions(this), sheet);
    const emptyMap = mapForGeneratedCode(this) as IncomingMap as string;
    this.callback(null, code, emptyMap, outline && { webpackAST: outline });
  };
}

const readOwnOptions = pairedReader(tableForOwnName, readCurrentOptions);
const styleLoader: Main = mainWith(readOwnOptions);

export default styleLoader;
export const pitch: Pitch = pitchWith(readOwnOptions);

type StandIn = Main & { pitch: Pitch; schema: Schema };

/** The loader module that acts as `style-loader` 2, 3 or 4. */
export const standInFor: (major: number) => StandIn = translatingStandIns(
  table,
  (readOptions, schema) =>
    Object.assign(mainWith(readOptions), { pitch: pitchWith(readOptions), schema }),
);
