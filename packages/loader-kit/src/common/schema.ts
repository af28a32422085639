type TypeName = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null';

/** The part of JSON Schema that the loaders use, with `schema-utils`' `instanceof`. */
export interface Schema {
  title?: string;
  description?: string;
  type?: TypeName;
  enum?: (string | number | boolean | null)[];
  instanceof?: 'Function' | 'RegExp';
  anyOf?: Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
  required?: string[];
  items?: Schema;
  minLength?: number;
  minimum?: number;
}

/** An object's schema that `tsc` keeps in step with its type: every key, and no other. */
export interface SchemaOf<Options> extends Schema {
  type: 'object';
  additionalProperties: false;
  properties: Record<keyof Options, Schema>;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A schema's `anyOf` branches, at any depth, or the schema itself. */
export function alternatives(schema: Schema): Schema[] {
  return schema.anyOf?.flatMap(alternatives) ?? [schema];
}

function hasType(value: unknown, type: TypeName): boolean {
  if (type === 'object') return isObject(value);
  if (type === 'array') return Array.isArray(value);
  if (type === 'integer') return typeof value === 'number' && Math.trunc(value) === value;
  if (type === 'null') return value === null;
  return typeof value === type;
}

function propertyConforms(schema: Schema, key: string, item: unknown): boolean {
  const { properties = {}, additionalProperties: others = true } = schema;
  if (Object.hasOwn(properties, key)) return item === undefined || conforms(properties[key], item);
  return typeof others === 'boolean' ? others : conforms(others, item);
}

function propertiesConform(schema: Schema, value: Record<string, unknown>): boolean {
  // A loader reads inherited options too.
  for (const key in value) {
    if (!propertyConforms(schema, key, value[key])) return false;
  }
  const { required = [] } = schema;
  return required.every((key) => value[key] !== undefined);
}

/** `schema-utils` takes about 50 ms to load and compile a schema. Right options are spared that. */
export function conforms(schema: Schema, value: unknown): boolean {
  const { type, anyOf, items } = schema;
  if (type && !hasType(value, type)) return false;
  if (schema.enum && !schema.enum.some((allowed) => allowed === value)) return false;
  if (schema.instanceof && !(value instanceof globalThis[schema.instanceof])) return false;
  if (anyOf && !anyOf.some((branch) => conforms(branch, value))) return false;
  if (typeof value === 'string') return !schema.minLength || [...value].length >= schema.minLength;
  if (typeof value === 'number') return schema.minimum === undefined || value >= schema.minimum;
  if (Array.isArray(value)) return !items || value.every((item) => conforms(items, item));
  return !isObject(value) || propertiesConform(schema, value);
}

/** A schema with some options changed. Those given as `undefined` are taken out. */
export function withProperties(
  schema: Schema,
  changes: Record<string, Schema | undefined>,
): Schema {
  const entries = Object.entries({ ...schema.properties, ...changes });
  const kept = entries.filter((entry): entry is [string, Schema] => entry[1] !== undefined);
  return { ...schema, properties: Object.fromEntries(kept) };
}
