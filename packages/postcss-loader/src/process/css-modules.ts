// The `modules` option: scopes names with `postcss-modules`, which this file calls the engine.
import path from 'node:path';
import type { Plugin, Result } from 'postcss';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { findPackage, missingPackage } from '@x/loader-kit/common/implementation';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import type { ModulesOptions, Options } from '../options';
import { checkedFileLoader, rebaseUrls, resolveComposed } from './composed-files';
import type { ClassMap, FileLoaderClass } from './composed-files';

interface Engine {
  createPlugin(options: object): Plugin;
  FileLoader: FileLoaderClass;
}

/** One file's run through the engine. */
export interface Scoping {
  /** To go after all other plugins. */
  plugins: Plugin[];
  /** The runs of the files that it composes from, whose messages the engine drops. */
  composed: Result[];
  classMap?: ClassMap;
}

const owner = 'The "modules" option of @x/postcss-loader';
const oldestMajor = 6;

function loadEngine(loader: Loader): Engine {
  const main = findPackage(rootOf(loader), 'postcss-modules');
  if (!main) throw missingPackage(owner, 'postcss-modules');
  const folder = path.dirname(main);
  const { version } = require(path.join(folder, '../package.json'));
  if (Number.parseInt(version) < oldestMajor) {
    throw new Diagnostic(
      `${owner} needs postcss-modules ${oldestMajor} or later, and found ${version}. ` +
        'Update it: npm install --save-dev postcss-modules@latest',
    );
  }
  const FileLoader = require(path.join(folder, 'FileSystemLoader.js')).default;
  return { createPlugin: require(main), FileLoader };
}

function isModule(auto: ModulesOptions['auto'], file: string): boolean {
  if (typeof auto === 'function') return auto(file);
  if (auto instanceof RegExp) return file.search(auto) >= 0;
  if (auto === undefined) return true;
  return auto && /\.module\.\w+$/i.test(file);
}

/** The engine runs the plugins before it on composed files too, so this one sees them. */
function observeComposed(loader: Loader, composed: Result[]): Plugin {
  let own: Result | undefined;
  return {
    postcssPlugin: '@x/postcss-loader',
    prepare(result) {
      own ??= result;
      if (result === own) return {};
      composed.push(result);
      const folder = path.dirname(result.opts.from!);
      if (folder === loader.context) return {};
      return { OnceExit: (root) => rebaseUrls(root, folder, loader.context) };
    },
  };
}

/** Gives nothing for a file that is not a CSS Module. */
export function createScoping(loader: Loader, option: Options['modules']): Scoping | undefined {
  if (!option) return undefined;
  const options: ModulesOptions = option === true ? {} : option;
  const { auto, getJSON, resolve, ...engineOptions } = options;
  if (!isModule(auto, loader.resourcePath)) return undefined;
  const engine = oncePerCompilation(loader, loadEngine, () => loadEngine(loader));
  const plugin = engine.createPlugin({
    Loader: checkedFileLoader(loader, engine.FileLoader),
    ...engineOptions,
    resolve: (request: string, importer: string) =>
      resolveComposed(loader, resolve, request, importer),
    // Without a `getJSON`, the engine writes a JSON file beside each stylesheet.
    getJSON(file: string, classMap: ClassMap, outputFile?: string) {
      const trimmed = Object.entries(classMap).map(([name, classes]) => [name, classes.trim()]);
      scoping.classMap = Object.fromEntries(trimmed);
      return getJSON?.(file, classMap, outputFile);
    },
  });
  const composed: Result[] = [];
  const scoping: Scoping = { plugins: [observeComposed(loader, composed), plugin], composed };
  return scoping;
}
