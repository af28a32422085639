import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import type { Job } from '@x/loader-kit/compilers/job';
import {
  isBare,
  spellingsOf,
  stylesheets,
  type Lookup,
  type Target,
} from '@x/loader-kit/compilers/resolver';
import { asPartial, findInPackage, findOnDisk, sassExtension } from './candidates';
import type { Load } from './outline';

const extensions = ['.sass', '.scss', '.css'];
const importOnlyExtensions = extensions.map((extension) => `.import${extension}`);

/** The resolver keeps its answers by target, so each is made once. */
const targets = new Map<string, Target>();

function targetFor(lookup: Lookup, fromImport: boolean): Target {
  return remember(targets, JSON.stringify([lookup, fromImport]), () => {
    const endings = fromImport ? [...importOnlyExtensions, ...extensions] : extensions;
    return stylesheets('sass', ['sass'], endings, ['_index', 'index'], lookup);
  });
}

export function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** webpack knows nothing of partials, and `exports` adds no extension, so each is asked for. */
function namesFor(spelling: string, fromImport: boolean): string[] {
  if (!spelling.includes('/')) return [spelling, asPartial(spelling)];
  const names = [asPartial(spelling), spelling];
  const given = sassExtension.exec(spelling)?.[0];
  const withEnding = (ending: string): string[] =>
    names.map((name) => name.replace(sassExtension, '') + ending);
  if (given) return fromImport ? [...names, ...withEnding(`.import${given}`)] : names;
  if (!isBare(spelling)) return names;
  const endings = fromImport ? ['.scss', '.sass', '.import.scss'] : ['.scss', '.sass'];
  return [...names, ...endings.flatMap(withEnding)];
}

const requestLists = new Map<string, string[]>();

function requestsFor(request: string, fromImport: boolean): string[] {
  const isPackageUrl = request.startsWith('pkg:');
  const spellings = spellingsOf(isPackageUrl ? request.slice('pkg:'.length) : request);
  // The importing folder comes last, since Sass's rules have been through it already.
  const paths = isPackageUrl ? [] : spellings.filter((spelling) => !isBare(spelling));
  return [...spellings.filter(isBare), ...paths].flatMap((name) => namesFor(name, fromImport));
}

/** `dir/_a.import.scss` gives `a`. */
function stemOf(file: string): string {
  return path.basename(file).replace(/^_|(?:\.import)?\.(?:s[ac]ss|css)$/g, '');
}

/** The path that `request` stands for, as far as the file that webpack found shows it. */
function basePathOf(file: string, request: string): string {
  if (sassExtension.test(request)) return file;
  const name = path.basename(request);
  const folder = path.dirname(file);
  // A package's `exports` may lead anywhere, and its choice stands.
  const isWhereAsked = (parent: string): boolean =>
    !isInPackage(file) || path.basename(parent) === path.basename(path.dirname(request));

  if (stemOf(file) === stemOf(name) && isWhereAsked(folder)) return path.join(folder, name);
  if (stemOf(file) !== 'index') return file;
  const parent = path.dirname(folder);
  const isNamedFolder = stemOf(folder) === name && isWhereAsked(parent);
  if (isNamedFolder) return path.join(parent, name);
  // This is Sass's last choice, so only a package's own field can have put it before another.
  return path.basename(file) === 'index.css' ? file : path.join(folder, 'index');
}

/** webpack tries `_a.css` before `a.scss`. Once it has found the place, Sass's order decides. */
function preferredBySass(job: Job, file: string, request: string, fromImport: boolean): string {
  const base = basePathOf(file, request.replace(/^(?:~|pkg:)/, ''));
  const preferred = isInPackage(file)
    ? findInPackage(job.loader, base, fromImport)
    : findOnDisk(job.files, base, fromImport);
  return !preferred || preferred.includes(file) ? file : preferred[0];
}

/** Finds a stylesheet behind an alias or in a package. Runs inside `untilAnswered`. */
export function findThroughWebpack(
  job: Job,
  { request, fromImport }: Load,
  importer: string,
  lookup: Lookup,
): string | undefined {
  const target = targetFor(lookup, fromImport);
  const folder = path.dirname(importer);
  const requests = remember(requestLists, `${fromImport} ${request}`, () =>
    requestsFor(request, fromImport),
  );
  // The importing file is the last resort: `additionalData` may name it, and is then dropped.
  const file =
    job.resolver.resolveNow(target, folder, requests, importer) ??
    job.resolver.resolveNow(target, folder, requests);
  return file && preferredBySass(job, file, request, fromImport);
}
