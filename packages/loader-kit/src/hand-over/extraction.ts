// What `@x/css-loader` hands to the loader of `@x/extract-plugin`.
// It is plain data, so nothing is executed.
import type { SourceMap } from '../common/source-maps';
import type { Loader } from '../host/context';

/** A file that a `url()` names. Its address is known only once the host has built it. */
export interface AssetReference {
  /** As the stylesheet's module would write it. */
  request: string;
  /** The module exports its address, as with `file-loader`. Otherwise it is for `new URL()`. */
  asModule: boolean;
  fragment: string;
  /** The address stands where only a string may, as in `image-set()`. */
  quoted: boolean;
}

/** Text, or what goes between the brackets of a `url()`. */
export type TextPiece = string | AssetReference;

/** Those of one `@import`. An empty `layer` is an anonymous one. */
export interface ImportConditions {
  layer?: string;
  supports?: string;
  scope?: string;
  media?: string;
}

/** Has one of `text` (`@layer` statements), `url` (an import that stays one) and `request`. */
export interface ExtractedImport {
  text?: string;
  url?: string;
  /** The file behind the extracting loader. Under one rule, the module that scripts import. */
  request?: string;
  conditions?: ImportConditions;
}

export interface ExtractedSheet {
  /** Names the sheet by whichever route it comes. */
  key: string;
  /** Missing if only the class names are wanted. */
  text?: TextPiece[];
  map?: SourceMap;
  imports: ExtractedImport[];
  /** Requests, like those of imports, for the files whose CSS has to come before this one's. */
  composes: string[];
  hasLayers: boolean;
  /** The file had a `@charset` rule, which is not in `text`. */
  hasCharset?: boolean;
  namespaces: string[];
  /** Missing unless the file is a CSS Module. */
  locals?: [name: string, value: TextPiece[]][];
  namedExport: boolean;
}

/** What the extracting loader leaves in its `data` when it does not pitch. */
export interface ExtractionData {
  xExtraction?: true;
  /** The request of the loader behind which it has linked files built, if not its own. */
  xPartLoader?: string;
}

/** The fourth argument of the callback of `@x/css-loader`, behind the extracting loader. */
export interface ExtractionMeta {
  xExtracted?: ExtractedSheet;
}

export function extractionData(loader: Loader): ExtractionData | undefined {
  return loader.loaders[loader.loaderIndex - 1]?.data as ExtractionData | undefined;
}

export function isExtractedDirectly(loader: Loader): boolean {
  return extractionData(loader)?.xExtraction === true;
}
