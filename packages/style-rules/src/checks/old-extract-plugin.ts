// Behind `mini-css-extract-plugin`, `@x/css-loader` builds an inner module, and scripts import
// another one that the plugin writes from it.
import { exportedNamesOf, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import { fileOfModule, isWrittenByOldExtractPlugin } from '@x/loader-kit/host/import-uses';
import type { Module } from 'webpack';

/** Gives the outer modules the names of the inner ones. A cache then keeps them there. */
export function passNamesOutward(modules: Iterable<Module>): void {
  const outer = [...modules].filter(isWrittenByOldExtractPlugin);
  if (outer.length === 0) return;
  const namesByFile = new Map<string | undefined, ExportedNames>();
  for (const module of modules) {
    const names = exportedNamesOf(module);
    if (names && !isWrittenByOldExtractPlugin(module)) namesByFile.set(fileOfModule(module), names);
  }
  for (const module of outer) {
    const names = namesByFile.get(fileOfModule(module));
    if (names) module.buildInfo!.xNames = { ...names, asDefault: true, isFinal: true };
  }
}
