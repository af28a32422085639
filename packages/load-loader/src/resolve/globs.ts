import { isAbsolutePath, pathsLike, relativePath } from '@x/loader-kit/common/paths';
import { hostOptionsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { isRelative, type Resolve } from './resolvers';

export interface GlobMatch {
  /** The glob's folder as it was written, and the rest of the way to the file. */
  path: string;
  file: string;
}

const namesHiddenFile = /(?:^|[/{,(|])\./;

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
  if (folder) return pathsLike(folder).resolve(folder);
  if (isRelative(request)) loader.addMissingDependency(pathsLike(from).resolve(from, request));
  return undefined;
}

/** Installed packages and hidden files, unless the pattern names them, and the build's output. */
function ignoredIn(loader: Loader, folder: string, pattern: string): string[] {
  const { escapePath } = require('tinyglobby') as typeof import('tinyglobby');
  const ignored = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  // `*` passes over hidden files by itself, but `!(a)` does not.
  if (!namesHiddenFile.test(pattern)) ignored.push('**/.*', '**/.*/**');
  const output = relativePath(folder, hostOptionsOf(loader).output?.path ?? folder);
  const holdsOutput = output !== '' && !isRelative(output) && !isAbsolutePath(output);
  if (holdsOutput) ignored.push(`${escapePath(output)}/**`);
  return ignored;
}

async function findFiles(loader: Loader, folder: string, pattern: string): Promise<string[]> {
  const { glob } = require('tinyglobby') as typeof import('tinyglobby');
  loader.addContextDependency(folder);
  const ignore = ignoredIn(loader, folder, pattern);
  const names = await glob(pattern, { cwd: folder, expandDirectories: false, ignore });
  return names.sort();
}

/** How many segments come before the first that is a pattern, or before the file's name. */
function folderDepth(segments: string[], isPattern: (segment: string) => boolean): number {
  const index = segments.findIndex(isPattern);
  return index < 0 ? segments.length - 1 : index;
}

/** The files that match, sorted, with their folder watched. Nothing, if there is no such folder. */
export async function expandGlob(
  loader: Loader,
  from: string,
  glob: string,
  resolveFolder: Resolve,
): Promise<GlobMatch[] | undefined> {
  const segments = glob.split('/');
  // `[lang]` and `(shop)` are usual names for folders, yet read as patterns. So the longest
  // start of the glob that is a real folder is taken as one.
  const deepest = folderDepth(segments, (segment) => segment.includes('*'));
  const shallowest = folderDepth(segments, isGlob);
  for (let depth = deepest; depth >= shallowest; depth--) {
    const escaped = [...segments.slice(0, depth), ''].join('/');
    const written = escaped.replace(/\\(.)/g, '$1');
    const folder = await findFolder(loader, from, written, resolveFolder);
    if (!folder) continue;
    const names = await findFiles(loader, folder, segments.slice(depth).join('/'));
    return names.map((name) => ({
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

/** A pattern matches a path as written. One with no slash matches a file's name in any folder. */
export function exclusionTest(patterns: (string | RegExp)[]): (path: string) => boolean {
  const tests = patterns.map(excluder);
  return (path) => tests.some((test) => test(path));
}
