import type { Loader } from '../host/context';
import { Diagnostic } from '../common/diagnostics';
import { isObject, type Schema } from '../common/schema';

export type AdditionalData =
  | string
  | ((content: string, loader: Loader) => string | Promise<string>);

/** The options that the Stylus, Sass and Less loaders share. */
export interface CompilerLoaderOptions {
  /** The compiler: a module, a package's name or a path. */
  implementation?: object | string;
  /** Code to put before each entry file, or a function that returns the file's new text. */
  additionalData?: AdditionalData;
  /** By default, as `devtool` says. */
  sourceMap?: boolean;
  /** `false` leaves resolving to the compiler. */
  webpackImporter?: boolean;
  /** `false` shares no work between entries. The output is the same, and comes more slowly. */
  share?: boolean;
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
  urlsFrom: { enum: ['entry', 'partial'] },
};

/** The result belongs to the user: copy what a compiler might change. */
export async function settingsFor<Settings extends object>(
  loader: Loader,
  name: string,
  option: PerFile<Settings> | undefined,
): Promise<Settings> {
  const settings = (typeof option === 'function' ? await option(loader) : option) ?? {};
  if (!isObject(settings))
    throw new Diagnostic(
      `The "${name}" function must return an object of options, ` +
        `but returned ${JSON.stringify(settings)}.`,
    );
  return settings as Settings;
}

/** A new array, from an option that takes one value or several. */
export function listOf<Item>(option: Item | readonly Item[] | undefined): Item[] {
  return [option ?? []].flat() as Item[];
}
