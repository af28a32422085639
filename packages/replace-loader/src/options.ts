import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import type { LoaderContext } from 'webpack';

/** Takes the arguments of a `String.prototype.replace` callback. Its result is awaited. */
export type Replacer = (this: LoaderContext<unknown>, match: string, ...rest: any[]) => unknown;

export type TransformResult = string | { code: string; map?: object | string | null };

export type Transform = (
  this: LoaderContext<unknown>,
  source: string,
  context: LoaderContext<unknown>,
) => TransformResult | Promise<TransformResult>;

export interface Replacement {
  /** Plain text, unless it is a RegExp or `flags` is set. */
  search: string | RegExp;
  /** Text, with `$1` and the other patterns of `String.prototype.replace`, or a function. */
  replace: string | Replacer;
  /** Makes a string `search` a regular expression with these flags. */
  flags?: string;
  /** Replaces every occurrence, not only the first. */
  all?: boolean;
  /** Takes `$` in `replace` as text. */
  literal?: boolean;
  /** Fails when a search matches nothing. */
  strict?: boolean;
}

export interface Options extends Partial<Replacement> {
  /** Replacements that apply in order. Each inherits `all`, `literal` and `strict`. */
  multiple?: Replacement[];
  /** Plain keys, all replaced in one pass, longest first. */
  values?: Record<string, string | number | boolean | Replacer>;
  /** Rewrites the whole file, after the replacements. */
  transform?: Transform;
  /** By default, by `devtool`. */
  sourceMap?: boolean;
}

const replacementProperties: Record<keyof Replacement, Schema> = {
  search: { anyOf: [{ type: 'string' }, { instanceof: 'RegExp' }] },
  replace: { anyOf: [{ type: 'string' }, { instanceof: 'Function' }] },
  flags: { type: 'string' },
  all: { type: 'boolean' },
  literal: { type: 'boolean' },
  strict: { type: 'boolean' },
};

export const schema: SchemaOf<Options> = {
  title: '@x/replace-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    ...replacementProperties,
    multiple: {
      type: 'array',
      items: { type: 'object', additionalProperties: false, properties: replacementProperties },
    },
    values: {
      type: 'object',
      additionalProperties: {
        anyOf: [
          { type: 'string' },
          { type: 'number' },
          { type: 'boolean' },
          { instanceof: 'Function' },
        ],
      },
    },
    transform: { instanceof: 'Function' },
    sourceMap: { type: 'boolean' },
  },
};
