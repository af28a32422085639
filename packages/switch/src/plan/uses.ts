// Decides, for each dependency on a loader, which stand-in it gets or why it gets none.
import semver from 'semver';
import type { Documents } from '../files/documents';
import { isPeer, type Dependency, type Graph, type Package } from '../project/dependency-graph';
import type { Override } from '../project/overrides';
import { isCore, isCoreSpec } from './core-aliases';
import { ownCopyFinder } from './own-copies';
import {
  allowsMajor,
  isOurs,
  oldestWebpack,
  standIns,
  standInsFor,
  type StandIn,
} from './stand-ins';

/** One package's dependency on a loader that has stand-ins. */
export interface Use extends Dependency {
  /** The loader's usual name, also when a stand-in is installed already. */
  peer: string;
  standIn?: StandIn;
  /** Why it has no stand-in. */
  obstacle?: string;
}

export interface Replacement extends Use {
  standIn: StandIn;
}

export const isReplacement = (use: Use): use is Replacement => use.standIn !== undefined;

/** Leaves this copy of the loader as it is. The report gives `obstacle` as the reason. */
export function keepInstalled(use: Use, obstacle: string): void {
  use.standIn = undefined;
  use.obstacle = obstacle;
}

function peerOf({ parent, name, installed }: Dependency): string | undefined {
  // Our packages get what they ask for, and the user may have one under its own name.
  if (isOurs(parent) || name.startsWith('@x/')) return undefined;
  const known = standIns.find((standIn) => [standIn.peer, standIn.name].includes(installed.name));
  if (known) return known.peer;
  return standInsFor(name).length > 0 ? name : undefined;
}

/** An alias tells no major. The project's own then follows a framework that shares the copy. */
function inPlaceOfCore({ peer, spec, installed }: Use): StandIn | undefined {
  const ranges = installed.dependents.map((each) => each.spec).filter((each) => !isCoreSpec(each));
  const newestFor = (wanted: string[]): StandIn | undefined =>
    standInsFor(peer).findLast(({ major }) => wanted.every((range) => allowsMajor(range, major)));
  return newestFor(ranges) ?? newestFor(isCoreSpec(spec) ? [] : [spec]);
}

function chooseStandIn(use: Use, isOverridden: boolean): StandIn | undefined {
  const { peer, spec, installed } = use;
  if (isCore(installed.name)) return inPlaceOfCore(use);
  const candidates = standInsFor(peer);
  const inPlace = candidates.find(({ name }) => name === installed.name);
  const installedMajor = semver.parse(installed.version)?.major;
  if (!inPlace) return candidates.find(({ major }) => major === installedMajor);
  if (isOverridden || isCoreSpec(spec) || allowsMajor(spec, inPlace.major)) return inPlace;
  // The framework was upgraded after the switch, and asks for another major now.
  return candidates.findLast(({ major }) => allowsMajor(spec, major));
}

function obstacleOfMajor(peer: string): string {
  const majors = standInsFor(peer).map(({ major }) => major);
  if (majors.length === 1) return `only version ${majors[0]} can be replaced`;
  return `only versions ${majors[0]} to ${majors.at(-1)} can be replaced`;
}

function obstacleOfAlias({ peer, installed }: Use): string | undefined {
  const isKnown = standIns.some(({ name }) => name === installed.name);
  if (installed.name === peer || isKnown || isCore(installed.name)) return undefined;
  const problem = `${installed.name} is installed under this name`;
  return `${problem}; remove that alias or override, install, and run x-switch again`;
}

function obstacleOfOldWebpack({ parent, installed }: Use, graph: Graph): string | undefined {
  // A framework runs its loaders on its own webpack, wherever they are hoisted to.
  const ofParent = parent.dependencies.find(({ name }) => name === 'webpack')?.installed;
  const webpack = ofParent ?? graph.find('webpack', parent) ?? graph.find('webpack', installed);
  const version = semver.coerce(webpack?.version);
  if (!version || semver.gte(version, oldestWebpack)) return undefined;
  return `it runs on webpack ${version}; upgrade to ${oldestWebpack} or later first`;
}

function obstacleOfNodeSass({ peer, parent, installed }: Use, graph: Graph): string | undefined {
  if (peer !== 'sass-loader') return undefined;
  const has = (name: string): boolean =>
    [installed, parent, graph.root].some((from) => graph.find(name, from));
  // Some tool may bring sass along, while the project's config names its own node-sass.
  const declares = (name: string): boolean =>
    parent.isOwn && parent.dependencies.some((dependency) => dependency.name === name);
  const dartSass = ['sass', 'sass-embedded'];
  const isOnlyOne = (test: (name: string) => boolean): boolean =>
    test('node-sass') && !dartSass.some(test);
  if (!isOnlyOne(has) && !isOnlyOne(declares)) return undefined;
  return 'it compiles with node-sass; move to sass or sass-embedded first';
}

function bundles({ manifest }: Package, name: string): boolean {
  const bundled = manifest.bundleDependencies ?? manifest.bundledDependencies;
  return Array.isArray(bundled) ? bundled.includes(name) : bundled === true;
}

function obstacleOfBundling({ parent, name }: Use): string | undefined {
  if (parent.isOwn || !bundles(parent, name)) return undefined;
  return `${parent.name} ships it inside its own tarball`;
}

function obstacleOfStaleInstall(
  use: Use,
  { major }: StandIn,
  isOverridden: boolean,
): string | undefined {
  if (isOverridden || isPeer(use) || isCoreSpec(use.spec) || allowsMajor(use.spec, major))
    return undefined;
  return `${use.parent.name} asks for ${use.spec}; install, and run x-switch again`;
}

function decide(use: Use, graph: Graph, overrides: Override[], ownCopy: string | undefined): void {
  const isOverridden = overrides.some(({ name, value }) => name === use.name && !isCoreSpec(value));
  const standIn = chooseStandIn(use, isOverridden);
  use.obstacle =
    obstacleOfAlias(use) ??
    obstacleOfOldWebpack(use, graph) ??
    obstacleOfNodeSass(use, graph) ??
    obstacleOfBundling(use) ??
    ownCopy ??
    (standIn ? obstacleOfStaleInstall(use, standIn, isOverridden) : obstacleOfMajor(use.peer));
  if (!use.obstacle) use.standIn = standIn;
}

/** A peer dependency is one copy that several packages share, so all keep it if one must. */
function shareObstacles(uses: Use[]): void {
  const sharedCopies = new Set(uses.filter(isPeer).map(({ installed }) => installed));
  for (const copy of sharedCopies) {
    const sharers = uses.filter(({ installed }) => installed === copy);
    const obstacle = sharers.find((use) => use.obstacle)?.obstacle;
    if (obstacle) for (const use of sharers) keepInstalled(use, obstacle);
  }
}

export function findUses(graph: Graph, overrides: Override[], documents: Documents): Use[] {
  const dependencies = graph.packages.flatMap((parent) => parent.dependencies);
  const uses: Use[] = dependencies.flatMap((dependency) => {
    const peer = peerOf(dependency);
    return peer ? [{ ...dependency, peer }] : [];
  });
  const whyOwnCopy = ownCopyFinder(graph, overrides, documents);
  for (const use of uses) decide(use, graph, overrides, whyOwnCopy(use));
  shareObstacles(uses);
  return uses;
}
