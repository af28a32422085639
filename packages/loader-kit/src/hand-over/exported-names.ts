// What a CSS Module's build leaves for the plugins that follow scripts' reads of its names.
// It is kept in the module's `buildInfo`, which every cache stores with the module.
import type { Module } from 'webpack';
import { buildInfoOf } from '../host/build';
import type { Loader } from '../host/context';

/** How code that does not import a stylesheet can come to know its class names. */
export type Exposure = 'guessable' | 'getLocalIdent' | 'getJSON';

export interface ExportedNames {
  /** Each export's name and final text. There is no text for a value that holds a url. */
  exports: [name: string, text: string | null][];
  /** The file's own local names: as written, and as the page has them (not escaped). */
  locals: [written: string, generated: string][];
  /** Those of the written names that get no hash of ours, and may be shared on purpose. */
  unhashed?: string[];
  /** Those of the written names that are classes. */
  classes?: string[];
  /** The text of each name from another file that stands in this file's CSS. */
  borrowed: string[];
  /** Missing if each name holds a hash of its own, and only an import gives it. */
  exposure?: Exposure;
  /** The module exports each name by itself. */
  named?: boolean;
  /** The module's default export is the object of names, and not a list or a lazy sheet. */
  asDefault?: boolean;
  /** No other loader had the module afterwards, so its exports are as they are given here. */
  isFinal?: boolean;
}

/** `@x/css-loader` gives the names. The loader that writes the module says how it exports them. */
export function recordExportedNames(loader: Loader, part: Partial<ExportedNames>): void {
  const buildInfo = buildInfoOf(loader);
  const isFinal = loader.loaderIndex === 0;
  if (buildInfo) buildInfo.xNames = { ...(buildInfo.xNames as object), ...part, isFinal };
}

/** Nothing, unless the module is a CSS Module that `@x/css-loader` has built. */
export function exportedNamesOf(module: Module): ExportedNames | undefined {
  const names = module.buildInfo?.xNames as ExportedNames | undefined;
  return names?.exports ? names : undefined;
}

/** The loader writes the module of a stylesheet that is no CSS Module, and exports nothing of use. */
export function recordPlainStylesheet(loader: Loader): void {
  const buildInfo = buildInfoOf(loader);
  if (buildInfo && loader.loaderIndex === 0) buildInfo.xIsPlain = true;
}

export function isPlainStylesheet(module: Module): boolean {
  return module.buildInfo?.xIsPlain === true;
}
