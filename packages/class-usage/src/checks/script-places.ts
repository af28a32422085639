// The host knows a read's place in what the script's loaders made. The user needs it in their file.
import fs from 'node:fs';
import { placeAt, type Place } from '@x/loader-kit/common/diagnostics';
import { fileOfModule } from '../host/import-uses';
import type { NameRead } from '../reads/names-read';

function offsetsOf(name: string, text: string): number[] {
  const literal = name.replace(/[^\w]/g, '\\$&');
  const wholeWord = new RegExp(`(?<![\\w$-])${literal}(?![\\w$-])`, 'g');
  return Array.from(text.matchAll(wholeWord), ({ index }) => index);
}

function offsetOfPosition(text: string, line: number, column: number): number {
  const linesBefore = text.split('\n', line - 1);
  return linesBefore.reduce((sum, { length }) => sum + length + 1, column);
}

function readIfThere(file: string): string | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}

/** The script as its loaders left it, and where the host says that the read starts. */
function builtPlaceOf({ connection }: NameRead): { built: string; offset: number } {
  const built = connection.originModule!.originalSource()?.source().toString() ?? '';
  const location = connection.dependency?.loc;
  const start = location && 'start' in location ? location.start : { line: 1 };
  // Rspack counts columns from 1, and webpack from 0, where one too few does no harm.
  const column = Math.max(0, (start.column ?? 0) - 1);
  return { built, offset: offsetOfPosition(built, start.line, column) };
}

/** Rspack records `'title' in styles` as a plain read. */
export function isInOperator(read: NameRead): boolean {
  const { built, offset } = builtPlaceOf(read);
  return /^(["'`]).*?\1\s*in\b/.test(built.slice(offset, offset + read.name.length + 80));
}

/**
 * Babel or TypeScript moves a name, and the build may have no source map to lead back. But the
 * third `titel` of their output is still the third of the file, so this counts occurrences.
 */
export function placeOfRead(read: NameRead): Place {
  const script = read.connection.originModule!;
  const file = fileOfModule(script) ?? script.identifier();
  const { built, offset: readAt } = builtPlaceOf(read);
  const source = readIfThere(file) ?? built;

  const earlier = offsetsOf(read.name, built).filter((offset) => offset < readAt).length;
  const inFile = offsetsOf(read.name, source);
  // In `const { titel } = styles` the host points at `styles`, so the name is already counted.
  const offset = inFile[read.destructured ? earlier - 1 : earlier] ?? inFile.at(-1);
  return offset === undefined ? { file } : placeAt(file, source, offset);
}
