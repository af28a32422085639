// Globs over a package's own imports, such as `#pages/*.js`. The `imports` of `package.json` map
// names to files, and never to a folder that could be listed. So this lists the files that the
// map can lead to, works out their names, and lets the resolver say what each name really gives.
import fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '@x/loader-kit/common/decode';
import { ancestors } from '@x/loader-kit/common/paths';
import { isObject } from '@x/loader-kit/common/schema';
import type { Loader } from '@x/loader-kit/host/context';
import { expandGlob, type GlobMatch } from './globs';
import { isRelative, requestFrom, type Resolvers } from './resolvers';

function findManifest(folder: string): string | undefined {
  const candidates = ancestors(folder).map((each) => path.join(each, 'package.json'));
  return candidates.find(fs.existsSync);
}

/** The paths in one value of `imports`, under every condition. */
function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(targetsIn) : [];
}

/** Each name of `imports` with each of its targets. A relative target starts from `from`. */
function readImports(loader: Loader, from: string): [name: string, target: string][] {
  const manifest = findManifest(from);
  if (!manifest) return [];
  loader.addDependency(manifest);
  const { imports } = JSON.parse(decodeText(loader, fs.readFileSync(manifest), manifest));
  if (!isObject(imports)) return [];
  const rebased = (target: string): string =>
    isRelative(target) ? requestFrom(from, path.join(path.dirname(manifest), target)) : target;
  return Object.entries(imports).flatMap(([name, value]) =>
    targetsIn(value).map((target): [string, string] => [name, rebased(target)]),
  );
}

/** The names that one entry of `imports` offers, as far as they can begin with `start`. */
async function offeredNames(
  [name, target]: [string, string],
  start: string,
  listFiles: (folder: string) => Promise<string[]>,
): Promise<string[]> {
  const [nameStart, nameEnd] = name.split('*');
  const [targetStart, targetEnd] = target.split('*');
  if (nameEnd === undefined || targetEnd === undefined) return [name];
  if (!start.startsWith(nameStart) && !nameStart.startsWith(start)) return [];
  const knownPart = targetStart + start.slice(nameStart.length);
  const files = await listFiles(knownPart.slice(0, knownPart.lastIndexOf('/') + 1));
  const targets = files.filter((file) => file.startsWith(targetStart) && file.endsWith(targetEnd));
  return targets.map((file) => {
    const wildcard = file.slice(targetStart.length, file.length - targetEnd.length);
    return nameStart + wildcard + nameEnd;
  });
}

/** The matches, sorted. Nothing, if `imports` offers no name where the glob starts. */
export async function expandImportsGlob(
  loader: Loader,
  from: string,
  glob: string,
  resolve: Resolvers,
): Promise<GlobMatch[] | undefined> {
  const picomatch = require('picomatch') as typeof import('picomatch');
  const listFiles = async (folder: string): Promise<string[]> => {
    const files = await expandGlob(loader, from, `${folder}**/*`, resolve.folder);
    return files?.map((file) => file.path) ?? [];
  };
  const [start] = glob.split(/[*?[{(!\\]/);
  const entries = readImports(loader, from);
  const offers = await Promise.all(entries.map((entry) => offeredNames(entry, start, listFiles)));
  const offered = [...new Set(offers.flat())].filter((name) => name.startsWith(start));
  if (offered.length === 0) return undefined;

  const isMatch = picomatch(glob, { posix: true });
  const names = offered.filter((name) => isMatch(name)).sort();
  const files = await Promise.all(names.map(resolve.file));
  return names.flatMap((name, index) => {
    const file = files[index];
    return file ? [{ path: name, file }] : [];
  });
}
