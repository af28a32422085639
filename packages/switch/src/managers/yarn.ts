import { relativePath, type Documents } from '../files/documents';
import { yarnClassicLockfile } from '../lockfiles/yarn-classic';
import type { Package } from '../project/dependency-graph';
import { inside, overridesAt, type Manager, type Place } from './manager';

const resolutions: Place = { file: 'package.json', keys: ['resolutions'] };

function anyYarn(documents: Documents): Omit<Manager, 'name' | 'overrideFor'> {
  return {
    installCommand: 'yarn install',
    overrides: overridesAt(documents, resolutions),
    overridesPeers: false,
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

/** The names that lead to a package and to no other version of it, outermost first. */
function uniquePathTo(target: Package, packages: Package[]): string[] | undefined {
  const path: string[] = [];
  for (let step = target; step.dependents.length > 0 || step.isOwn;) {
    const [dependency] = step.dependents;
    const { name, version } = step;
    if (step === packages[0]) return undefined;
    path.unshift(step.isOwn ? name : dependency.name);
    const isOnlyVersion = packages.every(
      (other) => other.name !== name || other.version === version,
    );
    if (step.isOwn || isOnlyVersion) return path;
    step = dependency.parent;
  }
  return undefined;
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
      const path = suitsAll ? [parent.dependents[0].name] : uniquePathTo(parent, graph.packages);
      return path && inside(resolutions, ['**', ...path, name].join('/'));
    },
  };
}
