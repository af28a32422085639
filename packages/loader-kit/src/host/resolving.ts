// Access to the host's resolver beyond what the loader API offers.
import type { Compilation } from 'webpack';
import { compilationOf, hostOptionsOf, isRspack, resolveOptionsOf } from './build';
import type { Loader } from './context';

export type WebpackResolver = ReturnType<Compilation['resolverFactory']['get']>;

/**
 * The resolver behind `getResolve`, for the module's own rule. Unlike `getResolve`, it tells which
 * paths an answer depends on, so one answer can serve many modules. Only webpack has it.
 */
export function webpackResolverOf(loader: Loader): WebpackResolver | undefined {
  if (isRspack(loader)) return undefined;
  return compilationOf(loader)?.resolverFactory?.get('normal', resolveOptionsOf(loader));
}

/** False under `resolve.symlinks: false`, where a file keeps the path that it was reached by. */
export function followsLinks(loader: Loader): boolean {
  const ofRule = resolveOptionsOf(loader)?.symlinks;
  return (ofRule ?? hostOptionsOf(loader).resolve?.symlinks) !== false;
}
