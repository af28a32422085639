import { createRequire } from 'node:module';
import path from 'node:path';
import type { Loader } from '../host/context';
import { rootOf } from '../host/context';
import { Diagnostic } from './diagnostics';
import { isAbsolutePath } from './paths';

/** Looks from the user's project first, then from this package, where a strict layout links its peers. */
export function findPackage(root: string, request: string): string | undefined {
  for (const from of [path.join(root, 'package.json'), __filename]) {
    try {
      return createRequire(from).resolve(request);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

export function missingPackage(owner: string, name: string): Diagnostic {
  return new Diagnostic(
    `${owner} needs "${name}", which is not installed. Install it: npm install --save-dev ${name}`,
  );
}

const loaded = new Map<string, unknown>();

/**
 * Gives the `implementation` option (a module, a name or a path) or, without one, the first of `usual` that is installed.
 * `owner` is the loader's name, for the error.
 */
export function loadImplementation<Module>(
  loader: Loader,
  owner: string,
  option: Module | string | undefined,
  usual: string[],
): Module {
  if (option && typeof option !== 'string') return option;
  const requests = option ? [option as string] : usual;
  const key = `${rootOf(loader)}\0${requests}`;
  if (!loaded.has(key)) {
    let file: string | undefined;
    for (const request of requests) file ??= findPackage(rootOf(loader), request);
    if (!file) {
      if (!requests[0].startsWith('.') && !isAbsolutePath(requests[0]))
        throw missingPackage(owner, requests[0]);
      throw new Diagnostic(
        `${owner}: the "implementation" option names ${requests[0]}, which does not exist. Correct the path.`,
      );
    }
    loaded.set(key, require(file));
  }
  return loaded.get(key) as Module;
}
