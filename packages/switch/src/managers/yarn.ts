import { inside, type Place } from '../files/changes';
import type { Documents } from '../files/documents';
import { relativePath } from '../files/paths';
import { yarnClassicLockfile } from '../lockfiles/yarn-classic';
import type { Graph, Package } from '../project/dependency-graph';
import { overridesAt } from '../project/overrides';
import type { Manager } from './manager';

const resolutions: Place = { file: 'package.json', keys: ['resolutions'] };

function anyYarn(documents: Documents): Omit<Manager, 'name' | 'overrideFor'> {
  return {
    program: 'yarn',
    overrides: overridesAt(documents, resolutions),
    overridesPeers: false,
    installsPeers: false,
    globalOverride: (name) => inside(resolutions, name),
    tarballSpec(tarball, folder) {
      const file = relativePath(folder, tarball);
      return file.startsWith('../') ? `file:${file}` : `file:./${file}`;
    },
  };
}

export function yarnBerry(documents: Documents): Manager {
  return {
    ...anyYarn(documents),
    name: 'Yarn',
    unfreezeFlag: '--no-immutable',

    overrideFor({ name, spec, parent, standIn }, { namesakes }) {
      const reached = namesakes.filter((other) => other.spec === spec);
      const suitsAll = reached.every((other) => other.standIn === standIn);
      if (suitsAll && !spec.includes('/')) return inside(resolutions, `${name}@${spec}`);
      return inside(resolutions, `${parent.name}@npm:${parent.version}/${name}`);
    },
  };
}

/** The dependents that lead to a package and to no other version of it, outermost first. */
function uniquePathTo(target: Package, graph: Graph): string[] {
  if (target === graph.root) return [];
  if (target.isOwn) return ['**', target.name];
  const [{ name, parent }] = target.dependents;
  const versions = graph.packages.filter((each) => each.name === target.name);
  const isOnlyVersion = versions.every(({ version }) => version === target.version);
  return isOnlyVersion ? ['**', name] : [...uniquePathTo(parent, graph), name];
}

export function yarnClassic(documents: Documents): Manager {
  return {
    ...anyYarn(documents),
    name: 'Yarn 1',
    lockfile: yarnClassicLockfile(documents),

    // Yarn 1 selects by the names of the dependents alone, and never by a version.
    overrideFor({ name, parent, standIn }, { graph, namesakes }) {
      const reached = namesakes.filter((other) => other.parent.name === parent.name);
      const suitsAll = reached.every((other) => other.standIn === standIn);
      const path = suitsAll ? ['**', parent.dependents[0].name] : uniquePathTo(parent, graph);
      return inside(resolutions, [...path, name].join('/'));
    },
  };
}
