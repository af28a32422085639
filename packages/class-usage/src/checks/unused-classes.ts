import { nameOf } from '../host/modules';
import type { SheetReads } from '../reads/sheet-reads';
import type { Compilation } from 'webpack';
import type { Severity } from './options';
import { isInstalled, report } from './report';

/** A class that another one composes counts as read when that one is. */
export function reportUnusedClasses(
  compilation: Compilation,
  sheets: SheetReads[],
  used: Set<string>,
  severity: Severity,
): void {
  const messages = new Set<string>();
  for (const { module, names, wholeBecause } of sheets) {
    if (wholeBecause !== undefined) continue;
    const generatedOf = new Map(names.locals);
    const unused = (names.classes ?? []).filter((name) => !used.has(generatedOf.get(name)!));
    if (unused.length === 0 || isInstalled(compilation, module)) continue;
    const list = unused.map((name) => `\`${name}\``).join(', ');
    const advice = unused.length === 1 ? 'Use it or remove it.' : 'Use them or remove them.';
    messages.add(`${nameOf(compilation, module)}: No script reads ${list}. ${advice}`);
  }
  for (const message of [...messages].sort()) report(compilation, severity, message);
}
