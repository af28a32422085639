import path from 'node:path';
import { findMatches } from '@x/loader-kit/compilers/globs';
import type { Job } from '@x/loader-kit/compilers/job';
import { entersPackages, nameOfImport, withOwnPackages } from '@x/loader-kit/compilers/symlinks';
import {
  assets,
  isBare,
  spellingsOf,
  stylesheets,
  type Lookup,
  type Target,
} from '@x/loader-kit/compilers/resolver';
import { remember } from '@x/loader-kit/common/remember';
import type { LoadOptions } from '../run/less-api';
import type { Run } from '../run/run';

/** `data` is for `data-uri()` and `image-size()`. */
export type Purpose = 'stylesheet' | 'plugin' | 'data';

export interface Search {
  request: string;
  folder: string;
  /** The file that asks, where it is known. */
  importer?: string;
  purpose: Purpose;
  options: LoadOptions;
}

const plugins: Target = {
  attempts: [
    {
      extensions: ['.js', '.cjs'],
      conditionNames: ['node', 'require'],
      mainFields: ['main'],
      aliasFields: [],
    },
  ],
};

// The resolver remembers its answers by target, so each lookup keeps one.
const stylesheetTargets = new WeakMap<Lookup, Target>();

function targetFor({ behaviour: { lookup } }: Run, purpose: Purpose): Target {
  if (purpose === 'plugin') return plugins;
  if (purpose === 'data') return assets;
  return remember(stylesheetTargets, lookup, () =>
    stylesheets('less', ['less'], ['.less', '.css'], ['index'], lookup),
  );
}

/** A request without its query. For a plugin, Less tries `less-plugin-a` as well as `a`. */
function namesFor({ request, options }: Search): string[] {
  const name = request.replace(/\?.*/s, '');
  return options.prefixes?.map((prefix) => name.replace(/[^\\/]*$/, `${prefix}$&`)) ?? [name];
}

/** Less's own way to look in folders. */
function searchFolders({ files }: Job, search: Search, folders: string[]): string | undefined {
  const { ext = '' } = search.options;
  const names = namesFor(search).map((name) => (/\.[a-z]*$/.test(name) ? name : name + ext));
  for (const folder of folders) {
    for (const name of names) {
      const file = path.resolve(folder, name);
      if (files.isFile(file)) return file;
    }
  }
  return undefined;
}

function findAsLessDoes(job: Job, search: Search): string | undefined {
  const { folder, options } = search;
  const near = searchFolders(job, search, [folder]);
  if (near) return nameOfImport(job, near, entersPackages(folder, near));
  const inPaths = searchFolders(job, search, withOwnPackages(job, folder, options.paths ?? []));
  return inPaths && nameOfImport(job, inPaths, true);
}

function findThroughWebpack(run: Run, search: Search, except?: string): string | undefined {
  const { job } = run;
  if (!job.usesWebpack) return undefined;
  const requests = namesFor(search).flatMap(spellingsOf);
  const target = targetFor(run, search.purpose);
  const file = job.resolver.resolveNow(target, search.folder, requests, except);
  return file && nameOfImport(job, file, true);
}

/** The end of Less's own search: the working directory, then the packages that Less can see. */
function findFromProcess(run: Run, search: Search): string | undefined {
  const { request, folder, purpose, options } = search;
  const here = searchFolders(run.job, search, [process.cwd()]);
  if (here || !isBare(request) || request.startsWith('#')) return here;
  const { filename } = new run.less!.FileManager().loadFileSync(request, folder, { ...options });
  if (!filename) return undefined;
  const isRightKind = targetFor(run, purpose).accepts?.(filename) ?? true;
  return isRightKind ? path.resolve(filename) : undefined;
}

function findFrom(run: Run, search: Search): string | undefined {
  const near = run.skipsLessSearch ? undefined : findAsLessDoes(run.job, search);
  // `theme.less` may import the package `theme`, so at first a file is no answer to itself.
  return near ?? findThroughWebpack(run, search, search.importer);
}

/** Finds one file. Runs inside `untilAnswered`. */
export function findFile(run: Run, search: Search): string | undefined {
  // webpack comes before the working directory, where a folder can have the name of an alias.
  const found = findFrom(run, search);
  if (found) return found;

  // A linked package may count on what lies around the link.
  const folder = run.job.files.beforeLinks(search.folder);
  const aroundLink = folder && findFrom(run, { ...search, folder });
  if (aroundLink) return aroundLink;

  // `additionalData` may name the very entry that it is put before. Less skips such an import.
  const itself = findThroughWebpack(run, search);
  if (itself || run.skipsLessSearch) return itself;
  return findFromProcess(run, search);
}

/** The files that a glob in an `@import` matches. */
export function findGlob({ job }: Run, { request, importer, options }: Search): string[] {
  const hasExtension = /\.\w+$/.test(request);
  return findMatches(job, request, importer!, options.paths ?? [], hasExtension ? /./ : /\.less$/);
}

/** Watches a file that a plugin's file manager or a custom implementation may have read. */
export function watchForeignFile({ files }: Job, file: string): void {
  if (files.loaded.has(file) || !path.isAbsolute(file) || file.includes('*')) return;
  if (files.isFile(file)) files.watch(file);
}
