import type { ModulesMode, ScopedKinds } from '@x/css-syntax/findings';
import { optionsReader, type RetiredOptions } from '@x/loader-kit/common/options';
import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import type { LoaderContext } from 'webpack';

const conventions = [
  'as-is',
  'asIs',
  'camel-case',
  'camelCase',
  'camel-case-only',
  'camelCaseOnly',
  'dashes',
  'dashes-only',
  'dashesOnly',
] as const;

export interface LocalIdentOptions {
  context: string;
  hashSalt: string | undefined;
  hashFunction: string;
  hashDigest: string;
  hashDigestLength: number;
  hashStrategy: ModulesOptions['hashStrategy'];
  regExp: string | RegExp | undefined;
}

export interface ModuleJson {
  resourcePath: string;
  imports: { type: string; importName: string; url: string; icss: boolean; index: number }[];
  exports: { name: string; value: string }[];
  /** Always empty: names from other files are already in `exports`. */
  replacements: { replacementName: string; importName: string; localName: string }[];
}

/** A function's result that is not a name leaves the file outside any layer. */
type LayerOf = (
  resourcePath: string,
  resourceQuery: string,
  resourceFragment: string,
) => string | false | null | undefined;

export interface ModulesOptions extends ScopedKinds {
  auto?:
    | boolean
    | RegExp
    | ((resourcePath: string, resourceQuery: string, resourceFragment: string) => boolean);
  mode?:
    | ModulesMode
    | ((resourcePath: string, resourceQuery: string, resourceFragment: string) => ModulesMode);
  localIdentName?: string;
  localIdentContext?: string;
  localIdentHashSalt?: string;
  /** Puts the name of the stylesheet's package into the hash. */
  localIdentHashPackage?: boolean;
  localIdentHashFunction?: string;
  localIdentHashDigest?: string;
  localIdentHashDigestLength?: number;
  hashStrategy?: 'resource-path-and-local-name' | 'minimal-subset';
  localIdentRegExp?: string | RegExp;
  getLocalIdent?: (
    context: LoaderContext<unknown>,
    localIdentName: string,
    localName: string,
    options: LocalIdentOptions,
  ) => string | null | undefined;
  namedExport?: boolean;
  exportGlobals?: boolean;
  exportLocalsConvention?: (typeof conventions)[number] | ((name: string) => string | string[]);
  exportOnlyLocals?: boolean;
  getJSON?: (json: ModuleJson) => unknown;
  /** Writes a `.d.ts` beside each CSS Module or, given a folder, under it. */
  dts?: boolean | string;
  /** The cascade layer for the rules of each CSS Module. */
  layer?: string | LayerOf;
}

export interface CssLoaderOptions {
  url?: boolean | { filter?: (url: string, resourcePath: string) => boolean };
  import?:
    | boolean
    | {
        filter?: (
          url: string,
          media: string | undefined,
          resourcePath: string,
          supports?: string,
          layer?: string,
        ) => boolean;
      };
  modules?: boolean | ModulesMode | ModulesOptions;
  sourceMap?: boolean;
  importLoaders?: number | string | boolean;
  esModule?: boolean;
  exportType?: 'array' | 'string' | 'css-style-sheet';
}

const flag: Schema = { type: 'boolean' };
const text: Schema = { type: 'string', minLength: 1 };
const callback: Schema = { instanceof: 'Function' };
const pattern: Schema = { instanceof: 'RegExp' };
const filtered: Schema = {
  anyOf: [flag, { type: 'object', additionalProperties: false, properties: { filter: callback } }],
};

export const modes: ModulesMode[] = ['local', 'global', 'pure', 'icss'];

const modules: SchemaOf<ModulesOptions> = {
  type: 'object',
  additionalProperties: false,
  properties: {
    auto: { anyOf: [flag, pattern, callback] },
    mode: { anyOf: [{ enum: modes }, callback] },
    localIdentName: text,
    localIdentContext: text,
    localIdentHashSalt: text,
    localIdentHashPackage: flag,
    localIdentHashFunction: text,
    localIdentHashDigest: text,
    localIdentHashDigestLength: { type: 'integer', minimum: 1 },
    hashStrategy: { enum: ['resource-path-and-local-name', 'minimal-subset'] },
    localIdentRegExp: { anyOf: [text, pattern] },
    getLocalIdent: callback,
    namedExport: flag,
    exportGlobals: flag,
    exportLocalsConvention: { anyOf: [{ enum: [...conventions] }, callback] },
    exportOnlyLocals: flag,
    getJSON: callback,
    dts: { anyOf: [flag, text] },
    dashedIdents: flag,
    container: flag,
    grid: flag,
    customIdents: flag,
    layer: { anyOf: [text, callback] },
  },
};

export const schema: SchemaOf<CssLoaderOptions> = {
  title: '@x/css-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    url: filtered,
    import: filtered,
    modules: { anyOf: [flag, { enum: modes }, modules] },
    sourceMap: flag,
    importLoaders: { anyOf: [flag, { type: 'integer' }, { type: 'string' }] },
    esModule: flag,
    exportType: { enum: ['array', 'string', 'css-style-sheet'] },
  },
};

const inModules = (name: string): string => `Today it is: modules: { ${name}: … }`;

const misplaced = Object.keys(modules.properties).map((name) => [name, inModules(name)]);

const retired: RetiredOptions = {
  ...Object.fromEntries(misplaced),
  context: inModules('localIdentContext'),
  hashPrefix: inModules('localIdentHashSalt'),
  camelCase: "Today it is: modules: { exportLocalsConvention: 'camel-case' }",
  localsConvention: inModules('exportLocalsConvention'),
  onlyLocals: inModules('exportOnlyLocals'),
  minimize: 'Remove it, and add css-minimizer-webpack-plugin to optimization.minimizer.',
  root: "Remove it, and set webpack's resolve.roots.",
  alias: "Remove it, and set webpack's resolve.alias.",
  'modules.context': inModules('localIdentContext'),
  'modules.hashPrefix': inModules('localIdentHashSalt'),
  'modules.localIdentHashPrefix': inModules('localIdentHashSalt'),
  'modules.localsConvention': inModules('exportLocalsConvention'),
  'modules.compileType': "Today it is: modules: { mode: 'icss' }",
};

export const readOptions = optionsReader<CssLoaderOptions>(schema, retired);
