import path from 'node:path';
import { findMatches } from '@x/loader-kit/compilers/globs';
import type { Job } from '@x/loader-kit/compilers/job';
import { withOwnPackages } from '@x/loader-kit/compilers/symlinks';
import type { Lookup } from '@x/loader-kit/compilers/resolver';
import type { Precedence } from '../majors/table';
import { findInPackage, findOnDisk } from './candidates';
import { decodeRequest } from './file-urls';
import type { Load } from './outline';
import { throughPackageLink } from './package-folders';
import { findThroughWebpack, isInPackage } from './through-webpack';

/** Where to look for what is not beside the importing file. */
export interface Search {
  loadPaths: string[];
  precedence: Precedence;
  lookup: Lookup;
  /** The options have Sass's `NodePackageImporter`. */
  hasPackageImporter: boolean;
}

export interface Found {
  /** One file, the matches of a glob, or all the files that an ambiguous request may mean. */
  files: string[];
  via: 'relative' | 'loadPath' | 'webpack' | 'glob';
  /** Left to itself, Sass would find another file, or this one under the name of a link. */
  needsRedirect?: boolean;
  /** No option can change this answer, and finding it has left nothing to watch. */
  servesAllEntries?: boolean;
}

const globbedFile = /(?<!\.import)\.s[ac]ss$/;

/** Under pnpm, a package's dependencies are found only from its real folder. */
function followingLinks(job: Job, files: string[], via: Found['via']): Found {
  const real = job.usesWebpack ? files.map((file) => job.files.followLinks(file)) : files;
  return { files: real, via, needsRedirect: real.some((file, index) => file !== files[index]) };
}

function findBeside(job: Job, { request, fromImport }: Load, importer: string): Found | undefined {
  const base = path.resolve(path.dirname(importer), request);
  const files = isInPackage(importer)
    ? findInPackage(job.loader, base, fromImport)
    : findOnDisk(job.files, base, fromImport);
  if (!files) return undefined;
  // The user's own linked file keeps its name, since its imports may lie beside the link.
  const entersPackage = isInPackage(`/${request}`);
  if (entersPackage) return followingLinks(job, files, 'relative');
  return { files, via: 'relative', servesAllEntries: isInPackage(importer) };
}

/** A linked package may import `../sibling`, which lies beside the link and not its target. */
function findBesideLink(job: Job, load: Load, importer: string): Found | undefined {
  const folder = job.files.beforeLinks(path.dirname(importer));
  const files =
    folder && findOnDisk(job.files, path.resolve(folder, load.request), load.fromImport);
  return files ? { ...followingLinks(job, files, 'relative'), needsRedirect: true } : undefined;
}

function findInLoadPaths(
  job: Job,
  load: Load,
  importer: string,
  loadPaths: string[],
): Found | undefined {
  const folders = job.usesWebpack
    ? withOwnPackages(job, path.dirname(importer), loadPaths)
    : loadPaths;
  for (const folder of folders) {
    const files = findOnDisk(job.files, path.resolve(folder, load.request), load.fromImport);
    if (!files) continue;
    const found = followingLinks(job, files, 'loadPath');
    return loadPaths.includes(folder) ? found : { ...found, needsRedirect: true };
  }
  return undefined;
}

/** Finds what a rule in `importer` names. Runs inside `untilAnswered`. */
export function findImport(
  job: Job,
  written: Load,
  importer: string,
  { loadPaths, precedence, lookup, hasPackageImporter }: Search,
): Found | undefined {
  const request = decodeRequest(written.request);
  const load = { ...written, request };

  function viaWebpack(): Found | undefined {
    if (!job.usesWebpack || request.includes('*')) return undefined;
    const file = findThroughWebpack(job, load, importer, lookup);
    if (!file) return undefined;
    const keepsLink = hasPackageImporter && request.startsWith('pkg:');
    return {
      files: [keepsLink ? throughPackageLink(job, request, importer, file) : file],
      via: 'webpack',
    };
  }

  function viaGlob(): Found | undefined {
    const files = findMatches(job, request, importer, loadPaths, globbedFile);
    return files.length > 0 ? { files, via: 'glob' } : undefined;
  }

  if (request.startsWith('pkg:')) return viaWebpack();
  const hasOtherScheme = /^[a-z][a-z\d+.-]+:/i.test(request);
  if (hasOtherScheme) return undefined;

  const beside = findBeside(job, load, importer);
  if (beside) return beside;
  const listed = findInLoadPaths(job, load, importer, loadPaths);
  if (listed) return precedence === 'loadPaths' ? listed : (viaWebpack() ?? listed);
  const found = viaWebpack() ?? findBesideLink(job, load, importer) ?? viaGlob();
  // A package's folder was searched without watching, but a file that is missing may yet arrive.
  if (!found) findOnDisk(job.files, path.resolve(path.dirname(importer), request), load.fromImport);
  return found;
}

export function isSameAnswer(a: Found | undefined, b: Found | undefined): boolean {
  return String(a?.files) === String(b?.files);
}
