// What a stylesheet's generated module gives to the list runtime.
import type { ListItem } from '@x/loader-kit/hand-over/sheet';
import type { SourceMap } from '@x/loader-kit/common/source-maps';

/** Those of one `@import`. An empty `layer` is an anonymous one. */
export interface Conditions {
  layer?: string;
  supports?: string;
  scope?: string;
  media?: string;
}

/** Gives nothing, or an empty object, while a cycle keeps the other module from having run. */
export type LazySheet = () => { sheet?: Sheet; default?: { sheet?: Sheet } | string } | undefined;

/** A sheet in another module. A string is the key of one that the style loader has been given. */
export type SheetLink = LazySheet | string;

/** Has one of `text` (`@layer` statements), `url` (an import that stays one) and `file`. */
export interface SheetImport {
  text?: string;
  url?: string;
  file?: SheetLink;
  conditions?: Conditions;
  /** Comes with `conditions`, so that only bundles that have some hold the code for them. */
  apply?: (items: Item[], root: Sheet) => void;
}

export interface Sheet {
  id: string | number;
  key: string;
  css: string;
  map?: SourceMap;
  hasLayers?: boolean;
  namespaces?: string[];
  imports?: SheetImport[];
  composes?: SheetLink[];
  /** The list's reader looks up each item's module by its id. */
  needsModuleIds?: boolean;
}

/** A sheet's own rules, or a `part` of it, and the conditions that lead there, outermost first. */
export interface Occurrence {
  sheet: Sheet;
  part?: SheetImport;
  path: Conditions[];
}

export type Item = ListItem & { origin: Occurrence };
