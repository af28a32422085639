import type { Name } from '@x/css-syntax/findings';
import { gridStem } from '@x/css-syntax/names/grid';

function keyOf({ kind, value }: Name): string {
  return `${kind} ${kind === 'grid' ? gridStem(value) : value}`;
}

/**
 * Gives the test for whether a name is local. A use may stand in a global rule and its definition
 * in a local one, or the reverse. The use then follows the definition, so that the two agree.
 */
export function localityTest(names: Name[]): (name: Name) => boolean {
  const localDefinitions = new Set<string>();
  const globalDefinitions = new Set<string>();
  for (const name of names) {
    if (name.role !== 'definition' || name.kind === 'selector' || name.from) continue;
    (name.local ? localDefinitions : globalDefinitions).add(keyOf(name));
  }
  return (name) => {
    if (name.explicit || name.role === 'definition') return name.local;
    const key = keyOf(name);
    const isDefinedLocally = localDefinitions.has(key);
    if (isDefinedLocally !== globalDefinitions.has(key)) return isDefinedLocally;
    return name.local && (isDefinedLocally || name.role === 'use');
  };
}
