import type { LoaderContext } from 'webpack';
import { optionsReader, type RetiredOptions } from '@x/loader-kit/common/options';
import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';

/** A plugin, its name or path, `[name, options]` or `{ name: options }`. Falsy means none. */
export type PluginEntry = string | object | false | null | undefined;

export type PluginList = readonly PluginEntry[] | Record<string, unknown>;

/** What a config file exports. Other keys go to PostCSS as process options. */
export interface PostcssConfig {
  plugins?: PluginList;
  parser?: string | object | false;
  syntax?: string | object | false;
  stringifier?: string | object | false;
  from?: string;
  to?: string;
  map?: boolean | object;
  [processOption: string]: unknown;
}

export interface PostcssOptions extends PostcssConfig {
  /** A config file, a folder to search from, or `false` for no config file. */
  config?: string | boolean;
}

/** The argument of a config file that exports a function. */
export interface ConfigApi {
  mode: string | undefined;
  env: string | undefined;
  options: PostcssOptions;
  file: string;
  webpackLoaderContext: LoaderContext<unknown>;
}

/** The options of `postcss-modules`, and `auto`. */
export interface ModulesOptions {
  /** Which files are CSS Modules: `true` means `*.module.*`. By default, every file. */
  auto?: boolean | RegExp | ((file: string) => boolean);
  generateScopedName?: string | ((name: string, file: string, css: string) => string);
  getJSON?: (file: string, classMap: Record<string, string>, outputFile?: string) => unknown;
  resolve?: (
    request: string,
    importer: string,
  ) => string | null | undefined | Promise<string | null | undefined>;
  localsConvention?: string | ((name: string, scoped: string, file: string) => string | string[]);
  scopeBehaviour?: 'local' | 'global' | 'pure';
  globalModulePaths?: (RegExp | string)[];
  exportGlobals?: boolean;
  hashPrefix?: string;
  root?: string;
  Loader?: new (...parameters: never[]) => object;
}

export interface Options {
  postcssOptions?:
    | PostcssOptions
    | ((loader: LoaderContext<unknown>) => PostcssOptions | Promise<PostcssOptions>);
  defaultPlugins?: PluginList;
  modules?: boolean | ModulesOptions;
  execute?: boolean;
  sourceMap?: boolean;
  /** `false` keeps PostCSS on the main thread. `true` vouches that it may run in a worker thread. */
  parallel?: boolean;
  implementation?: string | ((...plugins: never[]) => unknown);
}

const boolean: Schema = { type: 'boolean' };
const text: Schema = { type: 'string', minLength: 1 };
const anyText: Schema = { type: 'string' };
const callback: Schema = { instanceof: 'Function' };
const pattern: Schema = { instanceof: 'RegExp' };

const modules: SchemaOf<ModulesOptions> = {
  type: 'object',
  additionalProperties: false,
  properties: {
    auto: { anyOf: [boolean, pattern, callback] },
    generateScopedName: { anyOf: [text, callback] },
    getJSON: callback,
    resolve: callback,
    localsConvention: {
      anyOf: [
        { enum: ['camelCase', 'camelCaseOnly', 'dashes', 'dashesOnly', 'all', 'none', null] },
        callback,
      ],
    },
    scopeBehaviour: { enum: ['local', 'global', 'pure'] },
    globalModulePaths: { type: 'array', items: { anyOf: [pattern, text] } },
    exportGlobals: boolean,
    hashPrefix: { type: 'string' },
    root: { type: 'string' },
    Loader: callback,
  },
};

export const schema: SchemaOf<Options> = {
  title: '@x/postcss-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    postcssOptions: {
      description: 'Plugins and process options for PostCSS, and where its config file is.',
      anyOf: [{ type: 'object', properties: { config: { anyOf: [anyText, boolean] } } }, callback],
    },
    defaultPlugins: {
      description:
        'The plugins to run when there is no config file and postcssOptions has no plugins.',
      anyOf: [{ type: 'array' }, { type: 'object' }],
    },
    modules: {
      description: 'Scopes names with postcss-modules, and hands them to @x/css-loader.',
      anyOf: [boolean, modules],
    },
    execute: {
      description: 'Runs the file as JavaScript, and gives its export to PostCSS.',
      ...boolean,
    },
    sourceMap: {
      description: 'Whether to make a source map. By default, devtool decides.',
      ...boolean,
    },
    parallel: {
      description: 'Whether PostCSS runs in a worker thread. By default, where that is safe.',
      ...boolean,
    },
    implementation: {
      description: 'PostCSS itself, or its name or path.',
      anyOf: [anyText, callback],
    },
  },
};

const moved = (name: string): string =>
  `Move it into "postcssOptions": { postcssOptions: { ${name} } }.`;

export const retiredOptions: RetiredOptions = {
  plugins: moved('plugins'),
  parser: moved('parser'),
  syntax: moved('syntax'),
  stringifier: moved('stringifier'),
  config: moved('config'),
  exec: 'Write "execute".',
  ident: 'Remove it.',
};

export const readOptions = optionsReader<Options>(schema, retiredOptions);
