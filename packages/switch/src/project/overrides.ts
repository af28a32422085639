// The overrides that a project has. Yarn calls them resolutions.
import type { Place } from '../files/changes';
import type { Documents } from '../files/documents';
import { isObject } from '../files/format';

export interface Override extends Place {
  /** The dependency that the override changes. */
  name: string;
  value: string;
  /** Whether the override applies to every dependency of that name. */
  isGlobal: boolean;
}

/** The package that a selector ends in: `b` in `a>b@1`, `**\/a/b` and `b@npm:^1`. */
export function targetOf(selector: string): string {
  const withoutRanges = selector.replace(/(?<=[^/>])@(?:[^/>]|(?<=[@ |:])>)*/g, '');
  return /(?:@[^/>]+\/)?[^/>]+$/.exec(withoutRanges)?.[0] ?? selector;
}

/** The overrides in a flat map of selectors, as pnpm and Yarn have them. */
export function overridesAt(documents: Documents, { file, keys }: Place): Override[] {
  const map = documents.open(file).get(keys);
  return Object.entries(isObject(map) ? map : {}).map(([selector, value]) => {
    const name = targetOf(selector);
    const isGlobal = selector === name || selector === `**/${name}`;
    return { file, keys: [...keys, selector], name, value: String(value), isGlobal };
  });
}
