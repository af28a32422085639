import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { relativeRequest } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';

/** Two FNV-style lanes, 52 bits in all. For a path, `node:crypto` takes longer to set up than this takes to run. */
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

/**
 * Names a sheet by its file and the loaders that made its CSS, whatever stands in front of them, so a page holds it once.
 * In development it ends with the path, as a named module id does.
 */
export function sheetKey(loader: Loader): string {
  const root = rootOf(loader);
  const chain = loader.loaders
    .slice(loader.loaderIndex)
    .map(({ request }) => request)
    .join('!');
  const chainHash = remember(chainHashes, `${root}\n${chain}`, () =>
    shortHash(relativeRequest(root, chain)),
  );
  const resource = relativeRequest(root, loader.resource);
  const hash = shortHash(chainHash + resource);
  return loader.mode === 'development' ? `${hash}!${resource.replaceAll('\0', '')}` : hash;
}
