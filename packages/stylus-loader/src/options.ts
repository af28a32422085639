import {
  perFileSchema,
  sharedProperties,
  type CompilerLoaderOptions,
  type PerFile,
} from '@x/loader-kit/compilers/options';
import type { SchemaOf } from '@x/loader-kit/common/schema';

/** A package's name, an alias, a path, a `file:` URL, or a function that Stylus calls with its renderer. */
export type StylusPlugin = string | ((renderer: any) => unknown);

export interface StylusOptions {
  use?: StylusPlugin | StylusPlugin[];
  /** Folders to look in for imports, searched before `paths`. */
  include?: string | string[];
  paths?: string[];
  /** Files to import before each entry. */
  import?: string | string[];
  define?: Record<string, unknown> | [name: string, value: unknown, raw?: boolean][];
  includeCSS?: boolean;
  /** By default `{ nocheck: true }`. */
  resolveURL?: boolean | { nocheck?: boolean; paths?: string[] };
  lineNumbers?: boolean;
  hoistAtrules?: boolean;
  /** By default, on in production. */
  compress?: boolean;
  /** Parses a partial again each time that it is imported. */
  disableCache?: boolean;
  sourcemap?:
    | boolean
    | { comment?: boolean; inline?: boolean; sourceRoot?: string; basePath?: string };
  /** Other keys go to Stylus as they are. */
  [option: string]: unknown;
}

export interface Options extends CompilerLoaderOptions {
  stylusOptions?: PerFile<StylusOptions>;
}

export const schema: SchemaOf<Options> = {
  title: '@x/stylus-loader',
  type: 'object',
  additionalProperties: false,
  properties: { ...sharedProperties, stylusOptions: perFileSchema },
};
