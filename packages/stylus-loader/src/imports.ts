import path from 'node:path';
import { Files, unwatched } from '@x/loader-kit/compilers/files';
import { parseGlob } from '@x/loader-kit/compilers/globs';
import type { Job } from '@x/loader-kit/compilers/job';
import { assets, folders, spellingsOf, stylesheets } from '@x/loader-kit/compilers/resolver';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { remember } from '@x/loader-kit/common/remember';

const stylusFiles = stylesheets('stylus', ['stylus', 'styl'], ['.styl', '.css']);

export function isRemote(request: string): boolean {
  // With `resolveURL`, a `url()` has become text by the time its import is evaluated.
  return /^(?:url\(|(?:https?:)?\/\/)/i.test(request);
}

function withExtension(request: string): string {
  return /\.(?:styl|css)$/i.test(request) ? request : `${request}.styl`;
}

/** The files that a request may stand for, in Stylus's order: `a.styl`, `a/index.styl`, `a/a.styl`. */
function namesFor(request: string): string[] {
  return [
    withExtension(request),
    `${request}/index.styl`,
    `${request}/${path.basename(request, '.styl')}.styl`,
  ];
}

/** Stylus's own search. Its version takes every folder for a glob, which is slow and fails on brackets. */
function search(
  files: Files,
  name: string,
  paths: string[],
  except: string[],
): string[] | undefined {
  const glob = parseGlob(name);
  for (const folder of path.isAbsolute(name) ? ['', ...paths.toReversed()] : paths.toReversed()) {
    const file = path.join(folder, name);
    if (file !== except[0] && !name.includes('*') && files.isFile(file)) return [file];
    const matches =
      glob &&
      files
        .match(path.join(folder, glob.base), glob.pattern)
        .filter((match) => !except.includes(match));
    if (matches?.length) return matches;
  }
  return undefined;
}

function searchNames(
  files: Files,
  request: string,
  paths: string[],
  except: string[],
): string[] | undefined {
  let found: string[] | undefined;
  for (const name of namesFor(request)) found ??= search(files, name, paths, except);
  return found;
}

/** Stylus looks for packages only right under its paths. It would also take a `main` in JavaScript for a stylesheet. */
function searchPackages(
  files: Files,
  request: string,
  paths: string[],
  except: string[],
): string[] | undefined {
  if (request.includes('node_modules') || parseGlob(request)) return undefined;
  for (const folder of [`node_modules/${request}`, `node_modules/${request}.styl`]) {
    const [manifest] = search(files, `${folder}/package.json`, paths, []) ?? [];
    if (!manifest) continue;
    const { main } = JSON.parse(files.read(manifest).text) as { main?: string };
    if (!main) return searchNames(files, folder, paths, except);
    return main.endsWith('.styl') ? search(files, `${folder}/${main}`, paths, except) : undefined;
  }
  return undefined;
}

/** Finds what an `@import` in `importer` names: as Stylus would, then through webpack. `except` is the entry and the importer. */
export function findImport(
  job: Job,
  request: string,
  importer: string,
  paths: string[],
  except: string[],
): string[] | undefined {
  const { files, resolver, usesWebpack } = job;
  const absolute = paths.map((folder) => path.resolve(folder));
  const found =
    searchNames(files, request, absolute, except) ??
    searchPackages(files, request, absolute, except);
  if (found || !usesWebpack) return found;

  const from = path.dirname(importer);
  const glob = parseGlob(request);
  const file = request.includes('*')
    ? undefined
    : resolver.resolveNow(stylusFiles, from, spellingsOf(request), except[1]);
  if (file || !glob) return file ? [file] : undefined;
  const base = resolver.resolveNow(folders, from, spellingsOf(glob.base));
  return base ? searchNames(files, glob.pattern, [base], except) : undefined;
}

/** Finds the file of `json()`, `use()`, `image-size()` or `embedurl()`, and watches it. */
export function findData(
  { files, resolver, usesWebpack }: Job,
  request: string,
  caller: string,
  paths: string[],
): string | undefined {
  const candidates = paths.toReversed().map((folder) => path.resolve(path.join(folder, request)));
  let file = [...(path.isAbsolute(request) ? [request] : []), ...candidates].find((candidate) =>
    files.isFile(candidate),
  );
  if (usesWebpack && !path.isAbsolute(request))
    file ??= resolver.resolveNow(assets, path.dirname(caller), spellingsOf(request));
  if (file) files.watch(file);
  return file;
}

const plainImport = /^[ \t]*@(?:import|require)[ \t]*(["'])(.+?)\1[ \t]*(?:;|\/[/*]|$)/gm;

/**
 * Stylus cannot wait for webpack's resolver, so each import that is new to it would cost another run.
 * This resolves those that are written out in full beforehand. It is only a guess: what it gets wrong costs time and nothing else.
 */
export async function prepareImports(job: Job, imports: string[], paths: string[]): Promise<void> {
  const { loader, entry, resolver } = job;
  const files = new Files(loader, unwatched);
  const prepared = oncePerCompilation(
    loader,
    prepareImports,
    () => new Map<string, Promise<string[]>>(),
  );
  const requestsIn = (text: string): string[] =>
    [...text.matchAll(plainImport)].map((match) => match[2]);

  async function prepare(request: string, from: string, enclosing: string[]): Promise<string[]> {
    if (isRemote(request) || request.endsWith('.css')) return [];
    const found = searchNames(files, request, [...paths, ...enclosing], []);
    if (found) return found;
    const glob = parseGlob(request);
    const target = await resolver.prepare(
      glob ? folders : stylusFiles,
      from,
      spellingsOf(glob?.base ?? request),
    );
    if (!target) return [];
    return glob ? (searchNames(files, glob.pattern, [target], []) ?? []) : [target];
  }

  const prepareAll = async (
    requests: string[],
    file: string,
    enclosing: string[],
  ): Promise<string[]> =>
    (
      await Promise.all(requests.map((request) => prepare(request, path.dirname(file), enclosing)))
    ).flat();

  const visited = new Set([entry.file]);
  async function descend(partials: string[], enclosing: string[]): Promise<void> {
    const fresh = partials.filter((file) => !visited.has(file) && visited.add(file));
    await Promise.all(
      fresh.map(async (file) => {
        const inner = [...enclosing, path.dirname(file)];
        // A file that cannot be read is reported if Stylus comes to it.
        const children = remember(prepared, file, () =>
          (async () => prepareAll(requestsIn(files.read(file).text), file, inner))().catch(
            () => [],
          ),
        );
        await descend(await children, inner);
      }),
    );
  }

  const top = [path.dirname(entry.file)];
  await descend(await prepareAll([...imports, ...requestsIn(entry.text)], entry.file, top), top);
}
