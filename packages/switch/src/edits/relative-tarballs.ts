// With npm, an override can name a tarball only by its absolute path, which is wrong in a clone in
// another place. A devDependency can have a relative path, and often no override is needed: npm
// gives a framework the copy at the top of node_modules if its version is in the framework's range.
import semver from 'semver';
import { relativePath } from '../files/paths';
import { isReplacement, type Use } from '../plan/uses';
import type { Planning } from './planning';

function needsNoOverride({ graph, uses }: Planning, use: Use): boolean {
  const { name, spec, parent, installed, standIn } = use;
  const hasRival = uses.some((other) => other.name === name && other.standIn !== standIn);
  if (hasRival || graph.find(name, graph.root) !== installed) return false;
  return parent.isOwn ? parent === graph.root : semver.satisfies(standIn!.version, spec);
}

/** The root's dependencies, by name, that make the whole switch. Undefined if they are not enough. */
export function relativeTarballs(planning: Planning): Map<string, string> | undefined {
  const { graph, manager, tarballs, uses } = planning;
  if (!tarballs || manager.name !== 'npm') return undefined;
  const replacements = uses.filter(isReplacement);
  if (!replacements.every((use) => needsNoOverride(planning, use))) return undefined;

  const specOf = (name: string): string =>
    `file:${relativePath(graph.root.folder, tarballs.find(name).file)}`;
  const specs = new Map<string, string>();
  for (const { name, standIn } of replacements) {
    specs.set(name, specOf(standIn.name));
    for (const core of tarballs.dependenciesOf(standIn.name)) specs.set(core, specOf(core));
  }
  return manager.overrides.some(({ name }) => specs.has(name)) ? undefined : specs;
}
