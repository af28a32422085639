import { Diagnostic } from './diagnostics';
import { alternatives, conforms, type Schema } from './schema';

function unescape(text: string): string {
  const querystring = require('node:querystring') as typeof import('node:querystring');
  return querystring.unescape(text.replaceAll('+', ' '));
}

/** A query holds only text, so the schema says whether `true` is a boolean and `1` a number. */
function typed(text: string | undefined, schema: Schema | undefined): unknown {
  if (text === undefined) return true;
  if (!schema) return text;
  const isFlag = text === 'true' || text === 'false';
  if (isFlag && conforms(schema, text === 'true')) return text === 'true';
  if (conforms(schema, text)) return text;
  if (text.trim() !== '' && conforms(schema, Number(text))) return Number(text);
  return alternatives(schema).some(({ type }) => type === 'array') ? [text] : text;
}

function parseJson(text: string, schema: Schema): Record<string, unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Diagnostic(
      `${schema.title}: the query ${text} is not valid JSON (${(error as Error).message}). ` +
        'Put keys and strings in double quotes.',
    );
  }
}

/** Reads `?modules`, `?a=1&b=true`, `?-url`, `?list=a&list=b` and `?{"a":1}`. */
export function parseQuery(query: string, schema: Schema): Record<string, unknown> {
  const text = query.replace(/^\?/, '');
  if (text.startsWith('{')) return parseJson(text, schema);
  const known = new Map(Object.entries(schema.properties ?? {}));
  const options = new Map<string, unknown>();
  for (const pair of text.split('&').filter(Boolean)) {
    const [, sign, rawKey, rawValue] = /^([+-]?)([^=]*)(?:=(.*))?$/s.exec(pair)!;
    const key = unescape(rawKey);
    const written = rawValue && unescape(rawValue);
    const value = sign === '-' ? false : typed(written, known.get(key));
    // A repeated key makes a list.
    options.set(key, options.has(key) ? [options.get(key), value].flat() : value);
  }
  return Object.fromEntries(options);
}
