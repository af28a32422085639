// The files that `composes` and `@value` name, which `postcss-modules` (the engine) reads itself.
import fs from 'node:fs';
import path from 'node:path';
import type { Root } from 'postcss';
import { diagnostic, placeAt, type Place } from '@x/loader-kit/common/diagnostics';
import { fileOfResolved, relativePath } from '@x/loader-kit/common/paths';
import { decodeLeniently } from '@x/loader-kit/compilers/text';
import type { Loader } from '@x/loader-kit/host/context';
import type { ModulesOptions } from '../options';
import { stampOf } from '../scripts/inputs';

export type ClassMap = Record<string, string>;

export type FileLoaderClass = new (...parameters: unknown[]) => {
  fetch(request: string, importer: string, ...rest: unknown[]): Promise<ClassMap>;
};

/** Its groups are the quote, the path, and the query or fragment. */
const urlFunction = /\burl\((["']?)([^"'()?#]+)([^"'()]*)\1\)/gi;

function read(loader: Loader, file: string): string {
  return decodeLeniently(loader, fs.readFileSync(file), file).text;
}

/** The engine gives no places, so this finds the `composes` or `@value` that has the word. */
function placeOf(loader: Loader, file: string, word: string): Place {
  const source = stampOf(file) ? read(loader, file) : '';
  const links = [...source.matchAll(/(?:composes|@value)[^;}]*/g)];
  const link = links.find(([text]) => text.includes(word));
  return link ? placeAt(file, source, link.index + link[0].indexOf(word)) : { file };
}

async function resolveByHost(loader: Loader, folder: string, request: string): Promise<string> {
  const resolve = loader.getResolve({
    conditionNames: ['style', '...'],
    mainFields: ['css', 'style', 'main', '...'],
    extensions: ['.css'],
  });
  const withoutTilde = request.replace(/^~(?!\/)/, '');
  const found = await resolve(folder, withoutTilde).catch(() => '');
  return fileOfResolved(found || '');
}

/** Finds a file as the rest of the build would, aliases and packages included, and watches it. */
export async function resolveComposed(
  loader: Loader,
  usersResolve: ModulesOptions['resolve'],
  request: string,
  importer: string,
): Promise<string> {
  const folder = path.dirname(importer);
  const beside = path.resolve(folder, request);
  let file = await usersResolve?.(request, importer);
  file ||= stampOf(beside) ? beside : await resolveByHost(loader, folder, request);
  if (stampOf(file)) {
    loader.addDependency(file);
    return file;
  }
  loader.addMissingDependency(file || beside);
  const place = placeOf(loader, importer, request);
  const message = `Cannot find "${request}". Correct the path, or create the file.`;
  throw diagnostic(loader, place, message);
}

/** The engine turns a name that a file lacks into the class "undefined". This warns instead. */
function warningOfMissing(
  loader: Loader,
  names: ClassMap,
  request: string,
  importer: string,
): ClassMap {
  return new Proxy(names, {
    get(_, name) {
      // `await` asks every value for `then`, which is no class that the user wrote.
      const isLookup = typeof name === 'string' && name !== 'then';
      if (!isLookup || Object.hasOwn(names, name)) return Reflect.get(names, name);
      const file = request.replace(/^["']|["']$/g, '');
      const message = `"${name}" is not defined in ${file}. Correct the name, or define it there.`;
      loader.emitWarning(diagnostic(loader, placeOf(loader, importer, name), message));
      return '';
    },
  });
}

/** The engine's own file loader, made to read any encoding and to check names. */
export function checkedFileLoader(loader: Loader, Base: FileLoaderClass): FileLoaderClass {
  type Done = (error: null, text: string) => void;
  const readFile = (file: string, _encoding: string, done: Done): void => {
    const { text, warning } = decodeLeniently(loader, fs.readFileSync(file), file);
    if (warning) loader.emitWarning(warning);
    done(null, text);
  };
  return class extends Base {
    constructor(...[root, plugins, resolve]: unknown[]) {
      super(root, plugins, resolve, { readFile, realpath: fs.realpath });
    }

    async fetch(request: string, importer: string, ...rest: unknown[]): Promise<ClassMap> {
      const names = await super.fetch(request, importer, ...rest);
      return warningOfMissing(loader, names, request, importer);
    }
  };
}

/** The engine copies a composed file's rules into another file, whose urls start elsewhere. */
export function rebaseUrls(root: Root, from: string, to: string): void {
  const rebase = (whole: string, _quote: string, url: string, suffix: string): string => {
    const file = path.resolve(from, url.trim());
    if (path.isAbsolute(url) || !stampOf(file)) return whole;
    const relative = relativePath(to, file);
    const request = relative.startsWith('../') ? relative : `./${relative}`;
    return `url(${JSON.stringify(request + suffix)})`;
  };
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(urlFunction, rebase);
  });
}
