import path from 'node:path';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import { warnOnce } from '@x/loader-kit/compilers/problems';
import { relativePath } from '@x/loader-kit/common/paths';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import { rootOf } from '@x/loader-kit/host/context';
import { prepareImports } from '../imports/prepare';
import { evaluatorFor } from './evaluator';
import { withHooks } from './hooks';
import { runKey, type Run, type Task } from '../run/run';
import { mapBase, rendererOptions, searchPaths } from './settings';
import { setupSteps } from './setup';

/** Keeps nothing of the renderer, or a hundred entries would hold their trees while they wait. */
function callStylus(run: Run, options: object): Promise<Compiled> {
  const { job, stylus, settings } = run;
  return new Promise((done, fail) => {
    const renderer = run.implementation(job.entry.text, {
      ...options,
      use: setupSteps(run),
      Evaluator: evaluatorFor(stylus, settings.Evaluator as typeof stylus.Evaluator),
      [runKey]: run,
    });
    const onRendered = (error: Error | null, css: string): void =>
      error ? fail(error) : done({ css, map: renderer.sourcemap });
    withHooks(run, () => renderer.render(onRendered));
  });
}

const fileInLineComment = /(?<=^\/\* line \d+ : ).*(?= \*\/$)/gm;

async function runOnce(run: Run, withMap: boolean): Promise<Compiled> {
  const options = rendererOptions(run, withMap);
  const { css: rendered, map } = await callStylus(run, options);
  const toRelative = (file: string): string => relativePath(rootOf(run.job.loader), file);
  const css = options.linenos ? rendered.replace(fileInLineComment, toRelative) : rendered;
  if (!map) return { css };
  const base = mapBase(run);
  const sources = map.sources.map((source) => path.resolve(base, source));
  return { css, map: { ...map, sources } };
}

type Outcome = { run: Run } & ({ compiled: Compiled } | { error: unknown });

/** Runs Stylus until it has had every answer that it needs from webpack's resolver. */
function runToEnd(task: Task, { withMap = false, tracksPlaces = false }): Promise<Outcome> {
  return task.job.resolver.untilAnswered(async () => {
    const run: Run = { ...task, trail: [], warnings: [], tracksPlaces };
    try {
      return { run, compiled: await runOnce(run, withMap) };
    } catch (error) {
      return { run, error };
    }
  });
}

export async function render(task: Task): Promise<Compiled> {
  const { job, settings } = task;
  if (job.usesWebpack) await prepareImports(task, listOf(settings.import), searchPaths(settings));
  const outcome = await runToEnd(task, { withMap: job.wantsMap });
  for (const warning of outcome.run.warnings) warnOnce(job, warning);
  if ('compiled' in outcome) return outcome.compiled;
  // Only a run that tracks places can say where the error lies.
  const placed = await runToEnd(task, { tracksPlaces: true });
  throw 'error' in placed ? placed.error : outcome.error;
}

/** Compiles again for the map alone. The warnings were reported the first time. */
export async function renderMap(task: Task): Promise<SourceMap | undefined> {
  const outcome = await runToEnd(task, { withMap: true });
  return 'compiled' in outcome ? outcome.compiled.map : undefined;
}
