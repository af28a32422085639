// `css-loader/dist/utils.js`. Configs take the default naming from it, for their `getLocalIdent`.
import type { Loader } from '@x/loader-kit/host/context';
import { templateFiller } from '../modules/class-names';
import type { LocalIdentOptions } from '../options';

/** `[local]` is left for the caller to fill in. */
export function defaultGetLocalIdent(
  loader: Loader,
  template: string,
  local: string,
  options: LocalIdentOptions,
): string {
  return templateFiller(loader, template, options)(local);
}
