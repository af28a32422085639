// Turns the chosen stand-ins into dependencies and overrides.
import path from 'node:path';
import semver from 'semver';
import type { Edit } from '../files/changes';
import { relativePath } from '../files/documents';
import type { Manager, Override, Place } from '../managers/manager';
import { isPeer, type Graph } from '../project/dependency-graph';
import { registrySpec, type TarballFolder } from './sources';
import { allowsMajor, rangeIn, type StandIn } from './stand-ins';
import { isReplacement, leave, type Replacement, type Use } from './uses';

export interface Planning {
  graph: Graph;
  manager: Manager;
  uses: Use[];
  tarballs?: TarballFolder;
}

function specOf({ graph, manager, tarballs }: Planning, standIn: StandIn, folder?: string): string {
  if (!tarballs) return registrySpec(standIn);
  return manager.tarballSpec(tarballs.find(standIn.name).file, folder ?? graph.root.folder);
}

/** A peer range is a promise to the package's own users, so the stand-in goes beside it. */
function ownDependencyEdits(planning: Planning, use: Replacement): Edit[] {
  const { parent, name, field, standIn } = use;
  const isDeclaredTwice = parent.dependencies.some((each) => each.name === name && !isPeer(each));
  if (isPeer(use) && isDeclaredTwice) return [];
  const file = relativePath(planning.graph.root.folder, path.join(parent.folder, 'package.json'));
  const keys = [isPeer(use) ? 'devDependencies' : field, name];
  return [{ file, keys, value: specOf(planning, standIn, parent.folder) }];
}

/** The uses that one of the user's overrides may have given their version. */
function usesUnder({ name, value, isGlobal }: Override, uses: Use[]): Use[] {
  const namesakes = uses.filter((use) => use.name === name);
  if (isGlobal) return namesakes;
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
  if (others.length === 0) return standIn ? [{ file, keys, value: specOf(planning, standIn) }] : [];
  if (!isGlobal && !rangeIn(value)) return [];
  const obstacle = `your override "${keys.at(-1)}" also holds for a copy that needs something else`;
  for (const use of uses.filter(isReplacement)) leave(use, obstacle);
  return [];
}

function needsOverride({ manager, uses }: Planning, use: Replacement): boolean {
  const { name, spec, installed, standIn } = use;
  const userOverrides = manager.overrides.filter((override) => override.name === name);
  if (userOverrides.some(({ isGlobal }) => isGlobal)) return false;
  // Only the user's override can have given it this major, and that one is redirected.
  if (!allowsMajor(spec, standIn.major)) return false;
  if (!isPeer(use)) return true;
  if (!manager.overridesPeers) return false;

  const providers = uses.filter((other) => other.installed === installed);
  const isProvided = providers.some((other) => other.parent.isOwn || !isPeer(other));
  return !isProvided || !semver.satisfies(standIn.version, rangeIn(spec) ?? '*');
}

function overrideEdits(planning: Planning, use: Replacement): Edit[] {
  const { graph, manager, uses } = planning;
  const afterEdit = (other: Use): Use =>
    other.parent.isOwn && other.standIn && !isPeer(other)
      ? { ...other, spec: specOf(planning, other.standIn) }
      : other;
  const namesakes = uses.filter(({ name }) => name === use.name).map(afterEdit);
  const place = manager.overrideFor(use, { graph, namesakes });
  if (!place) {
    leave(use, `${manager.name} cannot tell this ${use.parent.name} from another version of it`);
    return [];
  }
  const preparation = manager.prepare?.(place) ?? [];
  return [...preparation, { ...place, value: specOf(planning, use.standIn) }];
}

function coreEdits({ graph, manager, uses, tarballs }: Planning): Edit[] {
  if (!tarballs) return [];
  const standInNames = uses.filter(isReplacement).map(({ standIn }) => standIn.name);
  return tarballs.dependenciesOf(standInNames).flatMap((name) => {
    const places: Place[] = [manager.globalOverride(name)];
    // npm refuses an override that differs from the root's own dependency.
    for (const own of graph.root.dependencies) {
      if (own.name === name) places.push({ file: 'package.json', keys: [own.field, name] });
    }
    const value = manager.tarballSpec(tarballs.find(name).file, graph.root.folder);
    return places.map((place) => ({ ...place, value }));
  });
}

/** It also marks the uses that turn out to have no way to their stand-in. */
export function planEdits(planning: Planning): Edit[] {
  const redirected = planning.manager.overrides.flatMap((each) => redirect(planning, each));
  const replacements = planning.uses.filter(isReplacement);
  const own = replacements.filter(({ parent }) => parent.isOwn);
  const indirect = replacements
    .filter((use) => !use.parent.isOwn && needsOverride(planning, use))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const edits = [
    ...own.flatMap((use) => ownDependencyEdits(planning, use)),
    ...redirected,
    ...indirect.flatMap((use) => overrideEdits(planning, use)),
    ...coreEdits(planning),
  ];
  const byPlace = edits.map((edit) => [JSON.stringify([edit.file, edit.keys]), edit] as const);
  return [...new Map(byPlace).values()];
}
