import path from 'node:path';
import type { Exception, Logger, SourceSpan } from 'sass';
import {
  describeProblem,
  notFound,
  warnOnce,
  type Problem,
  type Step,
} from '@x/loader-kit/compilers/problems';
import { isInPackage } from './imports';
import type { Padding } from './padding';
import type { Task } from './task';
import { fileOf } from './urls';

/** An error, a warning or the output of `@debug`. */
export interface Message {
  text: string;
  span?: SourceSpan;
  stack?: string;
  /** The deprecation's name, if it is one. */
  deprecation?: string;
  isDebug?: boolean;
}

/** Holds messages back until it is known that their run is the one that counts. */
export function collectInto(messages: Message[]): Logger {
  return {
    warn(text, options) {
      const deprecation = options.deprecation
        ? (options.deprecationType?.id ?? 'unnamed')
        : undefined;
      messages.push({ text, span: options.span, stack: options.stack, deprecation });
    },
    debug: (text, { span }) => void messages.push({ text, span, isDebug: true }),
  };
}

/** Sass prints a path from its own working directory, which need not be ours. */
function fileNamed({ job }: Task, printed: string): string {
  if (fileOf(printed) || path.isAbsolute(printed)) return fileOf(printed) ?? printed;
  const known = [job.entry.file, ...job.files.loaded];
  if (known.includes(path.resolve(printed))) return path.resolve(printed);
  const tail = path.sep + path.normalize(printed).replace(/^(?:\.\.[\\/])+/, '');
  return known.find((file) => file.endsWith(tail)) ?? printed;
}

function stepsIn(task: Task, stack = ''): Step[] {
  const frames = [...stack.matchAll(/^(.+?) (\d+):(\d+) +(.+)$/gm)];
  return frames.map(([, printed, line, column], index) => ({
    // A frame's last word says how the frame after it got there.
    how:
      frames[index - 1]?.[4].endsWith(')') && frames[index - 1][4] !== 'load-css()'
        ? 'called from'
        : 'imported from',
    file: fileNamed(task, printed),
    line: Number(line),
    column: Number(column),
  }));
}

function problemOf(task: Task, { text, span, stack }: Message, padding: Padding): Problem {
  const steps = stepsIn(task, stack);
  if (span?.url)
    steps[0] = {
      how: '',
      file: fileOf(span.url) ?? String(span.url),
      line: span.start.line + 1,
      column: span.start.column + 1,
    };
  const [first = { file: task.job.entry.file }, ...trail] = steps.map((step) => ({
    ...step,
    line: step.line! - padding.linesBefore(step.file),
  }));
  return { ...first, message: text, trail };
}

export function isSassError(error: unknown): error is Exception {
  return error instanceof Error && 'sassMessage' in error;
}

export function describeError(
  task: Task,
  { sassMessage, span, sassStack }: Exception,
  padding: Padding,
): Error {
  const { job } = task;
  const request =
    sassMessage.startsWith(`Can't find stylesheet`) &&
    (/["'](.*?)["']/.exec(span.text)?.[1] ?? span.text);
  const text = request ? notFound(job, request, 'sassOptions.loadPaths') : sassMessage;
  const problem = problemOf(task, { text, span, stack: sassStack }, padding);
  // Sass may have read it without us, through the user's importer.
  if (fileOf(span?.url) && job.files.isFile(problem.file)) job.files.watch(problem.file);
  return describeProblem(job, problem);
}

/** As many of each deprecation as Sass itself shows. */
const shownOfEach = 5;
const leftOut = /^\d+ repetitive deprecation warnings omitted/;

export function report(task: Task, messages: Message[], padding: Padding): void {
  const { job, settings, emitsWarnings } = task;
  const log = (): Pick<Console, 'warn' | 'debug'> | undefined =>
    job.loader.getLogger?.('sass-loader');
  const warn = (problem: Problem): void =>
    emitsWarnings ? warnOnce(job, problem) : log()?.warn(describeProblem(job, problem).message);
  const counts = new Map<string, number>();
  let hasMore = false;
  for (const message of messages) {
    const { text, span, deprecation, isDebug } = message;
    // A glob's imports are ours, not the user's.
    if (
      deprecation &&
      (span?.url?.search.startsWith('?glob') ||
        (settings.quietDeps && isInPackage(String(span?.url))))
    )
      continue;
    if (deprecation) counts.set(deprecation, (counts.get(deprecation) ?? 0) + 1);
    if (isDebug) log()?.debug(text);
    else if (
      leftOut.test(text) ||
      (deprecation && !settings.verbose && counts.get(deprecation)! > shownOfEach)
    )
      hasMore = true;
    else warn(problemOf(task, message, padding));
  }
  if (hasMore)
    warn({
      file: 'Sass',
      message:
        'Repeated deprecation warnings were left out. Set sassOptions.verbose to see them all.',
    });
}
