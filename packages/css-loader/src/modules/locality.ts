import type { Name } from '@x/css-syntax/findings';
import { gridStem } from '@x/css-syntax/names/grid';

function keyOf({ kind, value }: Name): string {
  return `${kind} ${kind === 'grid' ? gridStem(value) : value}`;
}

function definedKeys(names: Name[], local: boolean): Set<string> {
  const keys = new Set<string>();
  for (const name of names) {
    const defines = name.role === 'definition' && name.kind !== 'selector' && !name.from;
    if (defines && name.local === local) keys.add(keyOf(name));
  }
  return keys;
}

/**
 * Whether a name is local by where it stands. A use may stand in a global rule and its definition
 * in a local one, or the reverse. The use then follows the definition, so that the two agree.
 */
function placeTest(names: Name[]): (name: Name) => boolean {
  let globalKeys: Set<string> | undefined;
  let localKeys: Set<string> | undefined;
  return (name) => {
    if (name.explicit || name.role === 'definition') return name.local;
    globalKeys ??= definedKeys(names, false);
    // Most files define nothing global, and then nothing can speak against a local use.
    if (globalKeys.size === 0 && name.local && name.role === 'use') return true;

    localKeys ??= definedKeys(names, true);
    const key = keyOf(name);
    const isDefinedLocally = localKeys.has(key);
    if (isDefinedLocally !== globalKeys.has(key)) return isDefinedLocally;
    return name.local && (isDefinedLocally || name.role === 'use');
  };
}

/** `pinned` would be local, but has to keep its spelling. It is global, and still exported. */
export type Locality = 'local' | 'global' | 'pinned';

export function localityTest(names: Name[]): (name: Name) => Locality {
  const isLocal = placeTest(names);
  const pinned = new Set(names.filter((name) => name.pinned && isLocal(name)).map(keyOf));
  return (name) => {
    if (!isLocal(name)) return 'global';
    return pinned.size > 0 && pinned.has(keyOf(name)) ? 'pinned' : 'local';
  };
}
