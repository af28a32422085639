import { isBuiltin } from 'node:module';
import { escapeRequestPath, fileOfResolved } from '@x/loader-kit/common/paths';
import { isAbsolutePath, relativePath } from '@x/loader-kit/common/paths';
import { isObject } from '@x/loader-kit/common/schema';
import { hostOptionsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { canEscapeExclamationMark } from '@x/loader-kit/host/inline-requests';

/** Finds a path with the user's `resolve` settings. `false` is a module that they turn off. */
export type Resolve = (path: string) => Promise<string | false | undefined>;

export interface Resolvers {
  file: Resolve;
  folder: Resolve;
}

/** A path as part of a request. A leading `#` stays, since it names a package's own import. */
export function escapePath(path: string): string {
  return path[0] + escapeRequestPath(path.slice(1)).replaceAll('!', '\0!');
}

/** The character, if any, at which the host would cut `path` short. */
export function unrequestable(loader: Loader, path: string): string | undefined {
  if (path.includes('?')) return '?';
  return path.includes('!') && !canEscapeExclamationMark(loader) ? '!' : undefined;
}

export function isRelative(path: string): boolean {
  return /^\.\.?(?:\/|$)/.test(path);
}

/** The way from `folder` to `file`, which starts with a dot unless it is on another drive. */
export function requestFrom(folder: string, file: string): string {
  const relative = relativePath(folder, file);
  return isRelative(relative) || isAbsolutePath(relative) ? relative : `./${relative}`;
}

export function createResolvers(
  loader: Loader,
  from: string,
  dependencyType: 'esm' | 'commonjs',
): Resolvers {
  const resolverWith = (options: Parameters<Loader['getResolve']>[0]): Resolve => {
    const resolve = loader.getResolve({ dependencyType, ...options });
    return async (path) => {
      const found = await resolve(from, escapePath(path)).catch(() => undefined);
      return found && fileOfResolved(found);
    };
  };
  return {
    file: resolverWith({}),
    // A package's `exports` never name a folder, so a glob reads the package as it lies on disk.
    folder: resolverWith({ resolveToContext: true, exportsFields: [] }),
  };
}

/** Whether webpack's `externals` option could name `path`. Only the host can ask a function. */
function mayList(externals: unknown, path: string): boolean {
  if (Array.isArray(externals)) return externals.some((item) => mayList(item, path));
  if (externals instanceof RegExp) return path.search(externals) >= 0;
  if (isObject(externals)) return Object.hasOwn(externals, path) || 'byLayer' in externals;
  return typeof externals === 'function' || externals === path;
}

/** True for what the resolver cannot find, yet the host may supply. The host then decides. */
export function mayBeExternal(loader: Loader, path: string): boolean {
  if (isRelative(path) || isAbsolutePath(path)) return false;
  const hasScheme = /^[a-z][a-z\d+.-]+:/i.test(path);
  return hasScheme || isBuiltin(path) || mayList(hostOptionsOf(loader).externals, path);
}
