import path from 'node:path';
import { inspect } from 'node:util';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { isObject } from '@x/loader-kit/common/schema';
import { describeProblem, notFound } from '@x/loader-kit/compilers/problems';
import type { Task } from '../prepare/task';
import type { LineOffsets } from './line-offsets';
import { problemOf, type Span } from './places';

/** Sass's `Exception`, or the plain object that a worker thread makes of one. */
export interface SassError {
  sassMessage: string;
  sassStack?: string;
  span?: Span;
}

export function isSassError(error: unknown): error is SassError {
  return isObject(error) && typeof error.sassMessage === 'string';
}

/** webpack would print any other rejection as `[object Object]`. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const message = isObject(thrown) ? thrown.message : thrown;
  return new Diagnostic(typeof message === 'string' ? message : inspect(thrown));
}

export function isNotFound({ sassMessage }: SassError): boolean {
  return sassMessage.startsWith(`Can't find stylesheet`);
}

function causeOf({ job }: Task, error: SassError): string {
  const { sassMessage, span } = error;
  if (!span?.text || !isNotFound(error)) return sassMessage;
  const request = /["'](.*?)["']/.exec(span.text)?.[1] ?? span.text;
  return notFound(job, request, 'sassOptions.loadPaths');
}

export function describeError(task: Task, error: SassError, offsets: LineOffsets): Error {
  const { files } = task.job;
  const located = { text: causeOf(task, error), span: error.span, stack: error.sassStack };
  const problem = problemOf(task, located, offsets);
  // Sass may have read these without us, through the user's importer.
  for (const { file } of [problem, ...(problem.trail ?? [])])
    if (path.isAbsolute(file) && files.isFile(file)) files.watch(file);
  return describeProblem(task.job, problem);
}
