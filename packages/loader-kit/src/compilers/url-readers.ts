import { cssRole } from '../hand-over/sheet';
import { moduleTypeOf } from '../host/build';
import type { Loader } from '../host/context';

type UrlFilter = (url: string, file: string) => boolean;
type LaterLoader = Loader['loaders'][number];

interface CssLoaderOptions {
  /** A bare function is the form of css-loader 5. */
  url?: boolean | UrlFilter | { filter?: UrlFilter };
}

/** Nested and renamed copies have other folders around them, so only the last package counts. */
function loaderNamed(name: string): RegExp {
  return new RegExp(`[\\\\/](?:${name})[\\\\/](?!(?:.*[\\\\/])?node_modules[\\\\/])`);
}

const cssLoader = loaderNamed('css-loader');
const rebasingLoader = loaderNamed('resolve-url-loader');
const textLoader = loaderNamed('file-loader|raw-loader');
const urlsOffInQuery = /(?:^|&)(?:-url(?:&|$)|url=false)|"url":\s*false/;
export const everyUrl = (): boolean => true;

/** Ours is known by what it exports, under any name. The usual one is known by its folder. */
function isCssLoader({ normal, path }: LaterLoader): boolean {
  const role = (normal as { handOver?: string } | undefined)?.handOver;
  return role === cssRole || cssLoader.test(path);
}

/** The CSS loader that will read this loader's output, if there is one. */
export function cssLoaderAfter(loader: Loader): LaterLoader | undefined {
  return loader.loaders.slice(0, loader.loaderIndex).findLast(isCssLoader);
}

/**
 * Tells which urls a later step will resolve from the entry's folder, or nothing if none will.
 * Any other url is an address for the browser, and must stay as it is.
 */
export function urlReader(loader: Loader): ((url: string) => boolean) | undefined {
  const later = loader.loaders.slice(0, loader.loaderIndex);
  if (later.some(({ path }) => rebasingLoader.test(path))) return undefined;

  const css = cssLoaderAfter(loader);
  if (!css) {
    const isAsset = moduleTypeOf(loader)?.startsWith('asset');
    const staysText = isAsset || later.some(({ path }) => textLoader.test(path));
    return staysText ? undefined : everyUrl;
  }

  const options = css.options as CssLoaderOptions | string | undefined;
  if (typeof options === 'string') return urlsOffInQuery.test(options) ? undefined : everyUrl;
  const option = options?.url ?? true;
  if (typeof option === 'boolean') return option ? everyUrl : undefined;
  const filter = typeof option === 'function' ? option : option.filter;
  return filter ? (url) => filter(url, loader.resourcePath) : everyUrl;
}
