import path from 'node:path';
import type { Job } from './job';
import { withOwnPackages } from './links';
import { folders, spellingsOf } from './resolver';

export interface Glob {
  /** What stands before the first wildcard: a folder, an alias, a package, or else `.`. */
  base: string;
  pattern: string;
}

const wildcard = /[*?]|\{.*(?:,|\.\.).*\}|\[.+\]|[!+@]\(.*\)/;

/** Splits `@ui/parts/**` into `@ui/parts` and `**`. A request without wildcards gives nothing. */
export function parseGlob(request: string): Glob | undefined {
  const segments = request.split(/[\\/]/);
  // Beside a star, brackets are more likely part of a folder's name, as in `[id]/parts/*`.
  const hasStar = request.includes('*');
  const isPattern = (segment: string): boolean =>
    wildcard.test(hasStar ? segment.replace(/\[.+\]/, '') : segment);
  const first = segments.findIndex(isPattern);
  if (first < 0) return undefined;
  return {
    base: first === 0 ? '.' : segments.slice(0, first).join('/') || '/',
    pattern: segments.slice(first).join('/'),
  };
}

/** What to ask webpack for a glob's base. `"#look/*"` in `imports` needs a name after `#look/`. */
export function folderSpellingsOf(base: string): string[] {
  return base.startsWith('#') ? [base, `${base}/.`] : spellingsOf(base);
}

/**
 * A glob's `wanted` matches: beside `importer`, else in one of `paths`, else through webpack.
 * Runs inside `untilAnswered`.
 */
export function findMatches(
  job: Job,
  request: string,
  importer: string,
  paths: string[],
  wanted: RegExp,
): string[] {
  const { files, resolver, usesWebpack } = job;
  const glob = parseGlob(request);
  if (!glob) return [];
  const from = path.dirname(importer);
  const matchesIn = (folder: string): string[] =>
    files.match(folder, glob.pattern).filter((file) => file !== importer && wanted.test(file));

  const near = matchesIn(path.resolve(from, glob.base));
  if (near.length > 0) return near;
  for (const searchPath of withOwnPackages(job, from, paths)) {
    const matches = matchesIn(path.resolve(searchPath, glob.base));
    if (matches.length > 0) return matches.map((file) => files.followLinks(file));
  }
  const base = usesWebpack && resolver.resolveNow(folders, from, folderSpellingsOf(glob.base));
  return base ? matchesIn(base) : [];
}
