import type { CompileResult, StringOptions } from 'sass';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { callsUserCode } from '../prepare/settings';
import { isEmbedded } from '../prepare/implementation';
import type { Task } from '../prepare/task';
import { fileOf } from '../resolve/file-urls';
import { withoutByteOrderMark } from './charset';
import { compileInProcess } from './compiler-process';

export type ModernOptions = StringOptions<'async'>;

export interface ModernResult extends Compiled {
  loadedFiles: string[];
}

async function call(task: Task, text: string, options: ModernOptions): Promise<CompileResult> {
  const { sass, job, method, settings } = task;
  if (method === 'compileStringAsync') return sass.compileStringAsync(text, options);
  if (method === 'initAsyncCompiler') return compileInProcess(sass, job.loader, text, options);

  // `withCharset` declares the encoding, once the output of a shared run has been split.
  const stockOptions = { ...options, charset: false };
  if (isEmbedded(sass)) return compileInProcess(sass, job.loader, text, stockOptions);
  // The JavaScript build of Sass is several times faster when it need not be ready to wait.
  if (callsUserCode(sass, settings)) return sass.compileStringAsync(text, stockOptions);
  return sass.compileString(text, stockOptions as StringOptions<'sync'>);
}

/** One call of the modern API. In the result, files are paths. */
export async function callSass(
  task: Task,
  text: string,
  options: ModernOptions,
): Promise<ModernResult> {
  const { css, sourceMap, loadedUrls = [] } = await call(task, text, options);
  const sources = sourceMap?.sources.map((source) => fileOf(source) ?? source);
  const map = sourceMap ? ({ ...sourceMap, sources } as unknown as SourceMap) : undefined;
  const loadedFiles = loadedUrls.flatMap((url) => fileOf(url) ?? []);
  return { ...withoutByteOrderMark({ css, map }), loadedFiles };
}
