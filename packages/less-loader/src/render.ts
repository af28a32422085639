import path from 'node:path';
import type { Compiled, Job } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Less } from './less';
import { describeError, report } from './messages';
import type { LessOptions, Options } from './options';
import { LoaderPlugin } from './plugin';
import { finish, resume, startRun, type Run } from './run';
import { inTurn } from './turns';

export interface Request {
  less: Less;
  job: Job;
  options: Options;
  settings: LessOptions;
}

function mapOptions({ job, settings }: Request, withMap: boolean): object | undefined {
  // Absolute sources are what the next loader expects. webpack writes the comment that leads to its own map.
  const absolute = { sourceMapBasepath: '', sourceMapRootpath: '' };
  if (settings.sourceMap && !job.wantsMap)
    return { ...(settings.sourceMap as object), ...absolute };
  return withMap ? { ...absolute, disableSourcemapAnnotation: true } : undefined;
}

function readMap({ imports }: Run, json: string | undefined): SourceMap | undefined {
  if (!json) return undefined;
  const map: SourceMap = JSON.parse(json);
  const sources = map.sources.map((source) =>
    path.isAbsolute(source) ? path.normalize(source) : source,
  );
  return {
    ...map,
    sources,
    sourcesContent: sources.map((source) => imports?.contents[source] ?? null),
  };
}

function renderOnce(request: Request, run: Run, withMap: boolean): Promise<Compiled> {
  const { less, job, options, settings } = request;
  return new Promise((done, fail) => {
    const lessOptions = {
      relativeUrls: settings.rewriteUrls === undefined,
      ...settings,
      filename: job.entry.file,
      paths: listOf(settings.paths),
      // Less asks the last file manager first, so the user's come before ours.
      plugins: [
        new LoaderPlugin(run, options.webpackImporter === 'only', fail),
        ...listOf(settings.plugins),
      ],
      sourceMap: mapOptions(request, withMap),
    };
    resume(run);
    less.render(job.entry.text, lessOptions, (error, result) => {
      if (error) fail(describeError(run, error));
      else done({ css: result.css, map: readMap(run, result.map) });
    });
  });
}

export async function render(request: Request, withMap: boolean): Promise<Compiled> {
  const { less, job, options } = request;
  let run!: Run;
  try {
    return await inTurn(() =>
      job.resolver.untilAnswered(() => renderOnce(request, (run = startRun(less, job)), withMap)),
    );
  } finally {
    report(run, Boolean(options.lessLogAsWarnOrErr));
    finish(run);
  }
}
