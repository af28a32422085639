import type { Edit } from '../files/changes';
import type { Documents } from '../files/documents';
import { isObject } from '../files/format';
import type { LockEntries } from '../files/record';
import type { Replacement, Use } from '../plan/uses';
import type { Graph } from '../project/dependency-graph';

/** A place in one of the project's files. */
export type Place = Omit<Edit, 'value'>;

/** An override that the project has. */
export interface Override extends Place {
  /** The dependency that it changes. */
  name: string;
  value: string;
  /** It holds for every dependency of that name. */
  isGlobal: boolean;
}

export interface OverrideContext {
  graph: Graph;
  /** Every dependency of the same name, as it is once the project's own are edited. */
  namesakes: Use[];
}

export interface Manager {
  name: string;
  installCommand: string;
  /** What the install needs to change a lockfile where `CI` is set. */
  unfreezeFlag?: string;
  overrides: Override[];
  /** Whether overrides also change the ranges of peer dependencies. */
  overridesPeers: boolean;
  /** How a manifest in `folder` names a tarball. */
  tarballSpec(tarball: string, folder: string): string;
  /** The override for every dependency of a name. */
  globalOverride(name: string): Place;
  /** An override that reaches this dependency, and none that needs something else. */
  overrideFor(use: Replacement, context: OverrideContext): Place | undefined;
  /** What must be made first, for an override to have its place. */
  prepare?(place: Place): Edit[];
  lockfile?: Lockfile;
}

/** For a manager whose install would keep a locked package against the manifest's word. */
export interface Lockfile {
  /** Readies the lockfile for the switch, and gives its entries for the loaders that go. */
  release(replacements: Replacement[]): LockEntries;
  /** Takes the stand-ins out, and puts those entries back. */
  restore(locked: LockEntries): void;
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

export function inside({ file, keys }: Place, ...more: string[]): Place {
  return { file, keys: [...keys, ...more] };
}
