import type { Loader } from '../host/context';
import { emitSharedWarning } from '../host/repeated-warnings';
import { Diagnostic } from '../common/diagnostics';
import { isObject, type Schema } from '../common/schema';

export type AdditionalData =
  | string
  | ((content: string, loader: Loader) => string | Promise<string>);

/** The options that the Stylus, Sass and Less loaders share. */
export interface CompilerLoaderOptions {
  /** The compiler: a module, a package's name, a path or a `file:` URL. */
  implementation?: object | string;
  /** Code to put before each entry file, or a function that returns the file's new text. */
  additionalData?: AdditionalData;
  /** By default, as `devtool` says. */
  sourceMap?: boolean;
  /** `false` leaves resolving to the compiler. */
  webpackImporter?: boolean;
  /** `false` shares no work between entries. The output is the same, and comes more slowly. */
  share?: boolean;
  /** `false` keeps the compiler on the main thread. `true` vouches that it may run in another. */
  parallel?: boolean;
  /**
   * Which file wins when a partial's url exists both beside the partial and beside the entry.
   * Unset, it is the one that the compiler's output names, with a warning if that is the entry's.
   */
  urlsFrom?: 'entry' | 'partial';
}

/** A compiler's own options, or a function that gives them for each file. */
export type PerFile<Settings> =
  | Settings
  | ((loader: Loader) => Settings | undefined | Promise<Settings | undefined>);

export const perFileSchema: Schema = { anyOf: [{ type: 'object' }, { instanceof: 'Function' }] };

export const sharedProperties: Record<keyof CompilerLoaderOptions, Schema> = {
  implementation: {
    anyOf: [{ type: 'string', minLength: 1 }, { type: 'object' }, { instanceof: 'Function' }],
  },
  additionalData: { anyOf: [{ type: 'string' }, { instanceof: 'Function' }] },
  sourceMap: { type: 'boolean' },
  webpackImporter: { type: 'boolean' },
  share: { type: 'boolean' },
  parallel: { type: 'boolean' },
  urlsFrom: { enum: ['entry', 'partial'] },
};

/** The result belongs to the user: copy what a compiler might change. */
export async function settingsFor<Settings extends object>(
  loader: Loader,
  name: string,
  option: PerFile<Settings> | undefined,
): Promise<Settings> {
  const settings = (typeof option === 'function' ? await option(loader) : option) || {};
  if (isObject(settings)) return settings as Settings;
  const message =
    `The "${name}" function returned ${JSON.stringify(settings)}, which was ignored. ` +
    'Make the function return an object of options.';
  emitSharedWarning(loader, new Diagnostic(message), message);
  return {} as Settings;
}

/**
 * A new array, from an option that takes one value or several. It leaves out the gaps that
 * `[isProduction && plugin]` makes.
 */
export function listOf<Item>(option: Item | readonly Item[] | undefined): Item[] {
  const items: unknown[] = [option].flat();
  return items.filter((item) => item !== undefined && item !== null && item !== false) as Item[];
}
