import type { Schema } from '@x/loader-kit/common/schema';
import type { MajorTable } from '@x/loader-kit/majors/table';
import { schema, type InjectOptions } from '../options';

const { injectType, attributes, insert, styleTagTransform, base, esModule } = schema.properties;

/** Before version 4, a function for the browser could be written in the config itself. */
function orFunction(path: Schema): Schema {
  return { anyOf: [path, { instanceof: 'Function' }] };
}

const version3: Schema = {
  ...schema,
  properties: {
    injectType,
    attributes,
    insert: orFunction(insert),
    styleTagTransform: orFunction(styleTagTransform),
    base,
    esModule,
  },
};

const version2: Schema = {
  ...schema,
  properties: {
    injectType: { enum: injectType.enum!.filter((type) => !/auto/i.test(String(type))) },
    attributes,
    insert: orFunction(insert),
    base,
    esModule,
    // It had to repeat the CSS loader's choice, which is followed without being told.
    modules: {
      type: 'object',
      additionalProperties: false,
      properties: { namedExport: { type: 'boolean' } },
    },
  },
};

const unchanged = (options: InjectOptions): InjectOptions => options;

export const table: MajorTable<InjectOptions> = {
  peer: 'style-loader',
  current: 4,
  majors: {
    2: {
      schema: version2,
      translate: (options: InjectOptions) => ({ ...options, alwaysExportsObject: true }),
    },
    3: { schema: version3, translate: unchanged },
    4: { schema, translate: unchanged },
  },
};
