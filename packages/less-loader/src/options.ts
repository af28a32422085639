import {
  perFileSchema,
  sharedProperties,
  type CompilerLoaderOptions,
  type PerFile,
} from '@x/loader-kit/compilers/options';
import type { SchemaOf } from '@x/loader-kit/common/schema';

export interface LessOptions {
  /** Folders to look in for imports. */
  paths?: string | string[];
  /** Each finds webpack's loader context in `pluginManager.webpackLoaderContext`. */
  plugins?: object[];
  globalVars?: Record<string, string | number | boolean>;
  modifyVars?: Record<string, string | number | boolean>;
  math?: 'always' | 'parens-division' | 'parens' | 'strict' | 'strict-legacy' | number;
  javascriptEnabled?: boolean;
  /** On, unless `rewriteUrls` is set. */
  relativeUrls?: boolean;
  rewriteUrls?: 'all' | 'local' | 'off' | boolean;
  /** Other keys go to Less as they are. */
  [option: string]: unknown;
}

export interface Options extends Omit<CompilerLoaderOptions, 'webpackImporter'> {
  lessOptions?: PerFile<LessOptions>;
  /** `false` leaves resolving to Less, and `only` leaves it to webpack. */
  webpackImporter?: boolean | 'only';
  /** Turns what Less logs into webpack's warnings and errors. */
  lessLogAsWarnOrErr?: boolean;
}

export const schema: SchemaOf<Options> = {
  title: '@x/less-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    ...sharedProperties,
    lessOptions: perFileSchema,
    webpackImporter: { anyOf: [{ type: 'boolean' }, { enum: ['only'] }] },
    lessLogAsWarnOrErr: { type: 'boolean' },
  },
};

export const retiredOptions: Record<string, string> = {
  prependData: 'Use "additionalData".',
  appendData: 'Use "additionalData", as a function.',
};
