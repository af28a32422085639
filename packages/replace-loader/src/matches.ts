import type { Search } from './searches';

export type Match = RegExpExecArray;

function* plainMatches(text: string, pattern: string, all: boolean | undefined): Generator<Match> {
  for (
    let index = text.indexOf(pattern);
    index >= 0;
    index = text.indexOf(pattern, index + (pattern.length || 1))
  ) {
    yield Object.assign([pattern], { index, input: text }) as Match;
    if (!all || index === text.length) return;
  }
}

/** What `String.prototype.replace` would replace, in order. `withIndices` also finds where each group is. */
export function findMatches(
  text: string,
  { pattern, all }: Search,
  withIndices = false,
): Iterable<Match> {
  if (typeof pattern === 'string') return plainMatches(text, pattern, all);
  // A copy, since the `lastIndex` of a shared RegExp would carry over from one file to the next.
  const own = new RegExp(
    pattern,
    withIndices && !pattern.hasIndices ? `${pattern.flags}d` : pattern.flags,
  );
  return own.global ? text.matchAll(own) : [own.exec(text)].filter((match) => match !== null);
}

export function hasMatch(text: string, search: Search): boolean {
  return !findMatches(text, search)[Symbol.iterator]().next().done;
}
