// Behind `style-loader` and `mini-css-extract-plugin`, `@x/css-loader` builds an inner module, and
// scripts import an outer one that those two write from it.
import { exportedNamesOf, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Module } from 'webpack';
import { fileOfModule, isWrittenBy } from '../host/modules';

const isExtracted = (module: Module): boolean => isWrittenBy(module, 'mini-css-extract-plugin');

/** With a lazy `injectType`, the default export is not the object of names. */
function isInjected(module: Module): boolean {
  const isEager = (): boolean => !module.originalSource()?.source().includes('.unuse');
  return isWrittenBy(module, 'style-loader') && !exportedNamesOf(module) && isEager();
}

/** Gives the names of each module that scripts import, and nothing for an inner module. */
export function namesForScripts(
  modules: Iterable<Module>,
): (module: Module) => ExportedNames | undefined {
  const outer = new Set([...modules].filter((module) => isExtracted(module) || isInjected(module)));
  if (outer.size === 0) return exportedNamesOf;

  const outerByFile = new Map([...outer].map((module) => [fileOfModule(module), module]));
  const moved = new Map<Module, ExportedNames | undefined>();
  for (const module of modules) {
    const names = exportedNamesOf(module);
    const target = names && outerByFile.get(fileOfModule(module));
    if (!target || outer.has(module)) continue;
    // A loader between the two may change the names.
    if (!names.isFinal && !isExtracted(target)) continue;
    moved.set(module, undefined);
    // A cached module of the extracting plugin comes without its inner one, but with `buildInfo`.
    if (isExtracted(target))
      target.buildInfo!.xNames = { ...names, asDefault: true, isFinal: true };
    else moved.set(target, { ...names, asDefault: !names.named });
  }
  return (module) => (moved.has(module) ? moved.get(module) : exportedNamesOf(module));
}
