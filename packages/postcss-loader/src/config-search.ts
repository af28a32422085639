import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { isObject } from '@x/loader-kit/common/schema';
import { readDataFile } from './config-file';
import { ancestors, isInstalled, isInside } from './folders';
import { stampOf } from './inputs';

const scripts = ['.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];
const rcNames = ['', '.json', ...scripts, '.yaml', '.yml'].map(
  (extension) => `postcssrc${extension}`,
);
const namesInFolder = [
  'package.json',
  ...scripts.map((extension) => `postcss.config${extension}`),
  ...rcNames.map((name) => `.${name}`),
];

/** What one folder holds. */
interface Finding {
  config?: string;
  /** Files that hold no config yet: an empty one, or a `package.json` without the key. */
  passed: string[];
  /** The names that would win if they were created. */
  absent: string[];
}

function listFolder(folder: string): Set<string> {
  try {
    return new Set(fs.readdirSync(folder));
  } catch {
    return new Set();
  }
}

function holdsConfig(loader: Loader, file: string): boolean {
  if (path.basename(file) !== 'package.json') return fs.readFileSync(file, 'utf8').trim() !== '';
  if (!fs.readFileSync(file, 'utf8').includes('"postcss"')) return false;
  loader.addDependency(file);
  return readDataFile(loader, file) != null;
}

function inspect(loader: Loader, folder: string): Finding {
  const listed = listFolder(folder);
  const hasNested = listed.has('.config');
  const finding: Finding = { passed: [], absent: hasNested ? [] : [path.join(folder, '.config')] };
  const prefix = path.join(folder, path.sep);
  for (const name of hasNested
    ? [...namesInFolder, ...rcNames.map((rc) => path.join('.config', rc))]
    : namesInFolder) {
    const file = prefix + name;
    if (!(listed.has(name) || name.startsWith('.config')) || !stampOf(file))
      finding.absent.push(file);
    else if (holdsConfig(loader, file)) return { ...finding, config: file };
    else finding.passed.push(file);
  }
  return finding;
}

function findingIn(loader: Loader, folder: string): Finding {
  return oncePerCompilation(loader, `postcss config in ${folder}`, () => inspect(loader, folder));
}

/** The folder of the project's `package.json`, which webpack's `context` may lie below. */
export function projectFolder(loader: Loader): string {
  const root = rootOf(loader);
  return oncePerCompilation(
    loader,
    projectFolder,
    () => ancestors(root).find((folder) => stampOf(path.join(folder, 'package.json'))) ?? root,
  );
}

/** True for a build that is neither watched nor cached on disk. */
function isOneOff({ _compiler: compiler }: Loader): boolean {
  const root = compiler?.root ?? compiler;
  if (root?.watchMode !== false) return false;
  // Rspack has had its cache on disk in both places.
  const caches = [
    root.options.cache,
    (root.options.experiments as { cache?: unknown } | undefined)?.cache,
  ];
  return !caches.some((cache) => isObject(cache) && cache.type !== 'memory');
}

function searchFrom(loader: Loader, start: string): string | undefined {
  const folders = ancestors(start, oncePerCompilation(loader, os.homedir, os.homedir));
  const project = projectFolder(loader);
  // webpack looks up each missing file, 18 a folder: a second's work for 1,000 folders, which only a later build can use.
  const watchesAbsent = !isOneOff(loader);
  for (const folder of folders) {
    const { config, passed, absent } = findingIn(loader, folder);
    // Watching the folders above the project would mean watching the home folder and the disk's root.
    if (!isInside(folder, project)) {
      for (const file of passed) loader.addDependency(file);
      if (watchesAbsent) for (const file of absent) loader.addMissingDependency(file);
    }
    if (config) return config;
  }
  return undefined;
}

function findNamedConfig(loader: Loader, request: string): string {
  const candidates = [path.resolve(request), path.resolve(rootOf(loader), request)];
  const place = candidates.find((candidate) => fs.existsSync(candidate));
  const config = place && (stampOf(place) ? place : searchFrom(loader, place));
  if (config) return config;
  if (!place) for (const candidate of candidates) loader.addMissingDependency(candidate);
  throw new Diagnostic(
    `@x/postcss-loader: "postcssOptions.config" names ${request}, where there is no PostCSS config. Correct the path.`,
  );
}

/** The config file for the loader's stylesheet. Each place that was looked at is watched. */
export function findConfig(
  loader: Loader,
  option: string | boolean | undefined,
): string | undefined {
  if (option === false) return undefined;
  if (typeof option === 'string') return findNamedConfig(loader, option);
  const root = rootOf(loader);
  const folder = loader.context;
  // A package's own config was for its author's build, and names plugins that were not installed with it.
  if (!folder || !path.isAbsolute(folder) || isInstalled(folder, root))
    return searchFrom(loader, root);
  return (
    searchFrom(loader, folder) ?? (isInside(root, folder) ? undefined : searchFrom(loader, root))
  );
}
