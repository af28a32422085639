// Autoprefixer, postcss-preset-env and cssnano read the target browsers from files that they do not
// report, and Browserslist reads each of those only once a process.
import fs from 'node:fs';
import path from 'node:path';
import { ancestors } from '@x/loader-kit/common/paths';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import { isOneOffBuild } from '@x/loader-kit/host/lifetime';
import { stampOf } from '../scripts/inputs';
import { isInside, projectFolder } from './folders';

interface ConfigFiles {
  present: string[];
  /** Those that would be read if they were created. */
  absent: string[];
}

/** What a query such as `> 5% in my stats` reads. */
const usageStatistics = 'browserslist-stats.json';

const lastStamps = new Map<string, string>();

/** Every plugin may have its own copy of Browserslist. */
function clearBrowserslistCaches(): void {
  for (const [file, module] of Object.entries(require.cache)) {
    if (/[\\/]browserslist[\\/]index\.js$/.test(file)) module?.exports.clearCaches?.();
  }
}

/** Tells whether the file exists. If it has changed, Browserslist is made to read it again. */
function checkFile(file: string): boolean {
  const stamp = stampOf(file);
  const lastStamp = lastStamps.get(file) ?? stamp;
  if (stamp !== lastStamp) clearBrowserslistCaches();
  lastStamps.set(file, stamp);
  return stamp !== '';
}

/** The files that a search from `folder` upwards looks at. */
function searchFrom(loader: Loader, folder: string): ConfigFiles {
  return oncePerCompilation(loader, `browserslist from ${folder}`, () => {
    const dedicated = ['.browserslistrc', 'browserslist'].map((name) => path.join(folder, name));
    const others = ['package.json', usageStatistics].map((name) => path.join(folder, name));
    const candidates = [...dedicated, ...others];
    const present = candidates.filter(checkFile);
    const endsSearch = dedicated.some((file) => present.includes(file));
    const isAboveProject = isInside(folder, projectFolder(loader));
    // In `node_modules`, `browserslist` is a folder.
    const absent = isAboveProject ? [] : candidates.filter((file) => !fs.existsSync(file));
    const [, parent] = ancestors(folder);
    if (!parent || endsSearch) return { present, absent };
    const above = searchFrom(loader, parent);
    return { present: [...present, ...above.present], absent: [...absent, ...above.absent] };
  });
}

/** Autoprefixer searches from the stylesheet, and postcss-preset-env from the working folder. */
function configFilesFor(loader: Loader): ConfigFiles {
  const folder = path.isAbsolute(loader.context ?? '') ? loader.context : projectFolder(loader);
  return oncePerCompilation(loader, `browserslist for ${folder}`, () => {
    const searches = [searchFrom(loader, folder), searchFrom(loader, process.cwd())];
    const present = new Set(searches.flatMap((search) => search.present));
    const absent = new Set(searches.flatMap((search) => search.absent));
    const { BROWSERSLIST_CONFIG: named } = process.env;
    if (named && checkFile(path.resolve(named))) present.add(path.resolve(named));
    return { present: [...present], absent: isOneOffBuild(loader) ? [] : [...absent] };
  });
}

const settingsInEnvironment = [
  'BROWSERSLIST',
  'BROWSERSLIST_CONFIG',
  'BROWSERSLIST_ENV',
  'BROWSERSLIST_STATS',
  'NODE_ENV',
];

/** Within a compilation, folders with the same key have the same target browsers. */
export function browserslistKeyOf(loader: Loader, folder: string): string {
  const settings = settingsInEnvironment.map((name) => process.env[name]);
  return JSON.stringify([searchFrom(loader, folder).present, settings]);
}

/** Makes Browserslist forget what it has read, if a config has changed since. */
export function refreshBrowserslist(loader: Loader): void {
  configFilesFor(loader);
}

export function watchBrowserslist(loader: Loader): void {
  const { present, absent } = configFilesFor(loader);
  for (const file of present) loader.addDependency(file);
  for (const file of absent) loader.addMissingDependency(file);
}
