import type { Loader } from '../host/context';
import { Diagnostic } from './diagnostics';
import { nearest } from './nearest';
import { parseQuery } from './query';
import { alternatives, conforms, isObject, type Schema } from './schema';

/** What to write instead of an option that is gone, by its dotted path. */
export type RetiredOptions = Record<string, string>;

function wrongNames(
  schema: Schema,
  value: unknown,
  path: string,
  retired: RetiredOptions,
): string[] {
  const branches = alternatives(schema);
  if (typeof value === 'string' && !conforms(schema, value)) {
    const words = branches
      .flatMap((branch) => branch.enum ?? [])
      .filter((word) => typeof word === 'string');
    return words.length > 0
      ? [
          `Option "${path}" cannot be "${value}". Did you mean "${nearest(value, words)}"? It takes ${words.join(', ')}.`,
        ]
      : [];
  }
  if (Array.isArray(value)) {
    const items = branches.find((branch) => branch.items)?.items;
    return items
      ? value.flatMap((item, index) => wrongNames(items, item, `${path}[${index}]`, retired))
      : [];
  }
  const { properties, additionalProperties } = branches.find((branch) => branch.properties) ?? {};
  if (!properties || !isObject(value)) return [];
  const prefix = path && `${path}.`;
  return Object.entries(value).flatMap(([key, item]) => {
    const name = prefix + key;
    if (Object.hasOwn(properties, key)) return wrongNames(properties[key], item, name, retired);
    if (additionalProperties !== false) return [];
    if (Object.hasOwn(retired, name))
      return [`Option "${name}" is from an older loader. ${retired[name]}`];
    return [
      `Unknown option "${name}". Did you mean "${prefix}${nearest(key, Object.keys(properties))}"?`,
    ];
  });
}

/** Throws unless `options` fits the schema, whose `title` is the package's name. */
export function validateOptions(
  schema: Schema,
  options: object,
  retired: RetiredOptions = {},
): void {
  if (conforms(schema, options)) return;
  const mistakes = wrongNames(schema, options, '', retired);
  if (mistakes.length > 0)
    throw new Diagnostic(`Invalid options for ${schema.title}. ${mistakes.join('\n')}`);
  const { validate } = require('schema-utils') as typeof import('schema-utils');
  try {
    validate(schema as Parameters<typeof validate>[0], options, {
      name: schema.title,
      baseDataPath: 'options',
    });
  } catch (error) {
    throw new Diagnostic((error as Error).message);
  }
}

/**
 * Returns a function that gives a loader's options, from a rule or a query. It validates each options object once,
 * and gives the same object back for each file, so that the object can key a `WeakMap`.
 */
export function optionsReader<Options extends object>(
  schema: Schema,
  retired?: RetiredOptions,
): (loader: Pick<Loader, 'query'>) => Options {
  const validated = new WeakSet<object>();
  const parsed = new Map<string, object>();
  return ({ query }) => {
    let options = query as string | object;
    if (typeof options === 'string') {
      if (!parsed.has(options)) parsed.set(options, parseQuery(options, schema));
      options = parsed.get(options)!;
    }
    if (!validated.has(options)) {
      validateOptions(schema, options, retired);
      validated.add(options);
    }
    return options as Options;
  };
}
