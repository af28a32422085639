import type { Schema } from '@x/loader-kit/common/schema';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { cssRole } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';
import { pairedReader } from '@x/loader-kit/majors/pairing';
import { translatingStandIns, type Reader } from '@x/loader-kit/majors/table';
import { table } from './majors/table';
import { readOptions as readCurrentOptions, type CssLoaderOptions } from './options';
import { runCssLoader } from './pipeline/run';
import type { CoreOptions } from './read/settings';

export { schema } from './options';
export type {
  CssLoaderOptions,
  CssLoaderOptions as Options,
  ModuleJson,
  ModulesOptions,
} from './options';
export const raw = true;
export const handOver: string = cssRole;

/** Lets an inner loader read the options of another file's rule as that rule's loader would. */
export const readOptions: Reader<CssLoaderOptions> = pairedReader<CoreOptions>(
  table,
  readCurrentOptions,
);

export default function cssLoader(
  this: Loader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: object,
): void {
  runCssLoader(this, readOptions, input, map, meta);
}

type StandIn = typeof cssLoader & {
  raw: true;
  handOver: string;
  schema: Schema;
  readOptions: Reader<CssLoaderOptions>;
};

/** The loader module that acts as `css-loader` 5, 6 or 7. */
export const standInFor: (major: number) => StandIn = translatingStandIns(
  table,
  (readOptions, schema) => {
    const standIn: typeof cssLoader = function (input, map, meta) {
      runCssLoader(this, readOptions, input, map, meta);
    };
    return Object.assign(standIn, { raw: true as const, handOver, schema, readOptions });
  },
);
