import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import type { RuleSetRule } from 'webpack';

export type Compiler = 'sass' | 'less' | 'stylus';
export type StyleType = 'css' | Compiler;

/** A loader's own options, as its README lists them. */
export type LoaderOptions = Record<string, unknown>;

export interface LowerOptions {
  /** Files whose `@custom-media` and `@custom-selector` rules every stylesheet may use. */
  definitions?: string[];
}

export interface Loaders {
  /** `false` keeps the sheet out of the page: the module exports what `@x/css-loader` makes. */
  style?: LoaderOptions | false;
  /** The options of `modules`, such as `localIdentName`, may also stand beside it. */
  css?: LoaderOptions;
  postcss?: LoaderOptions | boolean;
  sass?: LoaderOptions;
  less?: LoaderOptions;
  stylus?: LoaderOptions;
}

export type RuleKeys = Omit<RuleSetRule, 'type' | 'use' | 'loader' | 'options' | 'oneOf'>;

/** A webpack rule in which a language and loader options stand for `use`. */
export interface StyleEntry extends Loaders, RuleKeys {
  type?: StyleType;
  loaders?: Loaders;
}

/** Falsy entries are skipped, as in webpack's own lists. */
export type StyleList = readonly (StyleEntry | false | null | undefined)[];

/** The options of `mini-css-extract-plugin` and of its loader. */
export interface ExtractOptions {
  /** Another plugin class with the same interface, such as Rspack's `CssExtractRspackPlugin`. */
  implementation?: { new (options: never): object; loader: string };
  filename?: string | ((...parameters: never[]) => string);
  chunkFilename?: string | ((...parameters: never[]) => string);
  ignoreOrder?: boolean;
  insert?: string | ((link: never) => void);
  attributes?: Record<string, string>;
  linkType?: string | false;
  runtime?: boolean;
  experimentalUseImportModule?: boolean;
  /** Only for `@x/extract-plugin`. */
  externalImports?: 'top' | 'in-place';
  publicPath?: string | ((file: string, root: string) => string);
  emit?: boolean;
  layer?: string;
}

/** The options of each loader, such as `sass`, go into every entry that uses that loader. */
export interface Options extends Loaders {
  styles?: StyleList | Partial<Record<StyleType, StyleEntry | StyleList | false>>;
  vendor?: Loaders | false;
  extract?: boolean | ExtractOptions;
  server?: boolean;
}

const boolean: Schema = { type: 'boolean' };
const text: Schema = { type: 'string' };
const callback: Schema = { instanceof: 'Function' };
const computed: Schema = { anyOf: [text, callback] };

const forLoader: Schema = { type: 'object' };
const forOptionalLoader: Schema = { anyOf: [forLoader, boolean] };

export const extractSchema: SchemaOf<ExtractOptions> = {
  type: 'object',
  additionalProperties: false,
  properties: {
    implementation: callback,
    filename: computed,
    chunkFilename: computed,
    ignoreOrder: boolean,
    insert: computed,
    attributes: { type: 'object' },
    linkType: { anyOf: [text, { enum: [false] }] },
    runtime: boolean,
    experimentalUseImportModule: boolean,
    externalImports: { enum: ['top', 'in-place'] },
    publicPath: computed,
    emit: boolean,
    layer: text,
  },
};

export const schema: SchemaOf<Options> = {
  title: '@x/style-rules',
  type: 'object',
  additionalProperties: false,
  properties: {
    styles: {
      description: 'The entries, as a list or by type. The first that matches a file wins.',
      anyOf: [{ type: 'array' }, { type: 'object' }],
    },
    style: forOptionalLoader,
    css: forLoader,
    postcss: forOptionalLoader,
    sass: forLoader,
    less: forLoader,
    stylus: forLoader,
    vendor: {
      description: 'Loader options for the files in node_modules, when styles is not set.',
      anyOf: [{ type: 'object' }, { enum: [false] }],
    },
    extract: {
      description: 'Writes CSS files in place of injecting the styles.',
      anyOf: [boolean, extractSchema],
    },
    server: { description: 'Exports class names only.', ...boolean },
  },
};
