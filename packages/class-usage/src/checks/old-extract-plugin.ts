// Behind `mini-css-extract-plugin`, `@x/css-loader` builds an inner module, and scripts import
// another one that the plugin writes from it.
import { exportedNamesOf } from '@x/loader-kit/hand-over/exported-names';
import { fileOfModule, isWrittenByOldExtractPlugin } from '../host/import-uses';
import type { Module } from 'webpack';

/**
 * The checks need the names on the module that scripts import, so this copies them to its
 * `buildInfo`, which a cache keeps. Gives the inner modules, which no script reads.
 */
export function passNamesOutward(modules: Iterable<Module>): Set<Module> {
  const outer = [...modules].filter(isWrittenByOldExtractPlugin);
  const outerByFile = new Map(outer.map((module) => [fileOfModule(module), module]));
  const inner = new Set<Module>();
  if (outer.length === 0) return inner;
  for (const module of modules) {
    const names = exportedNamesOf(module);
    const target = names && outerByFile.get(fileOfModule(module));
    if (!target || isWrittenByOldExtractPlugin(module)) continue;
    target.buildInfo!.xNames = { ...names, asDefault: true, isFinal: true };
    inner.add(module);
  }
  return inner;
}
