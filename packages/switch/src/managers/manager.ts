import type { Edit } from '../files/changes';
import type { Documents } from '../files/documents';
import { isObject } from '../files/format';
import type { Lockfile } from '../lockfiles/lockfile';
import type { Planning } from '../plan/planning';
import type { Replacement, Use } from '../plan/uses';
import type { Graph, Package } from '../project/dependency-graph';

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

/** A devDependency to add, without which the install would not put a stand-in in its place. */
export interface Anchor {
  /** The root or a member. */
  owner: Package;
  name: string;
  /** By default, the stand-in. */
  spec?: string;
}

export interface OverrideContext {
  graph: Graph;
  /** Every dependency of the same name, with its spec before the switch and after it. */
  namesakes: Use[];
}

export interface Manager {
  name: string;
  /** `npm`, `pnpm` or `yarn`. */
  program: string;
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
  anchorsFor?(use: Replacement, planning: Planning): Anchor[];
  /** Whether a member must itself depend on the tarballs that its stand-ins need. */
  membersNeedTarballs?: boolean;
  lockfile?: Lockfile;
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
