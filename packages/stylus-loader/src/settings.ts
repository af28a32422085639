import path from 'node:path';
import type { Compiled, Job } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import { rootOf } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { findPackage } from '@x/loader-kit/common/implementation';
import { relativePath } from '@x/loader-kit/common/paths';
import type { StylusOptions, StylusPlugin } from './options';

function loadPlugin({ loader }: Job, plugin: StylusPlugin): unknown {
  if (typeof plugin === 'function') return plugin;
  const file = typeof plugin === 'string' ? findPackage(rootOf(loader), plugin) : undefined;
  if (!file)
    throw new Diagnostic(
      `stylusOptions.use names ${JSON.stringify(plugin)}, which cannot be found. Install it, or correct the name.`,
    );
  loader.addBuildDependency?.(file);
  const exported = require(file);
  const create = exported.default ?? exported;
  if (typeof create !== 'function')
    throw new Diagnostic(`stylusOptions.use names "${plugin}", which does not export a function.`);
  return create();
}

export function searchPaths({ paths, include }: StylusOptions): string[] {
  return [...listOf(paths), ...listOf(include)].map((folder) => path.resolve(folder));
}

export function definitions({
  define = [],
}: StylusOptions): [name: string, value: unknown, raw?: boolean][] {
  return Array.isArray(define) ? define : Object.entries(define);
}

/** `sourcemap` shapes the map only where webpack has not asked for one. */
export function hasOwnMap(job: Job, given: StylusOptions): boolean {
  return Boolean(given.sourcemap) && !job.wantsMap;
}

/** The folder that Stylus names a map's sources from. */
export function mapBase({ entry }: Job, { dest, sourcemap }: StylusOptions): string {
  if (typeof dest === 'string') return path.resolve(dest.replace(/[^\\/]*\.css$/, ''));
  return path.resolve(
    (typeof sourcemap === 'object' && sourcemap.basePath) || path.dirname(entry.file),
  );
}

/** Gives the map the `basePath` and `sourceRoot` that the user asked for. */
export function withOwnMap(job: Job, given: StylusOptions, { css, map }: Compiled): Compiled {
  if (!map || !hasOwnMap(job, given)) return { css, map };
  const { sourceRoot } = given.sourcemap as { sourceRoot?: string };
  return {
    css,
    map: {
      ...map,
      sourceRoot,
      sources: map.sources.map((source) => relativePath(mapBase(job, given), source)),
    },
  };
}

/** The options as Stylus names them. Stylus writes to its lists and objects, so each run gets new ones. */
export function rendererOptions(
  job: Job,
  given: StylusOptions,
  withMap: boolean,
): Record<string, unknown> {
  const sourcemap = { ...(given.sourcemap as object), basePath: mapBase(job, given) };
  return {
    ...given,
    filename: job.entry.file,
    use: listOf(given.use).map((plugin) => loadPlugin(job, plugin)),
    paths: searchPaths(given),
    imports: [...listOf(given.imports), ...listOf(given.import)],
    globals: { ...(given.globals as object) },
    functions: { ...(given.functions as object) },
    compress: given.compress ?? job.loader.mode === 'production',
    linenos: given.lineNumbers ?? given.linenos,
    'include css': given.includeCSS ?? given['include css'],
    'hoist atrules': given.hoistAtrules ?? given['hoist atrules'],
    cache: given.disableCache ? false : given.cache,
    // webpack writes the comment that leads to its own map.
    sourcemap: hasOwnMap(job, given)
      ? sourcemap
      : withMap && { ...sourcemap, comment: false, inline: false },
  };
}
