import { exportDefault } from '@x/loader-kit/common/module-code';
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
    modules: {
      type: 'object',
      additionalProperties: false,
      properties: { namedExport: { type: 'boolean' } },
    },
  },
};

function translateVersion2(
  options: InjectOptions & { modules?: { namedExport?: boolean } },
): InjectOptions {
  const onlyNamed = options.modules?.namedExport;
  const peerDefaultExport = (names: string): string =>
    onlyNamed ? 'export {};\n' : exportDefault(`${names} || {}`, true);
  return { ...options, peerDefaultExport };
}

function translateSince3(options: InjectOptions): InjectOptions {
  return { ...options, peerDefaultExport: (names) => exportDefault(names, true) };
}

export const table: MajorTable<InjectOptions> = {
  peer: 'style-loader',
  current: 4,
  majors: {
    2: { schema: version2, translate: translateVersion2 },
    3: { schema: version3, translate: translateSince3 },
    4: { schema, translate: translateSince3 },
  },
};

/** Under our own name, the default export holds the names even for a framework on version 3. */
export const tableForOwnName: MajorTable<InjectOptions> = {
  ...table,
  majors: { ...table.majors, 3: { schema: version3, translate: (options) => options } },
};
