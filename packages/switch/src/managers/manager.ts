import type { Edit, Place } from '../files/changes';
import type { Lockfile } from '../lockfiles/lockfile';
import type { Plan } from '../plan/plan';
import type { Replacement, Use } from '../plan/uses';
import type { Graph, Package } from '../project/dependency-graph';
import type { Override } from '../project/overrides';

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
  /** Whether an install brings a peer dependency that no package depends on. */
  installsPeers: boolean;
  /** How a manifest in `folder` names a tarball. */
  tarballSpec(tarball: string, folder: string): string;
  /** The override for every dependency of a name. */
  globalOverride(name: string): Place;
  /** An override that reaches this dependency, and none that needs something else. */
  overrideFor(use: Replacement, context: OverrideContext): Place | undefined;
  /** What must be made first, for an override to have its place. */
  prepare?(place: Place): Edit[];
  anchorsFor?(use: Replacement, plan: Plan): Anchor[];
  /** Whether a member must itself depend on the tarballs that its stand-ins need. */
  membersNeedTarballs?: boolean;
  lockfile?: Lockfile;
}
