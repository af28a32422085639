// Behind `mini-css-extract-plugin`, `@x/css-loader` builds an inner module, and scripts import
// another one that the plugin writes from it.
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import { fileOfModule, isWrittenByOldExtractPlugin } from '@x/loader-kit/host/import-uses';
import type { Module } from 'webpack';

/**
 * Gives the outer modules the names of the inner ones, where a cache then keeps them.
 * The result is those inner modules, whose one reader is the plugin.
 */
export function passNamesOutward(modules: Iterable<Module>): Set<Module> {
  const outer = [...modules].filter(isWrittenByOldExtractPlugin);
  const outerByFile = new Map(outer.map((module) => [fileOfModule(module), module]));
  const inner = new Set<Module>();
  for (const module of outer.length > 0 ? modules : []) {
    const names = exportedNamesOf(module);
    const target = names && outerByFile.get(fileOfModule(module));
    if (!target || isWrittenByOldExtractPlugin(module)) continue;
    target.buildInfo!.xNames = { ...names, asDefault: true, isFinal: true };
    inner.add(module);
  }
  return inner;
}
