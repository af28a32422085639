// Loaders run from last to first. A style loader that is listed after the CSS loader therefore
// runs before it, and gives it JavaScript in place of CSS.
import { diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Loader } from '@x/loader-kit/host/context';

const styleLoaderFile =
  /[\\/]((?:vue-)?style-loader|(?:mini-css-)?extract-plugin)(?:-\d+)?[\\/](?:dist[\\/])?\w+\.js$/;

/** Warns if a style loader has run before this one, and says whether it did. */
export function warnOfLoaderOrder(loader: Loader): boolean {
  const earlier = loader.loaders.slice(loader.loaderIndex + 1);
  const name = earlier.map(({ path }) => styleLoaderFile.exec(path)?.[1]).find(Boolean);
  if (!name) return false;
  const message =
    `The CSS loader got JavaScript from ${name}, and not CSS. ` +
    `Loaders run from last to first, so list ${name} before the CSS loader in "use". ` +
    'If it stands there already, two rules match this file: remove one.';
  loader.emitWarning(diagnostic(loader, { file: loader.resourcePath }, message));
  return true;
}
