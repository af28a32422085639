import path from 'node:path';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import { watchForeignFile } from '../imports/find-file';
import { leave, resume } from '../run/current';
import { listenTo } from './hooks';
import type { LessError, Rendered } from '../run/less-api';
import { describeError, report } from './messages';
import { loaderPlugin } from './plugin';
import { enqueue } from './queue';
import { releaseTrees, startRun, type Run, type Task } from '../run/run';

type Outcome = { run: Run } & ({ rendered: Rendered } | { error: LessError });

function mapOptions({ job, settings }: Task, withMap: boolean): object | undefined {
  // The next loader expects absolute sources.
  const absolute = { sourceMapBasepath: '', sourceMapRootpath: '' };
  const hasOwnMap = settings.sourceMap && !job.wantsMap;
  if (hasOwnMap) return { ...(settings.sourceMap as object), ...absolute };
  // webpack writes the comment that leads to its own map.
  return withMap ? { ...absolute, disableSourcemapAnnotation: true } : undefined;
}

function readMap({ imports }: Run, json: string | undefined): SourceMap | undefined {
  if (!json) return undefined;
  const map: SourceMap = JSON.parse(json);
  const sources = map.sources.map((source) =>
    path.isAbsolute(source) ? path.normalize(source) : source,
  );
  const sourcesContent = sources.map((source) => imports?.contents[source] ?? null);
  return { ...map, sources, sourcesContent };
}

function callLess(run: Run, withMap: boolean): Promise<Rendered> {
  const { implementation, job, settings } = run;
  return new Promise((done, fail) => {
    const options = {
      relativeUrls: settings.rewriteUrls === undefined,
      ...settings,
      filename: job.entry.file,
      paths: listOf(settings.paths),
      // Less asks the last file manager first, so the user's come before ours.
      plugins: [loaderPlugin(run, fail), ...listOf(settings.plugins)],
      sourceMap: mapOptions(run, withMap),
    };
    listenTo(implementation.logger);
    resume(run);
    Promise.resolve(implementation.render(job.entry.text, options)).then(done, fail);
  });
}

async function runOnce(
  task: Task,
  withMap: boolean,
  { prunes }: Pick<Run, 'prunes'>,
): Promise<Outcome> {
  const run = startRun(task, prunes);
  try {
    return { run, rendered: await callLess(run, withMap) };
  } catch (error) {
    return { run, error: error as LessError };
  } finally {
    leave(run);
    releaseTrees(run);
  }
}

/** Runs Less until it has had every file and every mixin that it asked for. */
function runToEnd(task: Task, withMap: boolean): Promise<Outcome> {
  const { resolver } = task.job;
  return enqueue(async () => {
    const outcome = await resolver.untilAnswered(() => runOnce(task, withMap, { prunes: true }));
    if (!outcome.run.missedMixin) return outcome;
    return resolver.untilAnswered(() => runOnce(task, withMap, { prunes: false }));
  });
}

export async function render(task: Task): Promise<Compiled> {
  const outcome = await runToEnd(task, task.job.wantsMap);
  const { run } = outcome;
  report(run);
  if ('error' in outcome) throw describeError(run, outcome.error);
  const { css, map, imports = [] } = outcome.rendered;
  for (const file of imports) watchForeignFile(task.job, file);
  return { css, map: readMap(run, map) };
}

/** Compiles again for the map alone. What Less has to say was reported the first time. */
export async function renderMap(task: Task): Promise<SourceMap | undefined> {
  const outcome = await runToEnd(task, true);
  return 'rendered' in outcome ? readMap(outcome.run, outcome.rendered.map) : undefined;
}
