import type { Loader } from '../host/context';

interface CssLoaderOptions {
  url?: boolean | { filter?: (url: string, file: string) => boolean };
}

// Nested and renamed copies have other folders around them, so only the last name counts.
const loaderNamed = (name: string): RegExp =>
  new RegExp(`[\\\\/](?:${name})[\\\\/](?!(?:.*[\\\\/])?node_modules[\\\\/])`);
const cssLoader = loaderNamed('css-loader');
const rebasingLoader = loaderNamed('resolve-url-loader');
const textLoader = loaderNamed('file-loader|raw-loader');

/**
 * Tells which urls a later step will resolve from the entry's folder, or nothing if none will.
 * Any other url is an address for the browser, and must stay as it is.
 */
export function urlReader(loader: Loader): ((url: string) => boolean) | undefined {
  const later = loader.loaders.slice(0, loader.loaderIndex);
  if (later.some(({ path }) => rebasingLoader.test(path))) return undefined;
  const css = later.findLast(({ path }) => cssLoader.test(path));
  if (!css)
    return loader._module?.type?.startsWith('asset') ||
      later.some(({ path }) => textLoader.test(path))
      ? undefined
      : () => true;

  const options = css.options as CssLoaderOptions | string | undefined;
  if (typeof options === 'string')
    return /(?:^|&)(?:-url(?:&|$)|url=false)|"url":\s*false/.test(options) ? undefined : () => true;
  const url = options?.url ?? true;
  if (url === false) return undefined;
  return (value) => url === true || (url.filter?.(value, loader.resourcePath) ?? true);
}
