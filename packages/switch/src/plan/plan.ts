import type { Graph, Package } from '../project/dependency-graph';
import type { StandIn } from './stand-ins';
import type { Use } from './uses';

/** Which stand-in each installed loader gets. */
export interface Plan {
  graph: Graph;
  uses: Use[];
  /** How the manifest of `owner`, by default the root, names a stand-in. */
  specOf(standIn: StandIn, owner?: Package): string;
}
