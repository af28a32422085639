/** What the plugin tells the loader about one `load![…]`. It is the module's identity, so its paths are relative to webpack's `context`. */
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

/** The request as a resource that is a query and no file. Escaped are the characters that mean something in a request or a module's id. */
export function writeBracketResource(request: BracketRequest): string {
  return (
    prefix +
    JSON.stringify(request).replace(
      /[%!#?|]/g,
      (character) => `%${character.charCodeAt(0).toString(16)}`,
    )
  );
}

export function readBracketResource(resource: string): BracketRequest | undefined {
  return resource.startsWith(prefix)
    ? JSON.parse(decodeURIComponent(resource.slice(prefix.length)))
    : undefined;
}
