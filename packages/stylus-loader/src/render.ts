import path from 'node:path';
import type { Compiled, Job } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import { describeProblem, warnOnce } from '@x/loader-kit/compilers/problems';
import { rootOf } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { relativePath } from '@x/loader-kit/common/paths';
import { evaluatorFor, problemAt, runKey, type Run } from './evaluator';
import { findData, prepareImports } from './imports';
import type { StylusOptions } from './options';
import { definitions, mapBase, rendererOptions, searchPaths } from './settings';
import type { Node, Renderer, Stylus } from './stylus';

/** Stylus has no hooks for these. It runs without a pause, so nobody else sees them replaced. */
function renderWithHooks(stylus: Stylus, run: Run, renderer: Renderer): string {
  const { Compiler, Parser, utils } = stylus;
  const { debugInfo } = Compiler.prototype;
  const { cache } = Parser;
  const { lookup, formatException } = utils;
  // Stylus's cache goes by text alone, so of two equal files it gives the second the folder of the first.
  Parser.cache = Parser.getCache({ cache: false });
  utils.lookup = (request, paths) =>
    findData(run.job, request, run.trail.at(-1)?.filename ?? run.job.entry.file, paths);
  utils.formatException = (error, place) =>
    error instanceof Diagnostic
      ? error
      : describeProblem(run.job, problemAt(run, place, error.message));
  // `hoistAtrules` leaves gaps that belong to no file, and `lineNumbers` would fail on them.
  Compiler.prototype.debugInfo = function (node) {
    if (node.filename) debugInfo.call(this, node);
  };
  try {
    return renderer.render();
  } finally {
    Compiler.prototype.debugInfo = debugInfo;
    Parser.cache = cache;
    Object.assign(utils, { lookup, formatException });
  }
}

function renderOnce(stylus: Stylus, run: Run, given: StylusOptions, withMap: boolean): Compiled {
  const { job } = run;
  const options = rendererOptions(job, given, withMap);
  const renderer = stylus(job.entry.text, {
    ...options,
    Evaluator: evaluatorFor(stylus, given.Evaluator as Stylus['Evaluator']),
    [runKey]: run,
  });
  const { resolveURL = true } = given;
  if (resolveURL)
    renderer.define('url', stylus.resolver(resolveURL === true ? { nocheck: true } : resolveURL));
  function warn(message: Node): Node {
    run.warnings.push(problemAt(run, run.trail.at(-1)!, message.string ?? String(message)));
    return stylus.nodes.null;
  }
  renderer.define('warn', Object.assign(warn, { params: ['message'] }));
  for (const [name, value, raw] of definitions(given)) renderer.define(name, value, raw);

  let css = renderWithHooks(stylus, run, renderer);
  if (options.linenos)
    css = css.replace(/(?<=^\/\* line \d+ : ).*(?= \*\/$)/gm, (file) =>
      relativePath(rootOf(job.loader), file),
    );
  const map = renderer.sourcemap;
  if (!map) return { css };
  return {
    css,
    map: {
      ...map,
      sources: map.sources.map((source) => path.resolve(mapBase(job, given), source)),
    },
  };
}

export async function render(
  stylus: Stylus,
  job: Job,
  given: StylusOptions,
  withMap: boolean,
): Promise<Compiled> {
  if (job.usesWebpack) await prepareImports(job, listOf(given.import), searchPaths(given));
  let run: Run | undefined;
  try {
    return await job.resolver.untilAnswered(() =>
      renderOnce(stylus, (run = { job, trail: [], warnings: [] }), given, withMap),
    );
  } finally {
    for (const warning of run?.warnings ?? []) warnOnce(job, warning);
  }
}
