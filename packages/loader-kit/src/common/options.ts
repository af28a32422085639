import type { Loader } from '../host/context';
import { Diagnostic } from './diagnostics';
import { didYouMean } from './nearest';
import { parseQuery } from './query';
import { remember } from './remember';
import { alternatives, conforms, isObject, type Schema } from './schema';

/** What to write instead of an option that is gone, by its dotted path. */
export type RetiredOptions = Record<string, string>;

/** What an option takes besides its words, such as `true` or `an object`. */
function otherValues(schema: Schema): string[] {
  const values = alternatives(schema).flatMap((branch) => {
    if (branch.enum) return branch.enum.filter((value) => typeof value === 'boolean').map(String);
    if (branch.type === 'boolean') return ['true', 'false'];
    if (branch.type === 'object' || branch.type === 'array') return [`an ${branch.type}`];
    if (branch.instanceof) return [branch.instanceof === 'Function' ? 'a function' : 'a RegExp'];
    return [];
  });
  return [...new Set(values)];
}

function wrongWord(schema: Schema, word: string, path: string): string[] {
  const allowed = alternatives(schema).flatMap((branch) => branch.enum ?? []);
  const words = allowed.filter((value) => typeof value === 'string');
  if (words.length === 0 || conforms(schema, word)) return [];
  const guess = didYouMean(word, words);
  const choices = [...words.map((each) => `"${each}"`), ...otherValues(schema)];
  return [`Option "${path}" cannot be "${word}".${guess} It takes ${choices.join(', ')}.`];
}

function wrongKeys(schema: Schema, value: object, path: string, retired: RetiredOptions): string[] {
  const objectSchema = alternatives(schema).find((branch) => branch.properties);
  const { properties, additionalProperties } = objectSchema ?? {};
  if (!properties) return [];
  const prefix = path && `${path}.`;
  return Object.entries(value).flatMap(([key, item]) => {
    const name = prefix + key;
    if (Object.hasOwn(properties, key)) return wrongNames(properties[key], item, name, retired);
    if (additionalProperties !== false) return [];
    if (Object.hasOwn(retired, name)) {
      return [`Option "${name}" is from an older loader. ${retired[name]}`];
    }
    const known = Object.keys(properties);
    const advice = didYouMean(key, known, prefix) || ` The options are ${known.join(', ')}.`;
    return [`Unknown option "${name}".${advice}`];
  });
}

/** A message for each misspelt key or word. Wrong types are left to `schema-utils`. */
function wrongNames(
  schema: Schema,
  value: unknown,
  path: string,
  retired: RetiredOptions,
): string[] {
  if (typeof value === 'string') return wrongWord(schema, value, path);
  if (isObject(value)) return wrongKeys(schema, value, path, retired);
  const items = alternatives(schema).find((branch) => branch.items)?.items;
  if (!items || !Array.isArray(value)) return [];
  return value.flatMap((item, index) => wrongNames(items, item, `${path}[${index}]`, retired));
}

/** Throws unless `options` fits the schema, whose `title` is the package's name. */
export function validateOptions(
  schema: Schema,
  options: object,
  retired: RetiredOptions = {},
): void {
  if (conforms(schema, options)) return;
  const mistakes = wrongNames(schema, options, '', retired);
  if (mistakes.length > 0) {
    throw new Diagnostic(`Invalid options for ${schema.title}. ${mistakes.join('\n')}`);
  }
  const { validate } = require('schema-utils') as typeof import('schema-utils');
  const wording = { name: schema.title, baseDataPath: 'options' };
  try {
    validate(schema as Parameters<typeof validate>[0], options, wording);
  } catch (error) {
    throw new Diagnostic((error as Error).message);
  }
}

/**
 * Returns a function that gives a loader's options, from a rule or a query. It validates each
 * options object once, and gives the same object for each file, so that it can key a `WeakMap`.
 */
export function optionsReader<Options extends object>(
  schema: Schema,
  retired?: RetiredOptions,
): (loader: Pick<Loader, 'query'>) => Options {
  const validated = new WeakSet<object>();
  const parsed = new Map<string, object>();
  const parse = (query: string): object => remember(parsed, query, () => parseQuery(query, schema));
  return ({ query }) => {
    const options = typeof query === 'string' ? parse(query) : (query as object);
    if (!validated.has(options)) {
      validateOptions(schema, options, retired);
      validated.add(options);
    }
    return options as Options;
  };
}
