// What `@x/css-loader` and `@x/style-loader` agree on, at run time and at build time.
// The two are "fused" when they stand next to each other and make one module.
import type { Loader } from '../host/context';
import type { SourceMap } from '../common/source-maps';

/** One stylesheet of a list, as every style loader and `mini-css-extract-plugin` reads it. */
export type ListItem = [
  id: string | number,
  css: string,
  media?: string,
  map?: SourceMap,
  supports?: string,
  layer?: string,
] & {
  /** Names the sheet by whichever route it comes, where `id` names a webpack module. */
  key?: string;
  /** Tells apart the copies of a sheet that were imported under different conditions. */
  conditions?: string;
};

/** What a fused module gives to the style loader's runtime. */
export interface FusedSheet {
  key: string;
  css: string;
  map?: SourceMap;
  /** Runs the fused modules of the files that it links to. */
  load?(): unknown;
  /** Given if the sheet places linked files itself. `find` knows the sheets of fused modules. */
  list?(sheet: FusedSheet, find: (key: string) => FusedSheet | undefined): ListItem[];
}

export type Locals = [name: string, expression: string][];

export interface SheetExpression {
  code: string;
  /** How much of the start of `code` holds the CSS and its map. The links follow. */
  textLength: number;
}

/** The parts of a stylesheet's module, for whichever loader writes it. */
export interface SheetCode {
  /** Imports and declarations that the expressions need. */
  prelude: string;
  /** An expression for the `FusedSheet`. Missing if only the class names are wanted. */
  sheet?: SheetExpression;
  /** Missing unless the file is a CSS Module. */
  locals?: Locals;
  namedExport: boolean;
}

/** The fourth argument of the callback of `@x/css-loader`, behind `@x/style-loader`. */
export interface FusedMeta {
  xSheet?: SheetCode;
}

/**
 * `@x/css-loader` exports this as `handOver`. The loaders fuse only if theirs match,
 * so the number changes with `SheetCode`.
 */
export const cssRole = 'css 2';

/** How `@x/style-loader` will write the module. */
export interface Injection {
  lazy: boolean;
  esModule: boolean;
}

/** What `@x/style-loader` leaves in its `data` when it does not pitch. */
export interface FusedData {
  xInjection?: Injection;
}

/** How the loader in front injects, if that is `@x/style-loader` and it will write the module. */
export function fusedInjection(loader: Loader): Injection | undefined {
  return (loader.loaders[loader.loaderIndex - 1]?.data as FusedData | undefined)?.xInjection;
}

/** In the query of the inner loader with which `@x/css-loader` asks about a linked file. */
export const linkQuery = '?x-css-link=';

type LoaderEntry = Pick<Loader['loaders'][number], 'path'>;

const loadedExports = new Map<string, Record<string, unknown> | undefined>();

/** What the module of a loader in the chain exports. */
export function exportsOfLoader({ path }: LoaderEntry): Record<string, unknown> | undefined {
  if (!loadedExports.has(path)) {
    try {
      loadedExports.set(path, require(path));
    } catch {
      // An ES module or a built-in loader of Rspack, so not ours. The host reports real failures.
      loadedExports.set(path, undefined);
    }
  }
  return loadedExports.get(path);
}

/** Goes by what a loader exports, since it may be installed under any name. */
export function isOurCssLoader(entry: LoaderEntry | undefined): boolean {
  return entry !== undefined && exportsOfLoader(entry)?.handOver === cssRole;
}

/** True while `@x/css-loader` only asks which loaders a file has. Pass the answer on as it is. */
export function isBeingProbed(loader: Loader): boolean {
  return loader.loaders.some(({ query }) => query === `${linkQuery}probe`);
}
