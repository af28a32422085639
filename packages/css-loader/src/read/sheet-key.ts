import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { relativeRequest } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';

/** Two FNV-style lanes, 52 bits in all. `node:crypto` takes longer to set up than this to run. */
function shortHash(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ text.charCodeAt(index), 0x85ebca6b);
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}

const chainHashes = new Map<string, string>();

/** The hosts escape a `#` in a path in different ways, and not everywhere. */
function portable(root: string, request: string): string {
  return relativeRequest(root, request.replace(/\0|\u200b(?=#)/g, ''));
}

/**
 * Names a sheet by its file and the loaders that made its CSS, whatever stands in front of them,
 * so that a page holds it once. In development it ends with the path, as a named module id does.
 */
export function keyFor(loader: Loader, chain: string[], resource: string): string {
  const root = rootOf(loader);
  const loaders = chain.join('!');
  const hashLoaders = (): string => shortHash(portable(root, loaders));
  const file = portable(root, resource);
  const hash = shortHash(remember(chainHashes, `${root}\n${loaders}`, hashLoaders) + file);
  return loader.mode === 'development' ? `${hash}!${file}` : hash;
}

/** The key of the sheet that is being built. */
export function sheetKey(loader: Loader): string {
  const chain = loader.loaders.slice(loader.loaderIndex).map(({ request }) => request);
  return keyFor(loader, chain, loader.resource);
}
