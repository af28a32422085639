import path from 'node:path';
import { Document, type Documents } from '../files/documents';
import { UserError } from '../files/user-error';
import { locatorFor } from './locate';
import { dependencyFields, type DependencyField, type Manifest } from './manifest';
import type { Workspace } from './workspace';

export interface Package {
  folder: string;
  name: string;
  version: string;
  manifest: Manifest;
  /** The root or a member of the workspace. */
  isOwn: boolean;
  dependencies: Dependency[];
  dependents: Dependency[];
}

/** One line of a manifest, with the installed package that it leads to. */
export interface Dependency {
  parent: Package;
  field: DependencyField;
  /** It differs from `installed.name` for an alias. */
  name: string;
  /** A range, an alias, a file, and so on. */
  spec: string;
  installed: Package;
}

export interface Graph {
  root: Package;
  packages: Package[];
  /** The package that code in `from` gets under a name, whether or not it declares it. */
  find(name: string, from: Package): Package | undefined;
}

export const isPeer = ({ field }: Dependency): boolean => field === 'peerDependencies';

/** The root or the member through which a package was first found. */
export function ownerOf(target: Package): Package {
  return target.isOwn ? target : ownerOf(target.dependents[0].parent);
}

/** The packages and all that they depend on, without peers and without what `isFollowed` refuses. */
export function withDependencies(
  packages: Package[],
  isFollowed: (each: Package) => boolean = () => true,
): Set<Package> {
  const found = new Set(packages);
  for (const { dependencies } of found) {
    const brought = dependencies.filter((each) => !isPeer(each)).map(({ installed }) => installed);
    for (const each of brought.filter(isFollowed)) found.add(each);
  }
  return found;
}

export const hasNested = (outer: Package, { folder }: Package): boolean =>
  folder.startsWith(path.join(outer.folder, 'node_modules') + path.sep);

/** The member in whose own `node_modules` a package is, if it is not hoisted to the root. */
export function memberHolding(target: Package, { packages, root }: Graph): Package | undefined {
  return packages.find((each) => each.isOwn && each !== root && hasNested(each, target));
}

function readInstalledManifest(file: string): Manifest {
  try {
    return new Document(file).read<Manifest>();
  } catch {
    throw new UserError(`${file} cannot be read. Install the project again, then run x-switch.`);
  }
}

function declaredIn({ manifest }: Package, field: DependencyField): [string, string][] {
  // A peer that only peerDependenciesMeta names may have any version.
  const implied = field === 'peerDependencies' ? manifest.peerDependenciesMeta : undefined;
  const anyVersion = Object.keys(implied ?? {}).map((name) => [name, '*']);
  const specs = { ...Object.fromEntries(anyVersion), ...manifest[field] };
  return Object.entries(specs).map(([name, spec]) => [name, String(spec)]);
}

/** Follows the manifests as Node would, which works for the layout of every package manager. */
export function readGraph(workspace: Workspace, documents: Documents): Graph {
  const locate = locatorFor(workspace.root);
  const packages = new Map<string, Package>();

  function packageAt(folder: string): Package {
    const known = packages.get(folder);
    if (known) return known;
    const isOwn = workspace.folders.includes(folder);
    const file = path.join(folder, 'package.json');
    const manifest = isOwn ? documents.open(file).read<Manifest>() : readInstalledManifest(file);
    const { name = path.basename(folder), version = '0.0.0' } = manifest;
    const found = { folder, name, version, manifest, isOwn, dependencies: [], dependents: [] };
    packages.set(folder, found);
    return found;
  }

  function find(name: string, from: Package): Package | undefined {
    const folder = locate(name, from.folder);
    return folder ? packageAt(folder) : undefined;
  }

  const [root] = workspace.folders.map(packageAt);
  // A Map's loop also visits the entries that are added while it runs.
  for (const parent of packages.values()) {
    for (const field of dependencyFields) {
      if (field === 'devDependencies' && !parent.isOwn) continue;
      for (const [name, spec] of declaredIn(parent, field)) {
        const installed = find(name, parent);
        if (!installed) continue;
        const dependency = { parent, field, name, spec, installed };
        parent.dependencies.push(dependency);
        installed.dependents.push(dependency);
      }
    }
  }
  return { root, packages: [...packages.values()], find };
}
