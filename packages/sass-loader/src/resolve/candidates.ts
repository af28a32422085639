// The file names that Sass tries for a path, in its order.
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import { Files, unwatched } from '@x/loader-kit/compilers/files';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';

export const sassExtension = /\.(?:s[ac]ss|css)$/;

/** `a/b` gives `a/_b`. */
export function asPartial(request: string): string {
  const start = Math.max(request.lastIndexOf('/'), request.lastIndexOf('\\')) + 1;
  return `${request.slice(0, start)}_${request.slice(start)}`;
}

/** The files of the first group of endings that has any. Within a group, none is preferred. */
function withEndings(files: Files, base: string, groups: string[][]): string[] | undefined {
  const partial = asPartial(base);
  for (const endings of groups) {
    const candidates = endings.flatMap((ending) => [partial + ending, base + ending]);
    const found = candidates.filter((file) => files.isFile(file));
    if (found.length > 0) return found;
  }
  return undefined;
}

/**
 * Sass's rules for a path: import-only files, partials, extensions and index files.
 * More than one result means that the request is ambiguous.
 */
export function findOnDisk(files: Files, base: string, fromImport: boolean): string[] | undefined {
  const given = sassExtension.exec(base)?.[0];
  const usual = given ? [[given]] : [['.sass', '.scss'], ['.css']];
  const importOnly = usual.map((endings) => endings.map((ending) => `.import${ending}`));
  const groups = fromImport ? [...importOnly, ...usual] : usual;
  if (given) return withEndings(files, base.slice(0, -given.length), groups);
  return withEndings(files, base, groups) ?? withEndings(files, path.join(base, 'index'), groups);
}

/**
 * For a path inside a package. Nobody adds a rival to a file there, so its other
 * spellings are not watched, and one answer serves all entries.
 */
export function findInPackage(
  loader: Loader,
  base: string,
  fromImport: boolean,
): string[] | undefined {
  const answers = oncePerCompilation(
    loader,
    findInPackage,
    () => new Map<string, string[] | undefined>(),
  );
  const find = (): string[] | undefined =>
    findOnDisk(new Files(loader, unwatched), base, fromImport);
  return remember(answers, `${fromImport} ${base}`, find);
}
