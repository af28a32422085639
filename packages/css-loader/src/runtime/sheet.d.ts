// What a stylesheet's generated module gives to the list runtime.
import type { ListItem } from '@x/loader-kit/hand-over';
import type { SourceMap } from '@x/loader-kit/source-maps';

/** Those of one `@import`. An empty `layer` is an anonymous one. */
export interface Conditions {
  layer?: string;
  supports?: string;
  scope?: string;
  media?: string;
}

/** Gives nothing, or an empty object, while a cycle keeps the other module from having run. */
export type LazyList = () => (List & { default?: List }) | undefined;

/** Has one of `text` (`@layer` statements), `url` (an import that stays one) and `list` (a bundled file). */
export interface SheetImport extends Conditions {
  text?: string;
  url?: string;
  list?: LazyList;
}

export interface Sheet {
  id: string | number;
  key: string;
  css: string;
  map?: SourceMap;
  hasLayers?: boolean;
  namespaces?: string[];
  imports?: SheetImport[];
  composes?: LazyList[];
}

export type List = ListItem[] & { sheet?: Sheet };

/** A sheet's own rules, or one of its imports that is not a file, under the conditions that lead to it. */
export interface Occurrence {
  sheet: Sheet;
  part?: SheetImport;
  /** Outermost first. */
  path: Conditions[];
}
