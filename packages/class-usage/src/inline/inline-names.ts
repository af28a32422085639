// Puts each name that a script reads into that script, so that no map of names is shipped.
import { inlinableStart, inlineImport } from '../host/inlined-imports';
import type { NameRead, SheetReads } from '../reads/sheet-reads';
import type { Compilation } from 'webpack';
import type { Extraction } from '../extraction';
import { isOnlyRead } from './assignments';

function isReplaceable({ connection, isSpeltOut }: NameRead, { module }: SheetReads): boolean {
  const isDirect = isSpeltOut && connection.module === module;
  const start = isDirect ? inlinableStart(connection) : undefined;
  return start !== undefined && isOnlyRead(connection.originModule, start);
}

/** Gives the reads that it has replaced. */
function inlineReads(compilation: Compilation, sheet: SheetReads): Set<NameRead> {
  const inlined = new Set<NameRead>();
  // In a package that is free of side effects, only the read of a name keeps the CSS in the build.
  if (sheet.module.getSideEffectsConnectionState(compilation.moduleGraph) === false) return inlined;

  const replaceable = new Set(sheet.reads.filter((read) => isReplaceable(read, sheet)));
  // Named exports cannot change. The default export is an object, which a script may write to.
  const defaultMayChange =
    sheet.wholeBecause !== undefined ||
    sheet.reads.some((read) => read.fromDefault && !replaceable.has(read));
  for (const read of replaceable) {
    const { name, fromDefault, connection, path } = read;
    const text = sheet.texts.get(name);
    const isFixed = fromDefault ? !defaultMayChange : sheet.names.named;
    if (typeof text !== 'string' || !isFixed) continue;
    inlineImport(compilation, connection, text, path.slice(fromDefault ? 2 : 1));
    inlined.add(read);
  }
  return inlined;
}

export function inlineNames(
  compilation: Compilation,
  sheet: SheetReads,
  extraction: Extraction,
): void {
  const inlined = inlineReads(compilation, sheet);
  if (sheet.wholeBecause !== undefined) return;
  // A read such as `const { title } = styles` still needs the object, but not all of its names.
  const remaining = sheet.reads.filter((read) => read.fromDefault && !inlined.has(read));
  if (remaining.length === 0) return;
  const keys = new Set(remaining.map(({ name }) => name));
  extraction.narrowDefaultExport(compilation.moduleGraph, sheet.module, keys);
}
