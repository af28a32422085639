// An override or an alias can put one of our loaders under a framework that was written for an
// older version of the usual loader, here called the peer. The framework's `package.json` still says
// which major version it wants.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ancestors } from '../common/paths';
import { remember } from '../common/remember';

export interface Framework {
  name: string;
  /** The versions of the peer that it depends on. */
  range: string;
}

interface Manifest {
  name?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** A file's path, up to the end of the name of the package that holds it. */
const packageFolder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) ?? undefined;
  } catch {
    return undefined;
  }
}

function resolveFrom(folder: string, request: string): string | undefined {
  try {
    return createRequire(path.join(folder, 'package.json')).resolve(request);
  } catch {
    return undefined;
  }
}

function loadedPackages(): string[] {
  const files = Object.keys(require.cache);
  return [...new Set(files.flatMap((file) => packageFolder.exec(file) ?? []))];
}

/** `node_modules` is searched by hand, since a package's `exports` may hide its manifest. */
function installedFolder(from: string, name: string): string[] {
  const places = createRequire(path.join(from, 'package.json')).resolve.paths(name) ?? [];
  const folder = places.map((place) => path.join(place, name)).find(fs.existsSync);
  return folder ? [fs.realpathSync(folder)] : [];
}

/**
 * The folders of the packages that the project depends on. None if it installs the loader itself,
 * since it then writes its own rules.
 */
function projectDependencies(root: string, peer: string): string[] {
  const folder = ancestors(root).find(manifestIn);
  if (!folder) return [];
  const { dependencies, devDependencies } = manifestIn(folder)!;
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const loaderNames = [peer, `@x/${peer}`, '@x/loaders', '@x/style-rules'];
  if (loaderNames.some((name) => names.includes(name))) return [];
  return names.flatMap((name) => installedFolder(folder, name));
}

const found = new Map<string, Framework[]>();

/**
 * The packages that ask for `peer` and get this very loader. Those that are running count first: a
 * Storybook that is only installed has no say in the app's build. A worker has loaded no framework,
 * so there the project's dependencies count. `aliased` is for a config that redirects the name.
 */
export function frameworksOn(peer: string, root: string, aliased: boolean): Framework[] {
  const frameworkIn = (folder: string): Framework[] => {
    const { name = path.basename(folder), dependencies } = manifestIn(folder) ?? {};
    const range = dependencies?.[peer];
    // In the built package, this file is part of the loader's entry.
    const getsUs = range && (aliased || resolveFrom(folder, peer) === __filename);
    return getsUs ? [{ name, range }] : [];
  };
  return remember(found, `${peer}\0${root}\0${aliased}`, () => {
    const running = loadedPackages().flatMap(frameworkIn);
    return running.length > 0 ? running : projectDependencies(root, peer).flatMap(frameworkIn);
  });
}
