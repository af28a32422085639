import { isBuiltin } from 'node:module';
import type { Loader } from '@x/loader-kit/host/context';
import { escapeRequestPath, fileOfResolved, isAbsolutePath } from '@x/loader-kit/common/paths';
import { isObject } from '@x/loader-kit/common/schema';

/** Finds an entry's path with the user's `resolve` settings. `false` is a module that those settings turn off. */
export type Resolve = (path: string) => Promise<string | false | undefined>;

export interface Resolvers {
  file: Resolve;
  folder: Resolve;
}

/** A path as part of a request. A leading `#` stays, since it names a package's own import. */
export function escapePath(path: string): string {
  return path[0] + escapeRequestPath(path.slice(1)).replaceAll('!', '\0!');
}

/** The character, if any, that keeps the host from asking for `path`. Left to itself, it would look for a part of the path. */
export function unrequestable(loader: Loader, path: string): string | undefined {
  if (path.includes('?')) return '?';
  const host = loader._compiler?.webpack;
  const canEscape =
    !host ||
    (!('rspackVersion' in host) &&
      host.version.localeCompare('5.114', 'en', { numeric: true }) >= 0);
  return path.includes('!') && !canEscape ? '!' : undefined;
}

export function isRelative(path: string): boolean {
  return /^\.\.?(?:\/|$)/.test(path);
}

export function createResolvers(
  loader: Loader,
  from: string,
  dependencyType: 'esm' | 'commonjs',
): Resolvers {
  const resolverWith = (options: Parameters<Loader['getResolve']>[0]): Resolve => {
    const resolve = loader.getResolve({ dependencyType, ...options });
    return (path) =>
      resolve(from, escapePath(path)).then(
        (found) => found && fileOfResolved(found),
        () => undefined,
      );
  };
  // A package's `exports` name files and never folders, so a glob reads the package as it lies on disk.
  return {
    file: resolverWith({}),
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

/** True for what the resolver cannot find, yet the host may supply. The host then has the last word. */
export function mayBeExternal(loader: Loader, path: string): boolean {
  if (isRelative(path) || isAbsolutePath(path)) return false;
  return (
    isBuiltin(path) ||
    /^[a-z][a-z\d+.-]+:/i.test(path) ||
    mayList(loader._compiler?.options?.externals, path)
  );
}
