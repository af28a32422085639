import fs from 'node:fs';
import path from 'node:path';
import type { Plugin, Result, Root } from 'postcss';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import { diagnostic, placeAt, type Place } from '@x/loader-kit/common/diagnostics';
import { findPackage, missingPackage } from '@x/loader-kit/common/implementation';
import { relativePath } from '@x/loader-kit/common/paths';
import { stampOf } from '../scripts/inputs';
import type { ModulesOptions, Options } from '../options';

type ClassMap = Record<string, string>;

interface FileLoader {
  fetch(request: string, importer: string, ...rest: unknown[]): Promise<ClassMap>;
}

interface Engine {
  createPlugin(options: object): Plugin;
  FileLoader: new (...parameters: unknown[]) => FileLoader;
}

/** One file's run through `postcss-modules`. */
export interface Scoping {
  /** To go after all other plugins. */
  plugins: Plugin[];
  /** The runs of the files that it composes from, whose messages the engine drops. */
  composed: Result[];
  classMap?: ClassMap;
}

function loadEngine(loader: Loader): Engine {
  const main = findPackage(rootOf(loader), 'postcss-modules');
  if (!main) throw missingPackage('The "modules" option of @x/postcss-loader', 'postcss-modules');
  return {
    createPlugin: require(main),
    FileLoader: require(path.join(path.dirname(main), 'FileSystemLoader.js')).default,
  };
}

function selects(auto: ModulesOptions['auto'], file: string): boolean {
  if (typeof auto === 'function') return auto(file);
  if (auto instanceof RegExp) return file.search(auto) >= 0;
  return auto === undefined || (auto && /\.module\.\w+$/i.test(file));
}

function read(loader: Loader, file: string): string {
  return decodeStylesheet(loader, fs.readFileSync(file), file);
}

/** The engine does not say where a name was used, so this finds it in the `composes` or `@value` that has it. */
function placeOf(loader: Loader, file: string, word: string): Place {
  const source = stampOf(file) ? read(loader, file) : '';
  const link = [...source.matchAll(/(?:composes|@value)[^;}]*/g)].find(([text]) =>
    text.includes(word),
  );
  return link ? placeAt(file, source, link.index + link[0].indexOf(word)) : { file };
}

/** Finds a composed file as the rest of the build would, aliases and packages included, and watches it. */
async function resolveComposed(
  loader: Loader,
  own: ModulesOptions['resolve'],
  request: string,
  importer: string,
): Promise<string> {
  const folder = path.dirname(importer);
  const beside = path.resolve(folder, request);
  let file = (await own?.(request, importer)) || (stampOf(beside) && beside);
  if (!file) {
    const resolve = loader.getResolve({
      conditionNames: ['style', '...'],
      mainFields: ['css', 'style', 'main', '...'],
      extensions: ['.css'],
    });
    file = (await resolve(folder, request.replace(/^~(?!\/)/, '')).catch(() => '')) || '';
    file = file.replaceAll('\0', '');
  }
  if (!stampOf(file)) {
    loader.addMissingDependency(file || beside);
    throw diagnostic(
      loader,
      placeOf(loader, importer, request),
      `Cannot find "${request}". Correct the path, or create the file.`,
    );
  }
  loader.addDependency(file);
  return file;
}

/** The engine's own file loader reads only UTF-8, and turns a name that a file lacks into the class "undefined". */
function carefulFileLoader(loader: Loader, Base: Engine['FileLoader']): Engine['FileLoader'] {
  const readFile = (
    file: string,
    _encoding: string,
    done: (error: null, text: string) => void,
  ): void => done(null, read(loader, file));
  return class extends Base {
    constructor(...[root, plugins, resolve]: unknown[]) {
      super(root, plugins, resolve, { readFile, realpath: fs.realpath });
    }

    async fetch(request: string, importer: string, ...rest: unknown[]): Promise<ClassMap> {
      return new Proxy(await super.fetch(request, importer, ...rest), {
        get(names, name) {
          // `await` asks every value for `then`.
          if (typeof name !== 'string' || name === 'then' || Object.hasOwn(names, name))
            return Reflect.get(names, name);
          const cause = `"${name}" is not defined in ${request.replace(/^["']|["']$/g, '')}. Correct the name, or define it there.`;
          loader.emitWarning(diagnostic(loader, placeOf(loader, importer, name), cause));
          return '';
        },
      });
    }
  };
}

/** The engine copies a composed file's rules into the file that composes it, where its urls would start from the wrong folder. */
function rebaseUrls(root: Root, from: string, to: string): void {
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(
      /\burl\((["']?)([^"'()?#]+)([^"'()]*)\1\)/gi,
      (whole, _quote, url: string, suffix: string) => {
        const file = path.resolve(from, url.trim());
        if (path.isAbsolute(url) || !stampOf(file)) return whole;
        return `url(${JSON.stringify(relativePath(to, file).replace(/^(?!\.\.\/)/, './') + suffix)})`;
      },
    );
  });
}

/** Gives nothing for a file that is not a CSS Module. */
export function createScoping(loader: Loader, option: Options['modules']): Scoping | undefined {
  if (!option) return undefined;
  const { auto, getJSON, resolve, ...engineOptions } =
    option === true ? ({} as ModulesOptions) : option;
  if (!selects(auto, loader.resourcePath)) return undefined;
  const engine = oncePerCompilation(loader, loadEngine, () => loadEngine(loader));
  let own: Result | undefined;
  // The engine runs the plugins before it on each composed file too.
  const observer: Plugin = {
    postcssPlugin: '@x/postcss-loader',
    prepare(result) {
      own ??= result;
      if (result === own) return {};
      scoping.composed.push(result);
      const folder = path.dirname(result.opts.from!);
      return folder === loader.context
        ? {}
        : { OnceExit: (root) => rebaseUrls(root, folder, loader.context) };
    },
  };
  const plugin = engine.createPlugin({
    Loader: carefulFileLoader(loader, engine.FileLoader),
    ...engineOptions,
    resolve: (request: string, importer: string) =>
      resolveComposed(loader, resolve, request, importer),
    // Without a `getJSON`, the engine writes a JSON file beside each stylesheet.
    getJSON(file: string, classMap: ClassMap, outputFile?: string) {
      scoping.classMap = Object.fromEntries(
        Object.entries(classMap).map(([name, classes]) => [name, classes.trim()]),
      );
      return getJSON?.(file, classMap, outputFile);
    },
  });
  const scoping: Scoping = { plugins: [observer, plugin], composed: [] };
  return scoping;
}
