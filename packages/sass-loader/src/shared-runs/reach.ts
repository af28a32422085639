// Which mixins can run when some files are loaded. A library has many that no entry includes, and
// what those would do must not count. Mixins are told apart by name alone, so the answer may hold
// too many, but never too few.
import { remember } from '@x/loader-kit/common/remember';
import type { Body, Effects } from './effects';

/** The names that a member may have in its own file, if `@forward … as prefix-*` has renamed it. */
export function namesBehind(name: string, prefixes: Set<string>): string[] {
  const shorter = [...prefixes].filter((prefix) => name.startsWith(prefix));
  return [name, ...shorter.flatMap((prefix) => namesBehind(name.slice(prefix.length), prefixes))];
}

/** The top levels of `loaded`, and the mixins of `visible` that those include, directly or not. */
export function bodiesReachedBy(loaded: Effects[], visible: Effects[]): Body[] {
  const reached = new Set(loaded.map(({ top }) => top));
  if (loaded.every(({ top }) => top.includes.size === 0)) return [...reached];

  const prefixes = new Set(visible.flatMap((effects) => effects.prefixes));
  const mixins = new Map<string, Body[]>();
  for (const effects of visible)
    for (const [name, body] of effects.mixins) remember(mixins, name, () => []).push(body);

  const included = new Set<string>();
  // A Set's iterator goes on to the bodies that are added on the way.
  for (const { includes } of reached) {
    for (const name of includes) {
      if (included.has(name)) continue;
      included.add(name);
      const bodies = namesBehind(name, prefixes).flatMap((each) => mixins.get(each) ?? []);
      for (const body of bodies) reached.add(body);
    }
  }
  return [...reached];
}
