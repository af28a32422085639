// Stylus's own search for an import, done again here. Stylus takes every folder for a glob, which
// is slow and fails on brackets, and it does not tell what it looked for.
import path from 'node:path';
import type { Files } from '@x/loader-kit/compilers/files';
import { parseGlob } from '@x/loader-kit/compilers/globs';
import { remember } from '@x/loader-kit/common/remember';
import type { Stylus } from '../run/stylus-api';

export interface Scope {
  stylus: Stylus;
  files: Files;
  /** The entry, which Stylus never imports. */
  entry?: string;
  /** The importing file, which its own glob does not match. */
  importer?: string;
}

// `Files` gives the same list for a glob throughout a compilation.
const orders = new WeakMap<string[], Map<Stylus, string[]>>();

/** Some versions of Stylus sort matches by locale and others by code point, so Stylus is asked. */
function matchesInOrder({ stylus, files }: Scope, folder: string, pattern: string): string[] {
  const matches = files.match(folder, pattern);
  if (matches.length < 2) return matches;
  const byVersion = remember(orders, matches, () => new Map<Stylus, string[]>());
  return remember(byVersion, stylus, () => {
    const literalFolder = folder.replace(/[*?[(]/g, '[$&]');
    const found = stylus.utils.find(path.join(literalFolder, pattern), []) ?? [];
    const ranks = new Map(found.map((file, rank) => [path.resolve(file), rank]));
    const rankOf = (file: string): number => ranks.get(file) ?? found.length;
    return matches.toSorted((a, b) => rankOf(a) - rankOf(b));
  });
}

/** `folders` are in the order to search. */
function search(scope: Scope, name: string, folders: string[]): string[] | undefined {
  const glob = parseGlob(name);
  const mayBeFile = !name.includes('*');
  for (const folder of path.isAbsolute(name) ? ['', ...folders] : folders) {
    const file = path.join(folder, name);
    if (mayBeFile && file !== scope.entry && scope.files.isFile(file)) return [file];
    if (!glob) continue;
    const matches = matchesInOrder(scope, path.join(folder, glob.base), glob.pattern);
    const others = matches.filter((match) => match !== scope.entry && match !== scope.importer);
    if (others.length > 0) return others;
  }
  return undefined;
}

/** Tries `a.styl`, then `a/index.styl`, then `a/a.styl`, each in every folder. */
export function searchFolders(
  scope: Scope,
  request: string,
  folders: string[],
): string[] | undefined {
  const hasExtension = /\.(?:styl|css)$/i.test(request);
  return (
    search(scope, hasExtension ? request : `${request}.styl`, folders) ??
    search(scope, `${request}/index.styl`, folders) ??
    search(scope, `${request}/${path.basename(request, '.styl')}.styl`, folders)
  );
}

/** Looks in the `node_modules` right under each folder. Unlike Stylus, it skips a script `main`. */
export function searchPackages(
  scope: Scope,
  request: string,
  folders: string[],
): string[] | undefined {
  if (request.includes('node_modules') || parseGlob(request)) return undefined;
  for (const name of [`node_modules/${request}`, `node_modules/${request}.styl`]) {
    const [manifest] = search(scope, `${name}/package.json`, folders) ?? [];
    if (!manifest) continue;
    const { main } = JSON.parse(scope.files.read(manifest).text) as { main?: string };
    if (!main) return searchFolders(scope, name, folders);
    return main.endsWith('.styl') ? search(scope, `${name}/${main}`, folders) : undefined;
  }
  return undefined;
}
