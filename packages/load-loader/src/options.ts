import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';

export interface Options {
  /** How a module gets its key. A function takes the key of `'path'`, and the absolute path. */
  key?: 'basename' | 'path' | ((path: string, file: string) => string);
  /** Globs and regular expressions for the paths to leave out. */
  exclude?: string | RegExp | (string | RegExp)[];
  /** The one export to take from each module. */
  import?: string;
  /** Makes each value a function that returns a promise, and each module a chunk of its own. */
  lazy?: boolean;
  /** By default, true for a manifest. A list in brackets suits the code that asks for it. */
  esModule?: boolean;
  /** By default, by `devtool`. */
  sourceMap?: boolean;
}

export interface PluginOptions extends Options {
  /** Writes the types of all lists to this file. `true` means `load-requests.d.ts`. */
  dts?: boolean | string;
}

/** What the plugin adds to the loader context. */
export interface PluginContext {
  xLoadOptions?: Options;
  /** The absolute path of the `dts` file. */
  xLoadDeclarations?: string;
}

const pattern: Schema = { anyOf: [{ type: 'string', minLength: 1 }, { instanceof: 'RegExp' }] };

export const schema: SchemaOf<Options> = {
  title: '@x/load-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    key: { anyOf: [{ enum: ['basename', 'path'] }, { instanceof: 'Function' }] },
    exclude: { anyOf: [pattern, { type: 'array', items: pattern }] },
    import: { type: 'string', minLength: 1 },
    lazy: { type: 'boolean' },
    esModule: { type: 'boolean' },
    sourceMap: { type: 'boolean' },
  },
};

export const pluginSchema: SchemaOf<PluginOptions> = {
  ...schema,
  properties: {
    ...schema.properties,
    dts: { anyOf: [{ type: 'boolean' }, { type: 'string', minLength: 1 }] },
  },
};
