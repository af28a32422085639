// Turns the spans and stack traces in Sass's messages into a file, line and column of the user's.
import path from 'node:path';
import type { Problem, Step } from '@x/loader-kit/compilers/problems';
import type { Task } from '../prepare/task';
import { fileOf } from '../resolve/file-urls';
import type { LineOffsets } from './line-offsets';

/** The part of Sass's `SourceSpan` that survives a wrapper's trip between threads. */
export interface Span {
  url?: URL | string;
  /** From 0. */
  start: { line: number; column: number; offset?: number };
  end?: Span['start'];
  text: string;
  context?: string;
}

export interface Located {
  text: string;
  span?: Span;
  /** A frame a line, the nearest first: `a.scss 3:5  mixin()`. */
  stack?: string;
}

/** A warning, or the output of `@debug`. */
export interface Message extends Located {
  isDebug?: boolean;
  isDeprecation?: boolean;
  /** Such as `slash-div`. Sass gives it from 1.74. */
  deprecationId?: string;
  /** All that Sass gave the logger beside the text. */
  details?: object;
}

/** A line of a stack: the file, the line, the column, and what was running there. */
export const framePattern = /^(.+?) (\d+):(\d+) +(.+)$/gm;

/** Sass prints a path from its own working directory, which need not be ours. */
export function fileNamed({ job }: Task, printed: string): string {
  const file = fileOf(printed);
  if (file || path.isAbsolute(printed)) return file ?? printed;
  if (printed === 'stdin') return job.entry.file;
  const known = [job.entry.file, ...job.files.loaded];
  if (known.includes(path.resolve(printed))) return path.resolve(printed);
  const tail = path.sep + path.normalize(printed).replace(/^(?:\.\.[\\/])+/, '');
  return known.find((each) => each.endsWith(tail)) ?? printed;
}

function stepsIn(task: Task, stack = ''): Step[] {
  const steps: Step[] = [];
  // A frame ends with the name of what the next frame called or loaded.
  let callee = '';
  for (const [, printed, line, column, name] of stack.matchAll(framePattern)) {
    const isCall = callee.endsWith(')') && !/^load(?:-css)?\(/.test(callee);
    const how = isCall ? 'called from' : 'imported from';
    steps.push({ how, file: fileNamed(task, printed), line: Number(line), column: Number(column) });
    callee = name;
  }
  return steps;
}

export function problemOf(task: Task, located: Located, offsets: LineOffsets): Problem {
  const { text, span, stack } = located;
  const steps = stepsIn(task, stack);
  if (span?.url) {
    const file = fileOf(span.url) ?? String(span.url);
    steps[0] = { how: '', file, line: span.start.line + 1, column: span.start.column + 1 };
  }
  for (const step of steps) step.line! -= offsets.linesBefore(step.file);
  const [first = { file: task.job.entry.file }, ...trail] = steps;
  return { ...first, message: text, trail };
}
