// The browsers that a project's CSS is for.
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import { installCommand, loadLibrary, missingLibraries } from './libraries';

/** Plain data, so that it can go into a cache key or to another thread. */
export interface Targets {
  /** As Browserslist gives them, such as `safari 17.5`. */
  browsers: string[];
  /** The project's folder, where a library is looked for if this package has no copy. */
  folder: string;
}

type Browserslist = typeof import('browserslist');

/** The same list gives the same object, so that what is worked out from it is worked out once. */
const known = new Map<string, Targets>();

export function targetsFor(queries: string | string[], folder: string, env?: string): Targets {
  const browserslist = loadLibrary<Browserslist>('browserslist', folder);
  const browsers = browserslist(queries, { path: folder, env });
  return remember(known, `${folder}\0${browsers}`, () => ({ browsers, folder }));
}

/** Only for a project where Browserslist itself is not installed. */
function hasConfig(folder: string): boolean {
  const has = (name: string): boolean =>
    fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile() ?? false;
  if (has('.browserslistrc') || has('browserslist')) return true;
  const manifest =
    has('package.json') && fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
  if (manifest && /"browserslist"\s*:\s*[[{"]/.test(manifest)) return true;
  return path.dirname(folder) !== folder && hasConfig(path.dirname(folder));
}

/** The browsers of the project's Browserslist, if it has one. Throws if that is wrong. */
export function projectTargets(folder: string, env?: string): Targets | undefined {
  if (missingLibraries(['browserslist'], folder).length > 0) {
    if (!process.env.BROWSERSLIST && !hasConfig(folder)) return undefined;
    const command = installCommand(['browserslist', 'postcss', 'autoprefixer']);
    throw new Error(`The package "browserslist" is not installed. Install it: ${command}`);
  }
  const browserslist = loadLibrary<Browserslist>('browserslist', folder);
  const queries = browserslist.loadConfig({ path: folder, env });
  return queries ? targetsFor(queries, folder, env) : undefined;
}

/** The browsers that have all that has worked in every major browser for 30 months. */
export function baselineTargets(folder: string): Targets {
  return targetsFor('baseline widely available', folder);
}
