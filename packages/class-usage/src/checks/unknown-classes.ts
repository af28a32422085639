// Reports the reads of a class that a CSS Module lacks, and of a class of a plain stylesheet.
import { codeFrame } from '@x/loader-kit/common/diagnostics';
import { nearest } from '@x/loader-kit/common/nearest';
import { isPlainStylesheet, type ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Compilation } from 'webpack';
import { nameOf } from '../host/modules';
import { namesRead } from '../reads/names-read';
import type { NameRead, SheetReads } from '../reads/sheet-reads';
import { findFailedReads } from './failed-reads';
import type { Severity } from './options';
import { report } from './report';
import { placeOfRead, startOf } from './script-places';

const moduleFileName = /\.modules?\.\w+$/i;
const noNames: ExportedNames = {
  exports: [],
  locals: [],
  borrowed: [],
  named: true,
  asDefault: true,
  isFinal: true,
};

function messageAt(compilation: Compilation, read: NameRead, text: string): string {
  const { line, column, source } = placeOfRead(read);
  const script = nameOf(compilation, read.connection.originModule!);
  const place = [script, line, column].filter(Boolean).join(':');
  const frame = source && line ? `\n\n${codeFrame(source, line, column)}` : '';
  return `${place}: ${text}${frame}`;
}

function describeUnknown(file: string, name: string, known: Iterable<string>): string {
  const meant = nearest(name, known);
  const advice = meant === undefined ? 'That file has none.' : `Did you mean \`${meant}\`?`;
  return `\`${name}\` is not a class of ${file}. ${advice}`;
}

export function reportUnknownClasses(
  compilation: Compilation,
  sheets: SheetReads[],
  severity: Severity,
): void {
  const messages = findFailedReads(compilation, sheets).map(([{ module, texts }, read]) => {
    const text = describeUnknown(nameOf(compilation, module), read.name, texts.keys());
    return messageAt(compilation, read, text);
  });
  for (const message of [...new Set(messages)].sort()) report(compilation, severity, message);
}

function describePlain(file: string, name: string): string {
  // Some loaders make no difference between a plain stylesheet and a CSS Module with no class.
  if (moduleFileName.test(file)) return describeUnknown(file, name, []);
  const renamed = file.replace(/.*\//, '').replace(/\.\w+$/, '.module$&');
  return (
    `${file} is not a CSS Module, so it exports no class names, and \`${name}\` is undefined. ` +
    `To make it one, rename it to ${renamed}, or set the \`modules\` option of the CSS loader.`
  );
}

/** One warning for each script and stylesheet, since one change fixes all of its reads. */
export function reportReadsOfPlainSheets(compilation: Compilation): void {
  const sheets = namesRead(compilation, 'never', (module) =>
    isPlainStylesheet(module) ? noNames : undefined,
  );
  const failed = findFailedReads(compilation, sheets);
  const messages = new Map<string, string>();
  for (const [{ module }, read] of failed.sort(
    ([, one], [, other]) => startOf(one) - startOf(other),
  )) {
    const file = nameOf(compilation, module);
    const pair = `${nameOf(compilation, read.connection.originModule!)} ${file}`;
    if (!messages.has(pair))
      messages.set(pair, messageAt(compilation, read, describePlain(file, read.name)));
  }
  for (const message of [...messages.values()].sort()) report(compilation, 'warning', message);
}
