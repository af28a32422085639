import {
  perFileSchema,
  sharedProperties,
  type CompilerLoaderOptions,
  type PerFile,
} from '@x/loader-kit/compilers/options';
import type { SchemaOf } from '@x/loader-kit/common/schema';

export interface SassOptions {
  loadPaths?: string[];
  /** The older name of `loadPaths`. */
  includePaths?: string[];
  /** By default, `compressed` in production. */
  style?: 'expanded' | 'compressed';
  /** By default, as the file's extension says. */
  syntax?: 'scss' | 'indented' | 'css';
  charset?: boolean;
  importers?: object[];
  /** Their arguments come in one array, or one by one with the legacy API. */
  functions?: Record<string, (values: any, ...more: any[]) => unknown>;
  /** An importer for the legacy API, or several. */
  importer?: unknown;
  /** Takes the place of webpack's warnings. */
  logger?: object;
  /** Silences deprecations in packages. */
  quietDeps?: boolean;
  verbose?: boolean;
  /** Other keys go to Sass as they are. */
  [option: string]: unknown;
}

export type Api = 'auto' | 'modern' | 'modern-compiler' | 'legacy';

export interface Options extends CompilerLoaderOptions {
  sassOptions?: PerFile<SassOptions>;
  /** All but `legacy` mean the modern API, with one compiler for the whole build. */
  api?: Api;
  /** `false` sends Sass's warnings to webpack's log. */
  warnRuleAsWarning?: boolean;
}

export const schema: SchemaOf<Options> = {
  title: '@x/sass-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    ...sharedProperties,
    sassOptions: perFileSchema,
    api: { enum: ['auto', 'modern', 'modern-compiler', 'legacy'] },
    warnRuleAsWarning: { type: 'boolean' },
  },
};

export function schemaWithApis(apis: Api[]): SchemaOf<Options> {
  return { ...schema, properties: { ...schema.properties, api: { enum: apis } } };
}
