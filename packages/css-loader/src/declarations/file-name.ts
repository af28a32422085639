// TypeScript finds the types of `./a.css` in `a.css.d.ts`, by trying extensions. In an ES module
// under `nodenext` it tries none, as Node does, and looks only for `a.d.css.ts`.
import path from 'node:path';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import { manifestsAbove } from '../read/package';

const nodeResolution = /^node(?:1[68]|2\d|next)$/i;

function compilerOptionsAt(loader: Loader) {
  const { getTsconfig } = require('get-tsconfig') as typeof import('get-tsconfig');
  const cache = oncePerCompilation(loader, compilerOptionsAt, () => new Map());
  try {
    const found = getTsconfig(path.dirname(loader.resourcePath), 'tsconfig.json', cache);
    return found?.config.compilerOptions;
  } catch {
    // `tsc` reports a config that cannot be read.
    return undefined;
  }
}

export function isResolvedAsByNode(loader: Loader): boolean {
  if (manifestsAbove(loader)[0]?.type !== 'module') return false;
  const { module, moduleResolution = module } = compilerOptionsAt(loader) ?? {};
  return nodeResolution.test(moduleResolution ?? '');
}
