// Runs in a worker thread, which has a copy of its own of each module. That changes nothing as long
// as no code on the main thread uses the same module, to set it up or to read what it has collected.
import { relativePath } from '@x/loader-kit/common/paths';
import { packageOf } from '../plugins/packages';
import { isEsModule } from '../scripts/evaluate';
import { isUsersFile, recordsFrom } from '../scripts/records';
import { prefixDataOf, type MainState } from './main-state';

/** Plugins and libraries that offer other code no state to set or to read. */
const selfContained = new Set([
  '@tailwindcss/postcss',
  'autoprefixer',
  'browserslist',
  'caniuse-lite',
  'cssnano',
  'picocolors',
  'postcss',
  'postcss-import',
  'postcss-preset-env',
  'postcss-scss',
  'postcss-selector-parser',
  'postcss-value-parser',
  'tailwindcss',
  // Libraries that many plugins use, and that webpack's own plugins have often loaded.
  'brace-expansion',
  'braces',
  'camelcase',
  'chalk',
  'debug',
  'fast-glob',
  'glob',
  'graceful-fs',
  'lodash',
  'micromatch',
  'mime',
  'minimatch',
  'nanoid',
  'picomatch',
  'resolve',
  'semver',
  'source-map',
  'source-map-js',
  'tinyglobby',
  'tslib',
]);

const advice = 'If no other code shares state with it, set the "parallel" option to true.';

function isSelfContained(file: string): boolean {
  const name = packageOf(file)?.name ?? '';
  return selfContained.has(name) || /^@csstools\/|^lodash\./.test(name);
}

function nameOf(file: string, root: string): string {
  return packageOf(file)?.name ?? relativePath(root, file);
}

export function whyLoadedOnMain(file: string, main: MainState, root: string): string | undefined {
  const isShared = main.files.has(file) && !file.endsWith('package.json') && !isSelfContained(file);
  return isShared ? `The main thread has also loaded ${nameOf(file, root)}. ${advice}` : undefined;
}

function whyShared(file: string, main: MainState, root: string): string | undefined {
  if (main.prefixData.has(file) && main.prefixData.get(file) !== prefixDataOf(file)) {
    return 'autoprefixer.data has been edited, and differs between the threads.';
  }
  return whyLoadedOnMain(file, main, root);
}

/** Node does not tell which ES modules the main thread has loaded. */
function whyUnknown(file: string, root: string): string | undefined {
  if (!isEsModule(file) || isSelfContained(file)) return undefined;
  return `${nameOf(file, root)} is an ES module, which the main thread may have loaded too. ${advice}`;
}

/** Gives the reason if the scripts, or any file that they loaded, may be in use on the main thread. */
export function whyScriptsAreShared(
  scripts: Set<string>,
  configFile: string | undefined,
  main: MainState,
  root: string,
): string | undefined {
  const files = new Set(recordsFrom(scripts).flatMap(({ file, packages }) => [file, ...packages]));
  for (const file of files) {
    const isConfig = file === configFile;
    const reason = whyShared(file, main, root) ?? (isConfig ? undefined : whyUnknown(file, root));
    if (reason) return reason;
    if (isUsersFile(file) || isSelfContained(file)) continue;
    for (const { filename } of require.cache[file]?.children ?? []) files.add(filename);
  }
  // A pack such as postcss-preset-env brings Autoprefixer with it.
  const inPacks = [...main.prefixData.keys()].filter((file) => require.cache[file]);
  return inPacks.map((file) => whyShared(file, main, root)).find(Boolean);
}
