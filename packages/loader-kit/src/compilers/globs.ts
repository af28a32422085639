import fs from 'node:fs';
import path from 'node:path';
import { ancestors } from '../common/paths';
import type { Job } from './job';
import { withOwnPackages } from './symlinks';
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

/**
 * The folder that `"#look/*": "./look/*"` in the nearest package.json gives to `#look`. The
 * resolver cannot tell it, since it wants a name in the star's place.
 */
function folderOfImportsPattern(job: Job, from: string, base: string): string | undefined {
  const candidates = ancestors(from).map((folder) => path.join(folder, 'package.json'));
  const manifest = candidates.find((file) => job.files.isFile(file));
  if (!manifest) return undefined;
  job.files.watch(manifest);
  const { imports } = JSON.parse(fs.readFileSync(manifest, 'utf8'));
  const target: unknown = imports?.[`${base}/*`];
  const isFolder = typeof target === 'string' && /^\.\/(?:.*\/)?\*$/.test(target);
  return isFolder ? path.join(path.dirname(manifest), target.slice(0, -'/*'.length)) : undefined;
}

/** The folder that webpack gives a glob's base. Runs inside `untilAnswered`. */
export function resolveGlobBase(job: Job, from: string, base: string): string | undefined {
  if (!job.usesWebpack) return undefined;
  const ofPattern = base.startsWith('#') ? folderOfImportsPattern(job, from, base) : undefined;
  return ofPattern ?? job.resolver.resolveNow(folders, from, spellingsOf(base));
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
  const { files } = job;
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
  const base = resolveGlobBase(job, from, glob.base);
  return base ? matchesIn(base) : [];
}
