import type { Manager } from '../managers/manager';
import type { Plan } from '../plan/plan';
import type { TarballFolder } from '../plan/tarballs';
import type { Use } from '../plan/uses';
import type { Graph } from '../project/dependency-graph';

/** All that is known of a project before its edits are worked out. */
export interface Planning extends Plan {
  manager: Manager;
  /** Without a folder of tarballs, the packages come from the registry. */
  tarballs?: TarballFolder;
}

export function createPlanning(
  graph: Graph,
  uses: Use[],
  manager: Manager,
  tarballs: TarballFolder | undefined,
): Planning {
  const specOf: Plan['specOf'] = ({ name, version }, owner = graph.root) => {
    if (!tarballs) return `npm:${name}@^${version}`;
    return manager.tarballSpec(tarballs.find(name).file, owner.folder);
  };
  return { graph, uses, manager, tarballs, specOf };
}
