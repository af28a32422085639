// Says where the check cannot work, so that silence always means that the classes are right.
import type { Compilation, Module } from 'webpack';
import { isOnlyForLoaders } from '../host/import-uses';
import { fileOfModule, lastLoaderOf, nameOf } from '../host/modules';
import type { SheetReads } from '../reads/sheet-reads';
import { isInstalled } from './report';

const stylesheetFile = /\.(?:p?css|postcss|s[acs]ss|less|styl(?:us)?)$/i;

/** The loader that makes the module which scripts import, if the check does not know that loader. */
function unknownLoaderOf({ module, names, escapes }: SheetReads): string | undefined {
  if (!names.isFinal) return lastLoaderOf(module);
  const file = fileOfModule(module);
  const wrapping = escapes.find(({ originModule }) => fileOfModule(originModule) === file);
  return wrapping && lastLoaderOf(wrapping.originModule!);
}

/** The `<style module>` of a Vue component has no reads that a script's imports would show. */
function isImportedStylesheet(compilation: Compilation, module: Module): boolean {
  if (!stylesheetFile.test(fileOfModule(module) ?? '')) return false;
  return !isInstalled(compilation, module) && !isOnlyForLoaders(compilation.moduleGraph, module);
}

export function logUncheckedSheets(
  compilation: Compilation,
  sheets: SheetReads[],
  logger: ReturnType<Compilation['getLogger']>,
): void {
  const unchecked = sheets.flatMap((sheet) => {
    const loader = unknownLoaderOf(sheet);
    if (!loader || !isImportedStylesheet(compilation, sheet.module)) return [];
    return [`${nameOf(compilation, sheet.module)}, which goes through ${loader}`];
  });
  if (unchecked.length === 0) return;
  const [first, ...rest] = [...new Set(unchecked)].sort();
  const others = rest.length > 0 ? `, nor those of ${rest.length} more stylesheets` : '';
  logger.warn(
    `Cannot check the classes of ${first}${others}. ` +
      'The check needs @x/style-loader, style-loader or an extracting loader to run last.',
  );
}
