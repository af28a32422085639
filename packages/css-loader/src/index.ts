import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { cssRole } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';
import { readOptions } from './options';
import { runCssLoader } from './pipeline/run';

/** Lets an inner loader read the options of another file's rule as that rule's loader would. */
export { readOptions };
export { schema } from './options';
export type {
  CssLoaderOptions,
  CssLoaderOptions as Options,
  ModuleJson,
  ModulesOptions,
} from './options';
export const raw = true;
export const handOver: string = cssRole;

export default function cssLoader(
  this: Loader,
  input: Buffer | string,
  map?: IncomingMap,
  meta?: object,
): void {
  runCssLoader(this, readOptions, input, map, meta);
}
