import { optionsReader } from '@x/loader-kit/common/options';
import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import type { AssetInfo, PathData } from 'webpack';

export type Filename = string | ((pathData: PathData, assetInfo?: AssetInfo) => string);

export interface PluginOptions {
  filename?: Filename;
  chunkFilename?: Filename;
  ignoreOrder?: boolean;
  /** Where an `@import` of another site's stylesheet goes when rules come before it. */
  externalImports?: 'top' | 'in-place';
  insert?: string | ((linkTag: HTMLLinkElement) => void);
  attributes?: Record<string, string>;
  linkType?: boolean | 'text/css';
  runtime?: boolean;
  /** Accepted, and has no effect: there is no child compiler to choose instead. */
  experimentalUseImportModule?: boolean;
  minify?: boolean;
  /** With `minify`: adds the prefixes and fallbacks that the Browserslist calls for. */
  lower?: boolean;
  /** `'hashed'` thins only the stylesheets whose class names no other code can know. */
  removeUnused?: boolean | 'hashed';
}

export interface LoaderOptions {
  publicPath?: string | ((resourcePath: string, rootContext: string) => string);
  emit?: boolean;
  esModule?: boolean;
  layer?: string;
  defaultExport?: boolean;
}

const flag: Schema = { type: 'boolean' };
const textOrFunction: Schema = { anyOf: [{ type: 'string' }, { instanceof: 'Function' }] };
const filename: Schema = { anyOf: [{ type: 'string', minLength: 1 }, { instanceof: 'Function' }] };

export const schema: SchemaOf<PluginOptions> = {
  title: '@x/extract-plugin',
  type: 'object',
  additionalProperties: false,
  properties: {
    filename,
    chunkFilename: filename,
    ignoreOrder: flag,
    externalImports: { enum: ['top', 'in-place'] },
    insert: textOrFunction,
    attributes: { type: 'object' },
    linkType: { anyOf: [{ enum: ['text/css'] }, flag] },
    runtime: flag,
    experimentalUseImportModule: flag,
    minify: flag,
    lower: flag,
    removeUnused: { anyOf: [flag, { enum: ['hashed'] }] },
  },
};

export const loaderSchema: SchemaOf<LoaderOptions> = {
  title: 'the loader of @x/extract-plugin',
  type: 'object',
  additionalProperties: false,
  properties: {
    publicPath: textOrFunction,
    emit: flag,
    esModule: flag,
    layer: { type: 'string' },
    defaultExport: flag,
  },
};

export const readLoaderOptions = optionsReader<LoaderOptions>(loaderSchema);
