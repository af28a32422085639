// What this package needs from the plugin that extracts the CSS.
import type { Module, ModuleGraph } from 'webpack';

/** The type of the modules that hold extracted CSS. */
export const sheetType = 'css/mini-extract';

export interface SheetModule extends Module {
  css: string;
  sourceMap?: Buffer;
  /** The `@layer` that the sheet is imported into. */
  layer: string | null;
}

export interface Extraction {
  /** Gives the sheet another text for this build. `map` is JSON. */
  rewriteSheet(module: SheetModule, css: string, map: string | undefined): void;
  /** Leaves only `keys` in the object that is the stylesheet's default export. */
  narrowDefaultExport(graph: ModuleGraph, module: Module, keys: Set<string>): void;
}
