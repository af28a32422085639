// Reports reads of a name that the CSS Module lacks, where the element would silently get no class.
import { codeFrame } from '@x/loader-kit/common/diagnostics';
import { nearest } from '@x/loader-kit/common/nearest';
import type { Compilation, WebpackError } from 'webpack';
import { nameOf } from '../host/modules';
import { SheetReader, type NameRead, type SheetReads } from '../reads/sheet-reads';
import type { Severity } from './options';
import { isInstalled, report } from './report';
import { placeOfRead } from './script-places';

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

function isMissing({ name, kind, isSpeltOut }: NameRead, { texts }: SheetReads): boolean {
  // Code that a compiler adds for CommonJS asks any import for `__esModule`.
  return !texts.has(name) && isSpeltOut && kind !== 'test' && name !== '__esModule';
}

/**
 * The script knows that the name may be missing, as in `'x' in s ? s.x : ''` and `s.x || ''`, or
 * some script adds the name. `followed` has all that the scripts do with the stylesheet.
 */
function isIntended({ name, connection, fromDefault }: NameRead, followed: SheetReads): boolean {
  if (fromDefault && followed.isExtended) return true;
  return followed.reads.some((other) => {
    if (other.name !== name) return false;
    if (other.kind === 'write') return fromDefault;
    return other.kind === 'test' && other.connection.originModule === connection.originModule;
  });
}

export function reportUnknownClasses(
  compilation: Compilation,
  sheets: SheetReads[],
  severity: Severity,
): void {
  const messages = new Set<string>();
  // Scripts are parsed only for a stylesheet that seems to lack a name.
  const closeReader = new SheetReader(compilation.moduleGraph, 'always');
  for (const sheet of sheets) {
    let followed: SheetReads | undefined;
    for (const read of sheet.reads) {
      if (!isMissing(read, sheet)) continue;
      const script = read.connection.originModule;
      if (!script || isInstalled(compilation, script)) continue;
      if (!read.fromDefault && !withdrawHostsReport(compilation, read)) continue;
      followed ??= closeReader.read(sheet.module, sheet.names);
      if (!isIntended(read, followed)) messages.add(messageFor(compilation, sheet, read));
    }
  }
  for (const message of [...messages].sort()) report(compilation, severity, message);
}
