// What a worker thread must know of the main thread, to tell whether it would get the same result.
import { createHash } from 'node:crypto';
import { loadedForPostcss } from '../scripts/evaluate';
import { recordOf } from '../scripts/records';

export interface MainState {
  /** The CommonJS files that other code, such as `webpack.config.js`, has loaded. */
  files: Set<string>;
  /** The names of the global variables that hold data. */
  globals: string[];
  /** By the main file of each copy of Browserslist. Frameworks change these. */
  browserslistDefaults: Map<string, string[]>;
  /** By the main file of each copy of Autoprefixer. */
  prefixData: Map<string, string>;
}

const browserslistMain = /[\\/]browserslist[\\/]index\.js$/;
const autoprefixerMain = /[\\/]autoprefixer[\\/]lib[\\/]autoprefixer\.js$/;

/** A hash of `autoprefixer.data`, which users edit to add or drop a prefix. */
export function prefixDataOf(autoprefixerFile: string): string {
  const text = JSON.stringify(require.cache[autoprefixerFile]?.exports.data?.prefixes ?? null);
  return createHash('sha1').update(text).digest('hex');
}

/** Libraries put functions there, such as tslib's. core-js keeps its bookkeeping there. */
export function globalsWithData(): string[] {
  return Object.keys(globalThis).filter((name) => {
    const { value } = Object.getOwnPropertyDescriptor(globalThis, name)!;
    const isOfLibrary = typeof value === 'function' || /^__core-js|^regeneratorRuntime$/.test(name);
    return value !== undefined && !isOfLibrary;
  });
}

function isOfOtherCode(file: string): boolean {
  return !loadedForPostcss.has(file) && recordOf(file)?.wasLoadedBefore !== false;
}

export function readMainState(): MainState {
  const loaded = Object.keys(require.cache);
  const byFile = <Value>(name: RegExp, read: (file: string) => Value): Map<string, Value> =>
    new Map(loaded.filter((file) => name.test(file)).map((file) => [file, read(file)]));
  return {
    files: new Set(loaded.filter(isOfOtherCode)),
    globals: globalsWithData(),
    browserslistDefaults: byFile(browserslistMain, (file) => require(file).defaults),
    prefixData: byFile(autoprefixerMain, prefixDataOf),
  };
}
