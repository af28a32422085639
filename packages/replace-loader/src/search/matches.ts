import type { Search } from './searches';

export type Match = RegExpExecArray;

function* plainMatches(text: string, pattern: string, all: boolean | undefined): Generator<Match> {
  // The empty string matches at each offset, and at the end.
  const step = pattern.length || 1;
  let index = text.indexOf(pattern);
  while (index >= 0) {
    const match = [pattern] as Match;
    match.index = index;
    match.input = text;
    yield match;
    if (!all || index === text.length) return;
    index = text.indexOf(pattern, index + step);
  }
}

/** What `String.prototype.replace` would replace. `withIndices` also finds where each group is. */
export function findMatches(
  text: string,
  { pattern, all }: Search,
  withIndices = false,
): Iterable<Match> {
  if (typeof pattern === 'string') return plainMatches(text, pattern, all);
  const flags = withIndices && !pattern.hasIndices ? `${pattern.flags}d` : pattern.flags;
  // A copy, since the `lastIndex` of a shared RegExp would carry over from one file to the next.
  const own = new RegExp(pattern, flags);
  if (own.global) return text.matchAll(own);
  const first = own.exec(text);
  return first ? [first] : [];
}

export function hasMatch(text: string, search: Search): boolean {
  const [first] = findMatches(text, search);
  return first !== undefined;
}
