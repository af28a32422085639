// Turns the chosen stand-ins into dependencies and overrides.
import path from 'node:path';
import semver from 'semver';
import type { Change, Edit } from '../files/changes';
import { relativePath } from '../files/paths';
import type { Anchor } from '../managers/manager';
import { isCoreSpec } from '../plan/core-aliases';
import { isPeer, ownerOf, type Package } from '../project/dependency-graph';
import { dependencyFields } from '../project/manifest';
import type { Override } from '../project/overrides';
import { lentPeerEdits } from './lent-peers';
import type { Planning } from './planning';
import { relativeTarballs } from './relative-tarballs';
import { allowsMajor, isOurs, rangeIn } from '../plan/stand-ins';
import { isReplacement, keepInstalled, type Replacement, type Use } from '../plan/uses';

/** A peer range is a promise to a package's own users, so it is never edited. */
function fieldsWith({ manifest }: Package, name: string): string[] {
  return dependencyFields.filter(
    (field) => field !== 'peerDependencies' && manifest[field]?.[name],
  );
}

/** Sets a dependency of the root or a member wherever it is, or else as a devDependency. */
function dependencyEdits({ graph }: Planning, owner: Package, name: string, value: string): Edit[] {
  const file = relativePath(graph.root.folder, path.join(owner.folder, 'package.json'));
  const declared = fieldsWith(owner, name);
  const fields = declared.length > 0 ? declared : ['devDependencies'];
  return fields.map((field) => ({ file, keys: [field, name], value }));
}

/** The uses that one of the user's overrides may have given their version. */
function usesUnder({ name, value, isGlobal }: Override, uses: Use[]): Use[] {
  const namesakes = uses.filter((use) => use.name === name);
  if (isGlobal) return namesakes;
  if (isCoreSpec(value)) return namesakes.filter(({ installed }) => isOurs(installed));
  return namesakes.filter(({ standIn, installed }) =>
    allowsMajor(value, standIn?.major ?? parseInt(installed.version)),
  );
}

/** The user's override would win over ours or clash with it, so it gets the stand-in itself. */
function redirect(planning: Planning, override: Override): Edit[] {
  const { file, keys, value, isGlobal } = override;
  // `$name` follows the project's own dependency, and `-` removes a dependency.
  if (value.startsWith('$') || value === '-') return [];
  const uses = usesUnder(override, planning.uses);
  const [standIn, ...others] = new Set(uses.map((use) => use.standIn));
  if (others.length === 0) return standIn ? [{ file, keys, value: planning.specOf(standIn) }] : [];
  if (isCoreSpec(value)) {
    // The copies need different stand-ins, so each gets an override of its own.
    planning.manager.overrides = planning.manager.overrides.filter((each) => each !== override);
    return [{ file, keys }];
  }
  if (!isGlobal && !rangeIn(value)) return [];
  const obstacle = `your override "${keys.at(-1)}" applies to copies that need different versions; narrow it to one major version`;
  for (const use of uses.filter(isReplacement)) keepInstalled(use, obstacle);
  return [];
}

/** Whether the copy of a peer dependency is there because some package depends on it. */
function isProvided({ installed }: Use): boolean {
  return installed.dependents.some((other) => other.parent.isOwn || !isPeer(other));
}

function needsOverride({ manager }: Planning, use: Replacement): boolean {
  const { name, spec, standIn } = use;
  if (manager.overrides.some((each) => each.name === name && each.isGlobal)) return false;
  // Only the user's override can have given it this major, and that one is redirected.
  if (!allowsMajor(spec, standIn.major)) return false;
  if (!isPeer(use)) return true;
  return manager.overridesPeers && !semver.satisfies(standIn.version, rangeIn(spec) ?? '*');
}

function overrideEdits(planning: Planning, use: Replacement): Edit[] {
  const { graph, manager, uses } = planning;
  const before = uses.filter(({ name }) => name === use.name);
  const after = before
    .filter(isReplacement)
    .map((other) => ({ ...other, spec: planning.specOf(other.standIn) }));
  const staying = before.filter((other) => !(other.parent.isOwn && other.standIn));
  const place = manager.overrideFor(use, { graph, namesakes: [...staying, ...after] });
  if (!place) {
    keepInstalled(
      use,
      `${manager.name} cannot tell this ${use.parent.name} from another version of it`,
    );
    return [];
  }
  const preparation = manager.prepare?.(place) ?? [];
  return [...preparation, { ...place, value: planning.specOf(use.standIn) }];
}

function anchorsOf(planning: Planning, use: Replacement): Anchor[] {
  const anchors = planning.manager.anchorsFor?.(use, planning) ?? [];
  if (!isPeer(use) || isProvided(use)) return anchors;
  // An override does not change a peer that the manager installed by itself.
  return [...anchors, { owner: ownerOf(use.parent), name: use.name }];
}

function anchorEdits(planning: Planning, use: Replacement): Edit[] {
  const isUndeclared = ({ owner, name }: Anchor): boolean => fieldsWith(owner, name).length === 0;
  const missing = anchorsOf(planning, use).filter(isUndeclared);
  return missing.flatMap(({ owner, name, spec }) =>
    dependencyEdits(planning, owner, name, spec ?? planning.specOf(use.standIn, owner)),
  );
}

/** Without a registry, the packages that stand-ins depend on need their tarballs named too. */
function tarballEdits(planning: Planning, use: Replacement): Edit[] {
  const { graph, manager, tarballs } = planning;
  if (!tarballs) return [];
  const dependents = [use.parent, ...anchorsOf(planning, use).map(({ owner }) => owner)];
  const members = dependents.filter((each) => each.isOwn && each !== graph.root);

  return tarballs.dependenciesOf(use.standIn.name).flatMap((name) => {
    const { file } = tarballs.find(name);
    const specIn = ({ folder }: Package): string => manager.tarballSpec(file, folder);
    // npm refuses an override that differs from the root's own dependency.
    const rootIfDependent = fieldsWith(graph.root, name).length > 0 ? [graph.root] : [];
    const owners = [...rootIfDependent, ...(manager.membersNeedTarballs ? members : [])];
    return [
      ...owners.flatMap((owner) => dependencyEdits(planning, owner, name, specIn(owner))),
      { ...manager.globalOverride(name), value: specIn(graph.root) },
    ];
  });
}

function ownEdits(planning: Planning, { parent, name, standIn }: Replacement): Edit[] {
  return dependencyEdits(planning, parent, name, planning.specOf(standIn, parent));
}

/** A use that no override can reach gets an obstacle in place of its stand-in. */
export function planEdits(planning: Planning, earlier: Change[]): Edit[] {
  const relative = relativeTarballs(planning);
  if (relative) {
    const { root } = planning.graph;
    const edits = [...relative].flatMap(([name, spec]) =>
      dependencyEdits(planning, root, name, spec),
    );
    return [...lentPeerEdits(planning, earlier), ...edits];
  }

  // A function, since each step may take uses out of the list.
  const replacements = (): Replacement[] =>
    planning.uses.filter(isReplacement).sort((a, b) => a.name.localeCompare(b.name, 'en'));

  const redirected = planning.manager.overrides.flatMap((each) => redirect(planning, each));
  const overrides = replacements()
    .filter((use) => !use.parent.isOwn && needsOverride(planning, use))
    .flatMap((use) => overrideEdits(planning, use));
  const own = replacements()
    .filter(({ parent }) => parent.isOwn)
    .flatMap((use) => ownEdits(planning, use));
  const anchors = replacements().flatMap((use) => anchorEdits(planning, use));
  const tarballs = replacements().flatMap((use) => tarballEdits(planning, use));

  const lentPeers = lentPeerEdits(planning, earlier);

  const edits = [...lentPeers, ...own, ...anchors, ...redirected, ...overrides, ...tarballs];
  // Of several edits to one place, the last wins.
  const byPlace = edits.map((edit) => [JSON.stringify([edit.file, edit.keys]), edit] as const);
  return [...new Map(byPlace).values()];
}
