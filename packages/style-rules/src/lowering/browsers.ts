// The browsers that a project's CSS is for: its Browserslist, or else Baseline widely available.
import fs from 'node:fs';
import path from 'node:path';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { loadLibrary } from '@x/lowering/libraries';
import { baselineTargets, projectTargets, type Targets } from '@x/lowering/targets';

type Browserslist = typeof import('browserslist');

export function targetsOf(folder: string): Targets {
  return projectTargets(folder) ?? baselineTargets(folder);
}

/** The config in use, and the files in which a new one would win. */
function configFilesOf(folder: string): { present: string[]; absent: string[] } {
  const browserslist = loadLibrary<Browserslist>('browserslist', folder);
  // Browserslist reads each file once a process, which would hide an edit from a watcher.
  browserslist.clearCaches();
  const names = ['.browserslistrc', 'browserslist', 'package.json'];
  const own = names.map((name) => path.join(folder, name));
  const inUse = process.env.BROWSERSLIST_CONFIG ?? browserslist.findConfigFile(folder);
  const files = [...new Set(inUse ? [...own, path.resolve(inUse)] : own)];
  const present = files.filter((file) => fs.existsSync(file));
  return { present, absent: files.filter((file) => !present.includes(file)) };
}

/** Also has the stylesheet built again when the Browserslist changes. */
export function watchedTargets(loader: Loader): Targets {
  const folder = rootOf(loader);
  const files = oncePerCompilation(loader, 'browser configs', () => configFilesOf(folder));
  for (const file of files.present) loader.addDependency(file);
  for (const file of files.absent) loader.addMissingDependency(file);
  return oncePerCompilation(loader, 'browser targets', () => targetsOf(folder));
}
