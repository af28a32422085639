import { createHash } from 'node:crypto';
import { rootOf, type Loader } from '@x/loader-kit/context';
import { relativeRequest } from '@x/loader-kit/paths';

const relativeChains = new Map<string, string>();

/**
 * Names a sheet by its file and the loaders that made its CSS, whatever stands in front of them, so a page holds it once.
 * In development it ends with the path, as a named module id does.
 */
export function sheetKey(loader: Loader): string {
  const root = rootOf(loader);
  const chain = loader.loaders.slice(loader.loaderIndex).map(({ request }) => request).join('!');
  const cacheKey = `${root}\n${chain}`;
  if (!relativeChains.has(cacheKey)) relativeChains.set(cacheKey, relativeRequest(root, chain));
  const resource = relativeRequest(root, loader.resource);
  const hash = createHash('sha1').update(`${relativeChains.get(cacheKey)}!${resource}`).digest('base64url').slice(0, 8);
  return loader.mode === 'development' ? `${hash}!${resource.replaceAll('\0', '')}` : hash;
}
