import path from 'node:path';
import { Files, unwatched } from '@x/loader-kit/compilers/files';
import { findMatches } from '@x/loader-kit/compilers/globs';
import type { Job } from '@x/loader-kit/compilers/job';
import { isBare, spellingsOf, stylesheets } from '@x/loader-kit/compilers/resolver';
import type { Load } from './outline';
import { decodeRequest } from './urls';

export interface Found {
  /** One, the matches of a glob, or the rivals of an ambiguous request. */
  files: string[];
  /** Sass finds `relative` and `loadPath` files for itself. */
  via: 'relative' | 'loadPath' | 'webpack' | 'glob';
}

const sassFiles = stylesheets('sass', ['sass'], ['.sass', '.scss', '.css'], ['_index', 'index']);
const extension = /\.(?:s[ac]ss|css)$/;

export function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

function asPartial(request: string): string {
  const start = Math.max(request.lastIndexOf('/'), request.lastIndexOf('\\')) + 1;
  return `${request.slice(0, start)}_${request.slice(start)}`;
}

/** `groups` are lists of endings. Within one, no ending is preferred. */
function withEndings(files: Files, base: string, groups: string[][]): string[] | undefined {
  const partial = asPartial(base);
  for (const endings of groups) {
    const found = endings
      .flatMap((ending) => [partial + ending, base + ending])
      .filter((file) => files.isFile(file));
    if (found.length > 0) return found;
  }
  return undefined;
}

/** Sass's own rules for a path: import-only files, partials, extensions and index files. More than one result is the user's mistake. */
export function findOnDisk(files: Files, base: string, fromImport: boolean): string[] | undefined {
  const given = extension.exec(base)?.[0];
  const usual = given ? [[given]] : [['.sass', '.scss'], ['.css']];
  const groups = fromImport
    ? [...usual.map((endings) => endings.map((ending) => `.import${ending}`)), ...usual]
    : usual;
  if (given) return withEndings(files, base.slice(0, -given.length), groups);
  return withEndings(files, base, groups) ?? withEndings(files, path.join(base, 'index'), groups);
}

/** webpack knows nothing of partials, and `exports` adds no extension, so each is asked for by name. */
function webpackRequests(request: string, fromImport: boolean): string[] {
  // The importing folder comes last, since Sass's rules have been through it already.
  return spellingsOf(request)
    .sort((a, b) => Number(isBare(b)) - Number(isBare(a)))
    .flatMap((spelling) => {
      if (!spelling.includes('/')) return [spelling, asPartial(spelling)];
      const names = [asPartial(spelling), spelling];
      if (extension.test(spelling) || !isBare(spelling)) return names;
      return [
        ...names,
        ...(fromImport ? ['.scss', '.import'] : ['.scss']).flatMap((suffix) =>
          names.map((name) => name + suffix),
        ),
      ];
    });
}

/** Finds what a rule in `importer` names: as Sass would, then through webpack. Runs inside `untilAnswered`. */
export function findImport(
  job: Job,
  { request: url, fromImport }: Load,
  importer: string,
  loadPaths: string[],
): Found | undefined {
  const { loader, files, resolver, usesWebpack } = job;
  const request = decodeRequest(url);
  const from = path.dirname(importer);
  const isPackageUrl = request.startsWith('pkg:');
  if (!isPackageUrl && /^[a-z][a-z\d+.-]+:/i.test(request)) return undefined;

  if (!isPackageUrl) {
    const base = path.resolve(from, request);
    // Nobody adds a rival to a file inside a package, so the dozen spellings that it does not have need no watching.
    const beside =
      (isInPackage(importer) && findOnDisk(new Files(loader, unwatched), base, fromImport)) ||
      findOnDisk(files, base, fromImport);
    if (beside) return { files: beside, via: 'relative' };
    for (const folder of loadPaths) {
      const listed = findOnDisk(files, path.resolve(folder, request), fromImport);
      if (listed) return { files: listed, via: 'loadPath' };
    }
  }

  if (usesWebpack && !request.includes('*')) {
    const requests = webpackRequests(
      isPackageUrl ? request.slice('pkg:'.length) : request,
      fromImport,
    );
    const file = resolver.resolveNow(
      sassFiles,
      from,
      isPackageUrl ? requests.filter(isBare) : requests,
      importer,
    );
    const importOnly =
      file && fromImport && findOnDisk(new Files(loader, unwatched), file, true)?.[0];
    if (file)
      return {
        files: [importOnly && /\.import\.\w+$/.test(importOnly) ? importOnly : file],
        via: 'webpack',
      };
  }
  const matches = findMatches(job, request, importer, loadPaths, /(?<!\.import)\.s[ac]ss$/);
  return matches.length > 0 ? { files: matches, via: 'glob' } : undefined;
}
