import path from 'node:path';
import type { Job } from './job';
import { folders, spellingsOf } from './resolver';

export interface Glob {
  /** The part of the request before the first wildcard: a folder, an alias or a package. `.` if there is none. */
  base: string;
  pattern: string;
}

const wildcard = /[*?]|\{.*(?:,|\.\.).*\}|\[.+\]|[!+@]\(.*\)/;

/** Splits `@ui/parts/**` into `@ui/parts` and `**`. Gives nothing for a request without wildcards. */
export function parseGlob(request: string): Glob | undefined {
  // Where there is a star, brackets in the folders before it are more likely a name, as in `[id]/parts/*`.
  const segments = request.split(/[\\/]/);
  const starred = segments.findIndex((segment) => segment.includes('*'));
  const first = segments.findIndex((segment) =>
    wildcard.test(starred < 0 ? segment : segment.replace(/\[.+\]/, '')),
  );
  if (first < 0) return undefined;
  return {
    base: first === 0 ? '.' : segments.slice(0, first).join('/') || '/',
    pattern: segments.slice(first).join('/'),
  };
}

/** A glob's `wanted` matches: beside `importer`, else in one of `paths`, else through webpack. Runs inside `untilAnswered`. */
export function findMatches(
  { files, resolver, usesWebpack }: Job,
  request: string,
  importer: string,
  paths: string[],
  wanted: RegExp,
): string[] {
  const glob = parseGlob(request);
  if (!glob) return [];
  const from = path.dirname(importer);
  const matchesIn = (folder: string | undefined): string[] =>
    (folder ? files.match(folder, glob.pattern) : []).filter(
      (file) => file !== importer && wanted.test(file),
    );
  for (const folder of [from, ...paths]) {
    const matches = matchesIn(path.resolve(folder, glob.base));
    if (matches.length > 0) return matches;
  }
  return usesWebpack ? matchesIn(resolver.resolveNow(folders, from, spellingsOf(glob.base))) : [];
}
