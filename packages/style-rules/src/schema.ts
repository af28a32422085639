import type { Schema, SchemaOf } from '@x/loader-kit/common/schema';
import type { ExtractOptions, Options } from './options';

const boolean: Schema = { type: 'boolean' };
const text: Schema = { type: 'string' };
const callback: Schema = { instanceof: 'Function' };
const computed: Schema = { anyOf: [text, callback] };

const extract: SchemaOf<ExtractOptions> = {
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
    vendor: {
      description: 'Loader options for the files in node_modules, when styles is not set.',
      anyOf: [{ type: 'object' }, { enum: [false] }],
    },
    extract: {
      description: 'Writes CSS files in place of injecting the styles.',
      anyOf: [boolean, extract],
    },
    server: { description: 'Exports class names only.', ...boolean },
  },
};
