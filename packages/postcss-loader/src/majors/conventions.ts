import type { Loader } from '@x/loader-kit/host/context';
import { readOptions, type Options } from '../options';

/** All that differs between this loader and the major versions of `postcss-loader`. */
export interface Conventions {
  /** The key in `majors`, by which a worker thread finds these conventions. Ours have none. */
  major?: number;
  readOptions(loader: Loader): Options;
  /** The files that may hold a config. In one folder, the first wins. */
  configNames: readonly string[];
  /** Whether a stylesheet in a package, or outside the project, gets the project's config. */
  prefersProjectConfig: boolean;
  /** Whether `postcssOptions.config` may name a folder that has no config, without a warning. */
  allowsFolderWithoutConfig: boolean;
  /** Whether a JavaScript config's `default` export counts. A TypeScript config's always does. */
  readsDefaultExport: boolean;
  /** Whether a config's `$import` key names other configs to start from. */
  followsImports: boolean;
  /** How often a CommonJS config runs, and so builds the plugins that it lists. */
  runsConfigFor: 'compilation' | 'file';
  /** Turns what a config file exports into what this loader takes. */
  translateConfig(exported: unknown, loader: Loader): unknown;
  /** Whether PostCSS and named plugins are looked for beside the loader first. */
  resolvesFromLoader: boolean;
  /** Whether PostCSS runs without plugins too, and so drops a `sourceMappingURL` comment. */
  alwaysProcesses: boolean;
}

/** The loader's work on one stylesheet. */
export interface Job {
  loader: Loader;
  options: Options;
  conventions: Conventions;
  /** The configs, plugins and syntaxes that have been loaded for it, by their files. */
  scripts: Set<string>;
  /** What a config function gets as `webpackLoaderContext`, if not `loader` itself. */
  contextForConfig?: Loader;
}

const scripts = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];
const rcExtensions = ['', '.json', ...scripts, '.yaml', '.yml'];

export const ownConventions: Conventions = {
  readOptions,
  configNames: [
    'package.json',
    ...scripts.map((extension) => `postcss.config${extension}`),
    ...rcExtensions.map((extension) => `.postcssrc${extension}`),
    ...rcExtensions.map((extension) => `.config/postcssrc${extension}`),
  ],
  prefersProjectConfig: true,
  allowsFolderWithoutConfig: false,
  readsDefaultExport: true,
  followsImports: true,
  runsConfigFor: 'compilation',
  translateConfig: (exported) => exported,
  resolvesFromLoader: false,
  alwaysProcesses: false,
};
