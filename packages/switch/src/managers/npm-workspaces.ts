// When npm starts from a lockfile, it follows the root's dependencies to apply overrides, and
// stops at the links to members. So what only a member depends on would keep its old loaders.
import type { Replacement } from '../plan/uses';
import {
  hasNested,
  isPeer,
  memberHolding,
  type Graph,
  type Package,
} from '../project/dependency-graph';
import type { Anchor } from './manager';

function isReachedFromRoot(target: Package, { root }: Graph): boolean {
  const reached = new Set([root]);
  for (const { dependencies } of reached) {
    for (const { installed } of dependencies) if (!installed.isOwn) reached.add(installed);
  }
  return reached.has(target);
}

/** A dependency that makes npm look at this use again. */
export function workspaceAnchors(use: Replacement, graph: Graph): Anchor[] {
  if (use.parent.isOwn || isPeer(use) || isReachedFromRoot(use.parent, graph)) return [];
  const member = memberHolding(use.parent, graph);
  if (member) return [{ owner: member, name: use.name }];

  // Of the packages around the parent's folder, the one with the shortest path is hoisted.
  const around = graph.packages.filter((each) => !each.isOwn && hasNested(each, use.parent));
  const [hoisted] = [...around, use.parent].sort((a, b) => a.folder.length - b.folder.length);
  const { name, spec } = hoisted.dependents[0];
  return [{ owner: graph.root, name, spec }];
}
