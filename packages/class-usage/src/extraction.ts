// What this package needs from the plugin that extracts the CSS.
import type { Asset, Compilation, Module, ModuleGraph } from 'webpack';

/** The type of the modules that hold extracted CSS. */
export const sheetType = 'css/mini-extract';

export interface SheetModule extends Module {
  css: string;
}

export interface Extraction {
  /** The CSS files that the plugin has written. */
  files(compilation: Compilation): Readonly<Asset>[];
  /** Leaves only `keys` in the object that is the stylesheet's default export. */
  narrowDefaultExport(graph: ModuleGraph, module: Module, keys: Set<string>): void;
}
