/**
 * What the plugin tells the loader about one `load![…]`. It is the module's identity,
 * so its paths are relative to webpack's `context`.
 */
export interface BracketRequest {
  /** From `[` to `]`. */
  list: string;
  /** The folder that the entries are relative to. */
  folder: string;
  importer?: string;
  query?: string;
  commonJs?: boolean;
}

const prefix = '?x-load=';

/** These mean something in a request or in a module's id. */
const reserved = /[%!#?|]/g;
const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16)}`;

/** The request as a resource that has a query and no file. */
export function writeBracketResource(request: BracketRequest): string {
  return prefix + JSON.stringify(request).replace(reserved, percentEncoded);
}

export function readBracketResource(resource: string): BracketRequest | undefined {
  if (!resource.startsWith(prefix)) return undefined;
  const json = decodeURIComponent(resource.slice(prefix.length));
  return JSON.parse(json);
}
