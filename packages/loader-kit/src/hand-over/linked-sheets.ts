// How the extracting loader has `@x/css-loader` put linked sheets in order, by the very code that
// orders them in the browser when they are injected.
import type { ExtractedImport, ExtractedSheet } from './extraction';
import type { ListItem } from './sheet';

/** A sheet whose urls are written out, and whose links lead to other such sheets. */
export interface LinkedSheet extends Pick<
  ExtractedSheet,
  'key' | 'map' | 'hasLayers' | 'namespaces'
> {
  css: string;
  imports: (ExtractedImport & { sheet?: LinkedSheet })[];
  composes: LinkedSheet[];
}

export interface PlacedSheet<Sheet> {
  item: ListItem;
  sheet: Sheet;
  /** Which of the sheet's imports the item is, or -1 for the sheet's own rules. */
  importIndex: number;
}

/** In the fourth argument of the callback of `@x/css-loader`, beside `xExtracted`. */
export interface OrderingMeta {
  xPlaceSheets?: <Sheet extends LinkedSheet>(root: Sheet) => PlacedSheet<Sheet>[];
}
