// Passes messages on to the user's `sassOptions.logger`. A shared run, or `LineOffsets`, changes the
// places that Sass reports, so those are put back as Sass would give them for the entry by itself.
import path from 'node:path';
import type { Logger } from 'sass';
import { isEmbedded, type Sass } from '../prepare/implementation';
import type { Task } from '../prepare/task';
import { fileOf } from '../resolve/file-urls';
import type { LineOffsets } from './line-offsets';
import { fileNamed, framePattern, type Message, type Span } from './places';

export function isSilent(sass: Sass, logger: unknown): boolean {
  return Boolean(logger) && logger === sass.Logger?.silent;
}

export function kindOfLogger(sass: Sass, logger: unknown): 'none' | 'silent' | 'own' {
  if (!logger) return 'none';
  return isSilent(sass, logger) ? 'silent' : 'own';
}

function withoutOffset(span: Span, offsets: LineOffsets): Span {
  const lines = offsets.linesBefore(fileOf(span.url) ?? '');
  if (lines === 0) return span;
  // Each line that was added is one character.
  const moved = ({ offset = lines, line, column }: Span['start']): Span['start'] => ({
    offset: offset - lines,
    line: line - lines,
    column,
  });
  const { url, start, end, text, context } = span;
  return { url, start: moved(start), end: end && moved(end), text, context };
}

/**
 * Sass names a file from its working directory, unless that takes more steps. The process of
 * `sass-embedded` has one of its own, from which a name would tell the user nothing.
 */
function printedName(sass: Sass, file: string): string {
  if (isEmbedded(sass) || !path.isAbsolute(file)) return file;
  const relative = path.relative(process.cwd(), file);
  const stepsOf = (name: string): number => name.split(path.sep).length;
  return stepsOf(relative) > stepsOf(file) ? file : relative;
}

function printedStack(task: Task, stack: string, offsets: LineOffsets): string {
  const frames = [...stack.matchAll(framePattern)].map(([, printed, line, column, name]) => {
    const file = fileNamed(task, printed);
    const place = `${printedName(task.sass, file)} ${Number(line) - offsets.linesBefore(file)}:${column}`;
    return { place, name };
  });
  const width = Math.max(...frames.map(({ place }) => place.length));
  return frames.map(({ place, name }) => `${place.padEnd(width)}  ${name}\n`).join('');
}

/** False if the logger has no method for this kind of message. */
export function tellLogger(task: Task, message: Message, offsets: LineOffsets): boolean {
  const logger = task.settings.logger as Logger | undefined;
  const method = message.isDebug ? logger?.debug : logger?.warn;
  if (!method) return false;
  const { text, span, stack, details } = message;
  const places = {
    ...(span && { span: withoutOffset(span, offsets) }),
    ...(stack && { stack: printedStack(task, stack, offsets) }),
  };
  Reflect.apply(method, logger, [text, { ...details, ...places }]);
  return true;
}

/** The warning with which Sass ends a run in which it has left some out. */
export function summaryOf(count: number): Message {
  const advice = 'Run in verbose mode to see all warnings.';
  const text = `${count} repetitive deprecation warnings omitted.\n${advice}`;
  return { text, details: { deprecation: false } };
}
