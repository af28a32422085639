import { stepAsideForBuiltInCss } from '@x/loader-kit/host/built-in-css';
import type { Loader } from '@x/loader-kit/host/context';
import {
  isBeingProbed,
  isOurCssLoader,
  type FusedData,
  type FusedMeta,
} from '@x/loader-kit/hand-over/sheet';
import { mapForGeneratedCode } from '@x/loader-kit/common/module-code';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { fusedModule, injectionOf, pitchedModule } from './generate/module';
import { readOptions } from './options';

export { schema } from './options';
export type { StyleLoaderOptions, StyleLoaderOptions as Options } from './options';

export function pitch(
  this: Loader,
  remainingRequest: string,
  _previousRequest: string,
  data: object,
): string | undefined {
  if (isBeingProbed(this) || stepAsideForBuiltInCss(this, '@x/style-loader')) return undefined;
  const options = readOptions(this);
  if (options.injectType === 'linkTag' || !isOurCssLoader(this.loaders[this.loaderIndex + 1]))
    return pitchedModule(this, options, remainingRequest);
  (data as FusedData).xInjection = injectionOf(options);
  return undefined;
}

/** Runs only if `pitch` gave nothing. */
export default function styleLoader(
  this: Loader,
  source: string,
  map?: IncomingMap,
  meta?: object,
): void {
  const sheet = (meta as FusedMeta | undefined)?.xSheet;
  if (sheet)
    this.callback(
      null,
      fusedModule(this, readOptions(this), sheet),
      mapForGeneratedCode(this) as IncomingMap as string,
    );
  else this.callback(null, source, map as string);
}
