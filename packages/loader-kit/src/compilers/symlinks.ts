// pnpm and workspaces put links into node_modules. Compilers take a link for a folder, and so look
// for a package's dependencies beside the link, where they are missing or of another version.
import path from 'node:path';
import { ancestors } from '../common/paths';
import { remember } from '../common/remember';
import type { Job } from './job';

function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The folders above `folder`, itself included, that are not above the entry. The nearest first. */
export function foreignAncestors({ entry }: Job, folder: string): string[] {
  const belowRoot = ancestors(path.resolve(folder)).slice(0, -1);
  return belowRoot.filter((ancestor) => !isInside(ancestor, entry.file));
}

/**
 * The compiler's search paths, first to last, as a file in `folder` sees them. Where a path is a
 * `node_modules`, a package's own dependencies come before it, as they do in Node and webpack.
 */
export function withOwnPackages(job: Job, folder: string, paths: string[]): string[] {
  return paths.flatMap((searchPath) => {
    if (path.basename(searchPath) !== 'node_modules') return searchPath;
    const nearer = foreignAncestors(job, folder)
      .filter((ancestor) => !isInside(ancestor, path.resolve(searchPath)))
      .filter((ancestor) => path.basename(ancestor) !== 'node_modules')
      .map((ancestor) => path.join(ancestor, 'node_modules'));
    return [...nearer, searchPath];
  });
}

/** True if `file`, found from `folder`, lies in a `node_modules` that `folder` is not in. */
export function entersPackages(folder: string, file: string): boolean {
  const way = isInside(folder, file) ? file.slice(folder.length) : path.relative(folder, file);
  return /(?:^|[\\/])node_modules[\\/]/.test(way);
}

const importNames = new WeakMap<Job, Map<string, string>>();

/**
 * The path to give a compiler, which tells files apart by their paths. A file that is reached
 * through a link and also directly keeps the path that it had first.
 *
 * `followsLinks` is false for a plain relative import: the file then stays where the link puts it,
 * and finds its neighbours there, as it does with the compiler alone.
 */
export function nameOfImport(job: Job, file: string, followsLinks: boolean): string {
  const names = remember(importNames, job, () => new Map([[job.entry.file, job.entry.file]]));
  const real = job.files.followLinks(file);
  const first = remember(names, real, () => (followsLinks ? real : file));
  return followsLinks || first === real ? first : file;
}
