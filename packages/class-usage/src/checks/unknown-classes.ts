// Reports reads of a name that the CSS Module lacks, where the element would silently get no class.
import { codeFrame } from '@x/loader-kit/common/diagnostics';
import { nearest } from '@x/loader-kit/common/nearest';
import type { NameRead, SheetReads } from '../reads/names-read';
import type { Compilation, WebpackError } from 'webpack';
import type { Severity } from './options';
import { isInstalled, nameOf, report } from './report';
import { isInOperator, placeOfRead } from './script-places';

function messageFor(compilation: Compilation, sheet: SheetReads, read: NameRead): string {
  const { line, column, source } = placeOfRead(read);
  const script = nameOf(compilation, read.connection.originModule!);
  const place = [script, line, column].filter(Boolean).join(':');
  const cause = `\`${read.name}\` is not a class of ${nameOf(compilation, sheet.module)}.`;
  const meant = nearest(read.name, sheet.texts.keys());
  const advice = meant === undefined ? 'That file has none.' : `Did you mean \`${meant}\`?`;
  const frame = source && line ? `\n\n${codeFrame(source, line, column)}` : '';
  return `${place}: ${cause} ${advice}${frame}`;
}

/** The host itself reports a missing named export, though with no hint of what was meant. */
function isHostsReport(problem: Error, { name, connection }: NameRead): boolean {
  const isAtScript = (problem as WebpackError).module === connection.originModule;
  return isAtScript && problem.message.includes(`export '${name}' (imported as`);
}

/** Gives false if the host's report is an error, which has to stay. */
function withdrawHostsReport({ errors, warnings }: Compilation, read: NameRead): boolean {
  if (errors.some((problem) => isHostsReport(problem, read))) return false;
  const index = warnings.findIndex((problem) => isHostsReport(problem, read));
  if (index >= 0) warnings.splice(index, 1);
  return true;
}

function isUnknown(read: NameRead, { texts }: SheetReads): boolean {
  if (read.optional || texts.has(read.name)) return false;
  // Code that a compiler adds for CommonJS asks any import for `__esModule`.
  return read.name !== '__esModule' && !isInOperator(read);
}

export function reportUnknownClasses(
  compilation: Compilation,
  sheets: SheetReads[],
  severity: Severity,
): void {
  const messages = new Set<string>();
  for (const sheet of sheets) {
    for (const read of sheet.reads) {
      const script = read.connection.originModule;
      if (!isUnknown(read, sheet) || !script || isInstalled(compilation, script)) continue;
      if (!read.fromDefault && !withdrawHostsReport(compilation, read)) continue;
      messages.add(messageFor(compilation, sheet, read));
    }
  }
  for (const message of [...messages].sort()) report(compilation, severity, message);
}
