// Finds a stylesheet's config file, and watches each place that was looked at.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ancestors } from '@x/loader-kit/common/paths';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { isOneOffBuild } from '@x/loader-kit/host/lifetime';
import type { Job } from '../majors/conventions';
import { resolveScript } from '../scripts/requests';
import { stampOf } from '../scripts/inputs';
import { isInside, isInstalled, manifestOf, projectFolder } from './folders';
import { warnOnce } from './mistakes';
import { readDataFile } from './read';

/** What one folder holds. */
interface Finding {
  config?: string;
  /** Files that hold no config yet: an empty one, or a `package.json` without the key. */
  passed: string[];
  /** The names that would win if they were created. */
  absent: string[];
}

const nestedFolder = '.config';

function listFolder(folder: string): Set<string> {
  try {
    return new Set(fs.readdirSync(folder));
  } catch {
    return new Set();
  }
}

function holdsConfig(loader: Loader, file: string): boolean {
  const text = fs.readFileSync(file, 'utf8');
  if (path.basename(file) !== 'package.json') return text.trim() !== '';
  if (!text.includes('"postcss"')) return false;
  // Watched before it is read: if it is broken, the edit that mends it must start a rebuild.
  loader.addDependency(file);
  return readDataFile(loader, file) != null;
}

function inspect({ loader, conventions }: Job, folder: string): Finding {
  const listed = listFolder(folder);
  const hasNested = listed.has(nestedFolder);
  const passed: string[] = [];
  const absent = hasNested ? [] : [path.join(folder, nestedFolder)];
  const prefix = path.join(folder, path.sep);
  for (const name of conventions.configNames) {
    const isNested = name.startsWith(`${nestedFolder}/`);
    if (isNested && !hasNested) continue;
    const file = isNested ? path.join(folder, name) : prefix + name;
    const exists = (isNested || listed.has(name)) && stampOf(file) !== '';
    if (!exists) absent.push(file);
    else if (holdsConfig(loader, file)) return { config: file, passed, absent };
    else passed.push(file);
  }
  return { passed, absent };
}

function findingIn(job: Job, folder: string): Finding {
  const { loader, conventions } = job;
  const findings = oncePerCompilation(loader, conventions.configNames, () => new Map());
  return remember<string, Finding>(findings, folder, () => inspect(job, folder));
}

function searchFrom(job: Job, start: string): string | undefined {
  const { loader } = job;
  const home = oncePerCompilation(loader, os.homedir, os.homedir);
  const project = projectFolder(loader);
  // webpack looks up each missing file, 18 a folder. For 1,000 folders that takes a second,
  // and only a later build has any use for it.
  const watchesAbsent = !isOneOffBuild(loader);
  for (const folder of ancestors(start, home)) {
    const { config, passed, absent } = findingIn(job, folder);
    // Watching above the project would mean watching the home folder and the disk's root.
    const isAboveProject = isInside(folder, project);
    if (!isAboveProject) {
      for (const file of passed) loader.addDependency(file);
      if (watchesAbsent) for (const file of absent) loader.addMissingDependency(file);
    }
    if (config) return config;
  }
  return undefined;
}

/** The files or folders that the `config` option may mean. */
function candidatesFor(loader: Loader, request: string): string[] {
  const root = rootOf(loader);
  const paths = [path.resolve(request), path.resolve(root, request)];
  const manifest = request.startsWith('#') && manifestOf(root);
  if (!manifest) return paths;
  loader.addDependency(manifest);
  const imported = resolveScript(request, manifest);
  return imported ? [...paths, imported] : paths;
}

function findNamedConfig(job: Job, request: string): string | undefined {
  const candidates = candidatesFor(job.loader, request);
  const mistake = (): Diagnostic =>
    new Diagnostic(
      `@x/postcss-loader: "postcssOptions.config" names ${request}, ` +
        'where there is no PostCSS config. Correct the path.',
    );
  const place = candidates.find((candidate) => fs.existsSync(candidate));
  if (place) {
    const isFile = stampOf(place) !== '';
    const config = isFile ? place : searchFrom(job, place);
    if (!config && !job.conventions.allowsFolderWithoutConfig) warnOnce(job.loader, mistake());
    return config;
  }
  for (const candidate of candidates) job.loader.addMissingDependency(candidate);
  throw mistake();
}

/** The config file for the job's stylesheet. `option` is `postcssOptions.config`. */
export function findConfig(job: Job, option: string | boolean | undefined): string | undefined {
  if (option === false || option === '') return undefined;
  if (typeof option === 'string') return findNamedConfig(job, option);
  const root = rootOf(job.loader);
  const folder = job.loader.context;
  const isVirtual = !folder || !path.isAbsolute(folder);
  if (isVirtual) return searchFrom(job, root);
  if (!job.conventions.prefersProjectConfig) return searchFrom(job, folder);
  // A package's own config was for its author's build, and names plugins that are not installed.
  if (isInstalled(folder, root)) return searchFrom(job, root);
  const nearest = searchFrom(job, folder);
  return nearest || isInside(root, folder) ? nearest : searchFrom(job, root);
}
