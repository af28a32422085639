import type { Loader } from '@x/loader-kit/host/context';
import { isAbsolutePath, pathsLike, relativePath } from '@x/loader-kit/common/paths';
import { isRelative, type Resolve } from './resolve';

export interface GlobMatch {
  /** The glob's folder as it was written, and the rest of the way to the file. */
  path: string;
  file: string;
}

export function isGlob(path: string): boolean {
  return /[*?[{(\\]/.test(path);
}

async function findFolder(
  loader: Loader,
  from: string,
  written: string,
  resolveFolder: Resolve,
): Promise<string | undefined> {
  // Without its last slash, so that `@ui/` meets an alias for `@ui` alone.
  const request = written.length > 1 ? written.slice(0, -1) : `${written}.`;
  const folder = await resolveFolder(request);
  if (!folder && isRelative(request))
    loader.addMissingDependency(pathsLike(from).resolve(from, request));
  return folder ? pathsLike(folder).resolve(folder) : undefined;
}

/** Installed packages and hidden files, unless the pattern names them, and the build's own output, which would join the next build. */
function ignoredIn(loader: Loader, folder: string, pattern: string): string[] {
  const { escapePath } = require('tinyglobby') as typeof import('tinyglobby');
  const ignored = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  // `*` passes over hidden files by itself, but `!(a)` does not.
  if (!/(?:^|[/{,(|])\./.test(pattern)) ignored.push('**/.*', '**/.*/**');
  const output = relativePath(folder, loader._compiler?.options?.output?.path ?? folder);
  const isInside = output !== '' && !isRelative(output) && !isAbsolutePath(output);
  return isInside ? [...ignored, `${escapePath(output)}/**`] : ignored;
}

/** The files that match, sorted, with their folder watched. Nothing, if there is no such folder. */
export async function expandGlob(
  loader: Loader,
  from: string,
  glob: string,
  resolveFolder: Resolve,
): Promise<GlobMatch[] | undefined> {
  const segments = glob.split('/');
  const firstWith = (magic: (segment: string) => boolean): number =>
    [...segments.slice(0, -1), '*'].findIndex(magic);
  // `[lang]` and `(shop)` are usual names for folders, so a real folder wins over reading its name as a pattern.
  for (
    let depth = firstWith((segment) => segment.includes('*'));
    depth >= firstWith(isGlob);
    depth--
  ) {
    const written = [...segments.slice(0, depth), ''].join('/').replace(/\\(.)/g, '$1');
    const folder = await findFolder(loader, from, written, resolveFolder);
    if (!folder) continue;
    loader.addContextDependency(folder);
    const pattern = segments.slice(depth).join('/');
    const { glob: find } = require('tinyglobby') as typeof import('tinyglobby');
    const names = await find(pattern, {
      cwd: folder,
      expandDirectories: false,
      ignore: ignoredIn(loader, folder, pattern),
    });
    return names.sort().map((name) => ({
      path: (written || './') + name,
      file: pathsLike(folder).join(folder, name),
    }));
  }
  return undefined;
}

function excluder(pattern: string | RegExp): (path: string) => boolean {
  // Unlike `test`, `search` keeps no state in a global RegExp.
  if (typeof pattern !== 'string') return (path) => path.search(pattern) >= 0;
  const picomatch = require('picomatch') as typeof import('picomatch');
  const glob = pattern.replace(/^\.\//, '');
  const isMatch = picomatch(glob, { dot: true, posix: true, basename: !pattern.includes('/') });
  // `**` does not match `..` or the root by itself.
  const start = glob.startsWith('**') ? /^(?:\.{0,2}\/)+/ : /^\.\//;
  return (path) => isMatch(path.replace(start, ''));
}

/** A pattern matches a path as it is written. One with no slash matches the file's name in any folder. */
export function exclusionTest(patterns: (string | RegExp)[]): (path: string) => boolean {
  const tests = patterns.map(excluder);
  return (path) => tests.some((test) => test(path));
}
