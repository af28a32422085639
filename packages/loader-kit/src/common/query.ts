import { Diagnostic } from './diagnostics';
import { alternatives, conforms, type Schema } from './schema';

function unescape(text: string): string {
  return (require('node:querystring') as typeof import('node:querystring')).unescape(
    text.replaceAll('+', ' '),
  );
}

/** A query holds only text, so the schema says whether `true` is a boolean and `1` a number. */
function typed(text: string | undefined, schema: Schema | undefined): unknown {
  if (text === undefined) return true;
  if (!schema) return text;
  const flag = text === 'true' || (text === 'false' ? false : undefined);
  if (flag !== undefined && conforms(schema, flag)) return flag;
  if (conforms(schema, text)) return text;
  if (text.trim() !== '' && conforms(schema, Number(text))) return Number(text);
  return alternatives(schema).some(({ type }) => type === 'array') ? [text] : text;
}

/** Reads `?modules`, `?a=1&b=true`, `?-url`, `?list=a&list=b` and `?{"a":1}`. */
export function parseQuery(query: string, schema: Schema): Record<string, unknown> {
  const text = query.replace(/^\?/, '');
  if (text.startsWith('{')) {
    try {
      return JSON.parse(text);
    } catch (error) {
      throw new Diagnostic(
        `${schema.title}: the query ${text} is not valid JSON (${(error as Error).message}). Put keys and strings in double quotes.`,
      );
    }
  }
  const options = new Map<string, unknown>();
  for (const pair of text.split('&').filter(Boolean)) {
    const [, sign, rawKey, rawValue] = /^([+-]?)([^=]*)(?:=(.*))?$/s.exec(pair)!;
    const key = unescape(rawKey);
    const known = Object.hasOwn(schema.properties ?? {}, key) ? schema.properties![key] : undefined;
    const value = sign === '-' ? false : typed(rawValue && unescape(rawValue), known);
    options.set(key, options.has(key) ? [options.get(key), value].flat() : value);
  }
  return Object.fromEntries(options);
}
