import type { Manager } from '../managers/manager';
import type { Graph, Package } from '../project/dependency-graph';
import type { TarballFolder } from './tarballs';
import type { StandIn } from './stand-ins';
import type { Use } from './uses';

/** All that is known of a project before its edits are worked out. */
export interface Planning {
  graph: Graph;
  manager: Manager;
  uses: Use[];
  /** Without it, the packages come from the registry. */
  tarballs?: TarballFolder;
}

/** How the manifest of `owner` names one of our packages. */
export function specOf(
  { graph, manager, tarballs }: Planning,
  { name, version }: Pick<StandIn, 'name' | 'version'>,
  owner: Package = graph.root,
): string {
  if (!tarballs) return `npm:${name}@^${version}`;
  return manager.tarballSpec(tarballs.find(name).file, owner.folder);
}
