import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Files, unwatched } from '@x/loader-kit/compilers/files';
import { findMatches } from '@x/loader-kit/compilers/globs';
import type { Job } from '@x/loader-kit/compilers/job';
import { isBare, spellingsOf, stylesheets } from '@x/loader-kit/compilers/resolver';
import type { Load } from './outline';

export interface Found {
  /** One, or the matches of a glob. */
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
  return request.replace(/[^\\/]*$/, '_$&');
}

function withExtensions(files: Files, base: string, extensions: string[]): string | undefined {
  for (const suffix of extensions) {
    const file = [asPartial(base + suffix), base + suffix].find((candidate) => files.isFile(candidate));
    if (file) return file;
  }
  return undefined;
}

/** Sass's own rules for a path: import-only files, partials, extensions and index files. */
export function findOnDisk(files: Files, base: string, fromImport: boolean): string | undefined {
  const given = extension.exec(base)?.[0];
  const extensions = given ? [given] : ['.sass', '.scss', '.css'];
  const suffixes = fromImport ? [...extensions.map((suffix) => `.import${suffix}`), ...extensions] : extensions;
  if (given) return withExtensions(files, base.slice(0, -given.length), suffixes);
  return withExtensions(files, base, suffixes) ?? withExtensions(files, path.join(base, 'index'), suffixes);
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
      return [...names, ...(fromImport ? ['.scss', '.import'] : ['.scss']).flatMap((suffix) => names.map((name) => name + suffix))];
    });
}

/** Sass treats a request as a URL. */
export function decodeRequest(request: string): string {
  try {
    return request.startsWith('file:') ? fileURLToPath(request) : decodeURIComponent(request);
  } catch {
    return request;
  }
}

/** Finds what a rule in `importer` names: as Sass would, then through webpack. Runs inside `untilAnswered`. */
export function findImport(job: Job, { request: url, fromImport }: Load, importer: string, loadPaths: string[]): Found | undefined {
  const { loader, files, resolver, usesWebpack } = job;
  const request = decodeRequest(url);
  const from = path.dirname(importer);
  const isPackageUrl = request.startsWith('pkg:');
  if (!isPackageUrl && /^[a-z][a-z\d+.-]+:/i.test(request)) return undefined;

  if (!isPackageUrl) {
    const base = path.resolve(from, request);
    // Nobody adds a rival to a file inside a package, so the dozen spellings that it does not have need no watching.
    const beside = (isInPackage(importer) && findOnDisk(new Files(loader, unwatched), base, fromImport)) || findOnDisk(files, base, fromImport);
    if (beside) return { files: [beside], via: 'relative' };
    for (const folder of loadPaths) {
      const file = findOnDisk(files, path.resolve(folder, request), fromImport);
      if (file) return { files: [file], via: 'loadPath' };
    }
  }

  if (usesWebpack && !request.includes('*')) {
    const requests = webpackRequests(isPackageUrl ? request.slice('pkg:'.length) : request, fromImport);
    const file = resolver.resolveNow(sassFiles, from, isPackageUrl ? requests.filter(isBare) : requests, importer);
    const importOnly = file && fromImport && findOnDisk(new Files(loader, unwatched), file, true);
    if (file) return { files: [importOnly && /\.import\.\w+$/.test(importOnly) ? importOnly : file], via: 'webpack' };
  }
  const matches = findMatches(job, request, importer, loadPaths, /(?<!\.import)\.s[ac]ss$/);
  return matches.length > 0 ? { files: matches, via: 'glob' } : undefined;
}
