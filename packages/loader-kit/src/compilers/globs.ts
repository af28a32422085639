export interface Glob {
  /** The part of the request before the first wildcard: a folder, an alias or a package. `.` if there is none. */
  base: string;
  pattern: string;
}

const wildcard = /[*?]|\{.*(?:,|\.\.).*\}|\[.+\]|[!+@]\(.*\)/;

/** Splits `@ui/parts/**` into `@ui/parts` and `**`. Gives nothing for a request without wildcards. */
export function parseGlob(request: string): Glob | undefined {
  // Where there is a star, brackets in the folders before it are more likely a name, as in `[id]/parts/*`.
  const segments = request.split(/[\\/]/);
  const starred = segments.findIndex((segment) => segment.includes('*'));
  const braced = segments.findIndex((segment) => wildcard.test(starred < 0 ? segment : segment.replace(/\[.+\]/, '')));
  if (braced < 0) return undefined;
  return { base: braced === 0 ? '.' : segments.slice(0, braced).join('/') || '/', pattern: segments.slice(braced).join('/') };
}
