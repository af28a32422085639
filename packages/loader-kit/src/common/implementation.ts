import { createRequire } from 'node:module';
import path from 'node:path';
import type { Loader } from '../host/context';
import { rootOf } from '../host/context';
import { Diagnostic } from './diagnostics';
import { isAbsolutePath } from './paths';
import { remember } from './remember';

/** Looks from the user's project, then from this package, where a strict layout links its peers. */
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

function firstInstalled(root: string, owner: string, requests: string[]): string {
  for (const request of requests) {
    const file = findPackage(root, request);
    if (file) return file;
  }
  const [wanted] = requests;
  const isPath = wanted.startsWith('.') || isAbsolutePath(wanted);
  if (!isPath) throw missingPackage(owner, wanted);
  throw new Diagnostic(
    `${owner}: the "implementation" option names ${wanted}, which does not exist. ` +
      'Correct the path.',
  );
}

const loaded = new Map<string, unknown>();

/**
 * Gives the `implementation` option (a module, a name or a path) or, without one, the first of
 * `usual` that is installed. `owner` is the loader's name, for the error.
 */
export function loadImplementation<Module>(
  loader: Loader,
  owner: string,
  option: Module | string | undefined,
  usual: string[],
): Module {
  if (option && typeof option !== 'string') return option;
  const root = rootOf(loader);
  const requests = option ? [option as string] : usual;
  const load = (): unknown => require(firstInstalled(root, owner, requests));
  return remember(loaded, `${root}\0${requests}`, load) as Module;
}
