// Autoprefixer needs `postcss` as a peer dependency, and Yarn installs no peers. Many projects work
// only because css-loader happens to bring `postcss` along. Our loaders bring nothing, so such a
// package becomes a devDependency, with the range under which the lockfile has it.
import type { Change, Edit } from '../files/changes';
import { isOurs } from '../plan/stand-ins';
import { isReplacement } from '../plan/uses';
import { isPeer, withDependencies, type Dependency } from '../project/dependency-graph';
import type { Planning } from './planning';

/** Whether a package that depends on the peer's dependent brings the peer as well. */
function isProvided({ parent, name }: Dependency): boolean {
  const providers = parent.dependents.map((each) => each.parent);
  return providers.some(({ dependencies }) => dependencies.some((each) => each.name === name));
}

/** `earlier` are the last run's changes. Since that run, the usual loaders may be gone. */
export function lentPeerEdits({ graph, manager, uses }: Planning, earlier: Change[]): Edit[] {
  if (manager.installsPeers) return [];
  const loaders = uses.filter(isReplacement).map(({ installed }) => installed);
  if (loaders.length === 0) return [];
  const leaving = withDependencies(loaders.filter((loader) => !isOurs(loader)));
  const staying = withDependencies(
    graph.packages.filter(({ isOwn }) => isOwn),
    (each) => !loaders.includes(each),
  );

  const peers = [...staying, ...loaders].flatMap(({ dependencies }) => dependencies.filter(isPeer));
  return peers.flatMap((peer) => {
    const { name, installed } = peer;
    const isDeclared = graph.root.dependencies.some((each) => each.name === name);
    const isHoisted = graph.find(name, graph.root) === installed;
    if (isDeclared || isProvided(peer) || !isHoisted || loaders.includes(installed)) return [];

    const keys = ['devDependencies', name];
    const lender = installed.dependents.find((each) => !isPeer(each) && leaving.has(each.parent));
    const added = earlier.find(
      (each) => each.file === 'package.json' && each.keys.join() === keys.join(),
    );
    // With a second version installed, the top of node_modules could go to that one.
    const hasRival = graph.packages.some((each) => each.name === name && each !== installed);
    const isAtRisk = lender && (hasRival || !staying.has(installed));
    const value = added?.value ?? (isAtRisk ? lender.spec : undefined);
    return value ? [{ file: 'package.json', keys, value }] : [];
  });
}
