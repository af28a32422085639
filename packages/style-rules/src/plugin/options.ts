import { checkSchema, type CheckOptions } from '@x/class-usage/checks/options';
import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import {
  extractSchema,
  schema,
  type ExtractOptions,
  type LowerOptions,
  type Options,
} from '../options';

/** What `@x/extract-plugin` does to the files that it writes. In production, both are on. */
export interface ShrinkOptions {
  minify?: boolean;
  /** By default `'hashed'`: only for the stylesheets whose class names no other code can know. */
  removeUnused?: boolean | 'hashed';
}

export interface StylesPluginOptions extends Omit<Options, 'extract'>, ShrinkOptions, CheckOptions {
  /** By default, on in production. */
  extract?: boolean | (ExtractOptions & ShrinkOptions);
  /** Prefixes and fallbacks for the project's browsers, in every mode. On by default. */
  lower?: boolean | LowerOptions;
}

const flag: Schema = { type: 'boolean' };
const removeUnused: Schema = { anyOf: [flag, { enum: ['hashed'] }] };
const shrinking = { minify: flag, removeUnused };
const extract: Schema = {
  ...extractSchema,
  properties: { ...extractSchema.properties, ...shrinking },
};

const lower: SchemaOf<LowerOptions> = {
  type: 'object',
  additionalProperties: false,
  properties: { definitions: { type: 'array', items: { type: 'string' } } },
};

export const pluginSchema: SchemaOf<StylesPluginOptions> = {
  ...schema,
  title: 'StylesPlugin',
  properties: {
    ...schema.properties,
    ...shrinking,
    ...checkSchema.properties,
    extract: { anyOf: [flag, extract] },
    lower: { anyOf: [flag, lower] },
  },
};
