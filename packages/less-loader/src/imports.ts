import path from 'node:path';
import { findMatches } from '@x/loader-kit/compilers/globs';
import {
  assets,
  isBare,
  spellingsOf,
  stylesheets,
  type Target,
} from '@x/loader-kit/compilers/resolver';
import type { LoadOptions } from './less';
import type { Run } from './run';

/** `data` is for `data-uri()` and `image-size()`. */
export type Purpose = 'stylesheet' | 'plugin' | 'data';

const targets: Record<Purpose, Target> = {
  stylesheet: stylesheets('less', ['less'], ['.less', '.css']),
  plugin: {
    attempts: [
      {
        extensions: ['.js', '.cjs'],
        conditionNames: ['node', 'require'],
        mainFields: ['main'],
        aliasFields: [],
      },
    ],
  },
  data: assets,
};

export interface Search {
  request: string;
  folder: string;
  /** The file that asks, where it is known. */
  importer?: string;
  purpose: Purpose;
  options: LoadOptions;
  /** `webpackImporter: 'only'` */
  skipsLess: boolean;
}

/** Finds one file. Runs inside `untilAnswered`. */
export function findFile(
  { less, job }: Run,
  { request, folder, importer, purpose, options, skipsLess }: Search,
): string | undefined {
  const { files, resolver, usesWebpack } = job;
  const names = (options.prefixes ?? ['']).map((prefix) =>
    request.replace(/\?.*/s, '').replace(/[^\\/]*$/, `${prefix}$&`),
  );
  const withExtension = (name: string): string =>
    options.ext && !/\.[a-z]*$/.test(name) ? name + options.ext : name;
  const search = (folders: string[]): string | undefined =>
    folders
      .flatMap((base) => names.map((name) => path.resolve(base, withExtension(name))))
      .find((file) => files.isFile(file));

  const near = skipsLess ? undefined : search([folder, ...(options.paths ?? [])]);
  if (near) return near;
  // Less would look in the working directory next, where a folder can have the name of an alias.
  const resolved = usesWebpack
    ? resolver.resolveNow(targets[purpose], folder, names.flatMap(spellingsOf), importer)
    : undefined;
  if (resolved || skipsLess) return resolved;
  const here = search([process.cwd()]);
  if (here || !isBare(request)) return here;
  // What is left of Less's search is Node's, from where Less is installed.
  const { filename } = new less.FileManager().loadFileSync(request, folder, { ...options });
  return filename && (targets[purpose].accepts?.(filename) ?? true)
    ? path.resolve(filename)
    : undefined;
}

/** The files that a glob in an `@import` matches. */
export function findGlob({ job }: Run, { request, importer, options }: Search): string[] {
  return findMatches(
    job,
    request,
    importer!,
    options.paths ?? [],
    /\.\w+$/.test(request) ? /./ : /\.less$/,
  );
}
