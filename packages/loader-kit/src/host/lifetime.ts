import { isObject } from '../common/schema';
import { rootCompilerOf } from './build';
import type { Loader } from './context';

/** True for a build that is neither watched nor cached on disk. False where the host hides it. */
export function isOneOffBuild(loader: Loader): boolean {
  const compiler = rootCompilerOf(loader);
  if (compiler?.watchMode !== false) return false;
  // Rspack has had its cache on disk under both names.
  const experiments = compiler.options.experiments as { cache?: unknown } | undefined;
  const caches = [compiler.options.cache, experiments?.cache];
  return !caches.some((cache) => isObject(cache) && cache.type !== 'memory');
}
