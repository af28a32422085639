// Finds where a script reads a name that the stylesheet lacks, such as `styles.titel`.
// The value is `undefined`, so the element silently gets no class.
import type { Compilation, WebpackError } from 'webpack';
import { SheetReader, type NameRead, type SheetReads } from '../reads/sheet-reads';
import { isInstalled } from './report';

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

/** Takes the host's own reports of these reads out of the build. */
export function findFailedReads(
  compilation: Compilation,
  sheets: SheetReads[],
): [SheetReads, NameRead][] {
  const failed: [SheetReads, NameRead][] = [];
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
      if (!isIntended(read, followed)) failed.push([sheet, read]);
    }
  }
  return failed;
}
