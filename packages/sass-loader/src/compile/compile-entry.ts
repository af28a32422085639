import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Compiled } from '@x/loader-kit/compilers/job';
import type { Task } from '../prepare/task';
import { compileWithLegacyApi } from './legacy-api';
import { compileWithModernApi } from './modern-api';

/** Compiles one entry in a run of its own. */
export function compileEntry(task: Task, withMap = task.job.wantsMap): Promise<Compiled> {
  const compile = task.method === 'render' ? compileWithLegacyApi : compileWithModernApi;
  return compile(task, withMap);
}

/** Compiles an entry a second time, for its map alone. */
export async function mapOfEntry(task: Task): Promise<SourceMap | undefined> {
  const settings = { ...task.settings, logger: { warn() {}, debug() {} } };
  const { map } = await compileEntry({ ...task, settings }, true);
  return map;
}
