import path from 'node:path';
import { parseGlob, resolveGlobBase } from '@x/loader-kit/compilers/globs';
import type { Job } from '@x/loader-kit/compilers/job';
import {
  entersPackages,
  foreignAncestors,
  nameOfImport,
  withOwnPackages,
} from '@x/loader-kit/compilers/symlinks';
import {
  assets,
  spellingsOf,
  stylesheets,
  type Lookup,
  type Target,
} from '@x/loader-kit/compilers/resolver';
import { remember } from '@x/loader-kit/common/remember';
import type { Task } from '../run/run';
import { searchFolders, searchPackages, type Scope } from './search';

export interface Search {
  request: string;
  importer: string;
  /** Stylus's list of folders, of which the last is searched first. */
  paths: string[];
  /** The entry and the importer count as answers too. */
  acceptsSelf?: boolean;
}

// The resolver remembers its answers by target, so each lookup keeps one.
const targets = new WeakMap<Lookup, Target>();

export function stylesheetTarget({ behaviour: { lookup } }: Task): Target {
  return remember(targets, lookup, () =>
    stylesheets('stylus', ['stylus', 'styl'], ['.styl', '.css'], ['index'], lookup),
  );
}

export function isRemote(request: string): boolean {
  // With `resolveURL`, a `url()` has become text by the time its import is evaluated.
  return /^(?:url\(|(?:https?:)?\/\/)/i.test(request);
}

function foldersToSearch(job: Job, from: string, paths: string[]): string[] {
  const absolute = paths.map((folder) => (path.isAbsolute(folder) ? folder : path.resolve(folder)));
  return withOwnPackages(job, from, absolute.toReversed());
}

function findAsStylusDoes(
  job: Job,
  scope: Scope,
  { request, paths }: Search,
  from: string,
): string[] | undefined {
  const searched = foldersToSearch(job, from, paths);
  return (
    searchFolders(scope, request, searched) ??
    searchPackages(scope, request, [...packageRootsAbove(job, from), ...searched])
  );
}

/** Stylus would look for a package's dependencies only where the project has its own. */
function packageRootsAbove(job: Job, from: string): string[] {
  const ancestors = foreignAncestors(job, from);
  return ancestors.some((folder) => path.basename(folder) === 'node_modules') ? ancestors : [];
}

function findThroughWebpack(
  task: Task,
  scope: Scope,
  request: string,
  from: string,
): string[] | undefined {
  const { resolver, usesWebpack } = task.job;
  if (!usesWebpack) return undefined;
  if (!request.includes('*')) {
    const target = stylesheetTarget(task);
    const file = resolver.resolveNow(target, from, spellingsOf(request), scope.importer);
    if (file) return [file];
  }
  const glob = parseGlob(request);
  const base = glob && resolveGlobBase(task.job, from, glob.base);
  return base ? searchFolders(scope, glob.pattern, [base]) : undefined;
}

function findFrom(task: Task, search: Search, from: string): string[] | undefined {
  const { job, stylus } = task;
  const { request, importer, acceptsSelf } = search;
  const excluded = acceptsSelf ? {} : { entry: job.entry.file, importer };
  const scope: Scope = { stylus, files: job.files, ...excluded };

  const near = findAsStylusDoes(job, scope, search, from);
  if (!near) {
    const resolved = findThroughWebpack(task, scope, request, from);
    return resolved?.map((file) => nameOfImport(job, file, true));
  }
  const relativeBase = path.join(from, parseGlob(request)?.base ?? path.dirname(request));
  const isPlainRelative = (file: string): boolean =>
    file.startsWith(relativeBase) && !entersPackages(from, file);
  return near.map((file) => nameOfImport(job, file, !isPlainRelative(file)));
}

/** Finds what an `@import` names: as Stylus would, then through webpack. */
export function findImport(task: Task, search: Search): string[] | undefined {
  const from = path.dirname(search.importer);
  const found = findFrom(task, search, from);
  if (found) return found;
  // A linked package may count on what lies around the link.
  const aroundLink = task.job.files.beforeLinks(from);
  if (!aroundLink) return undefined;
  return findFrom(task, { ...search, paths: [...search.paths, aroundLink] }, aroundLink);
}

/** Finds the file of `json()`, `use()`, `image-size()` or `embedurl()`, and watches it. */
export function findData(
  job: Job,
  request: string,
  caller: string,
  paths: string[],
): string | undefined {
  const { files, resolver, usesWebpack } = job;
  const from = path.dirname(caller);
  const isAbsolute = path.isAbsolute(request);
  const aroundLink = files.beforeLinks(from) ?? [];
  const searched = foldersToSearch(job, from, paths).concat(aroundLink);
  const candidates = searched.map((folder) => path.join(folder, request));
  if (isAbsolute) candidates.unshift(request);

  let file = candidates.find((candidate) => files.isFile(candidate));
  if (usesWebpack && !isAbsolute) file ??= resolver.resolveNow(assets, from, spellingsOf(request));
  if (file) files.watch(file);
  return file;
}
