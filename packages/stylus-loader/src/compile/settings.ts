import path from 'node:path';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import { isPlainData } from '@x/loader-kit/compilers/tree-copies';
import { relativePath } from '@x/loader-kit/common/paths';
import { isObject } from '@x/loader-kit/common/schema';
import type { StylusOptions } from '../options';
import type { Task } from '../run/run';

/** Plugins may add to the lists and objects, and those of the config serve other entries too. */
export function copyOfSettings(given: StylusOptions): StylusOptions {
  const copyOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return [...value];
    return isObject(value) && isPlainData(value) ? { ...value } : value;
  };
  return Object.fromEntries(Object.entries(given).map(([key, value]) => [key, copyOf(value)]));
}

export function searchPaths({ paths, include }: StylusOptions): string[] {
  return [...listOf(paths), ...listOf(include)].map((folder) => path.resolve(folder));
}

/** `sourcemap` shapes the map only where webpack has not asked for one. */
function hasOwnMap({ job, settings }: Task): boolean {
  return Boolean(settings.sourcemap) && !job.wantsMap;
}

/** The folder that Stylus names a map's sources from. */
export function mapBase({ job, settings: { dest, sourcemap } }: Task): string {
  if (typeof dest === 'string') return path.resolve(dest.replace(/[^\\/]*\.css$/, ''));
  const basePath = typeof sourcemap === 'object' && sourcemap?.basePath;
  return path.resolve(basePath || path.dirname(job.entry.file));
}

/** Gives the map the `basePath` and `sourceRoot` that the user asked for. */
export function withOwnMap(task: Task, { css, map }: Compiled): Compiled {
  if (!map || !hasOwnMap(task)) return { css, map };
  const { sourceRoot } = task.settings.sourcemap as { sourceRoot?: string };
  const sources = map.sources.map((source) => relativePath(mapBase(task), source));
  return { css, map: { ...map, sourceRoot, sources } };
}

function mapOptions(task: Task, withMap: boolean): object | false {
  const sourcemap = { ...(task.settings.sourcemap as object), basePath: mapBase(task) };
  if (hasOwnMap(task)) return sourcemap;
  // webpack writes the comment that leads to its own map.
  return withMap && { ...sourcemap, comment: false, inline: false };
}

/** The entry's folder. Stylus 0.52 needs a `dest` for a map, but it overrides `basePath`. */
function defaultDest(task: Task): string | undefined {
  const folder = path.dirname(task.job.entry.file);
  // Stylus would take a folder such as `normalize.css` for the output file.
  const isUsable = mapBase(task) === folder && !folder.endsWith('.css');
  return isUsable ? folder : undefined;
}

/** The options as Stylus names them. It writes to lists and objects, so each run gets new ones. */
export function rendererOptions(task: Task, withMap: boolean): Record<string, unknown> {
  const { job, settings } = task;
  return {
    ...settings,
    filename: job.entry.file,
    dest: settings.dest ?? defaultDest(task),
    paths: searchPaths({ paths: settings.paths }),
    imports: listOf(settings.imports),
    globals: { ...(settings.globals as object) },
    functions: { ...(settings.functions as object) },
    compress: settings.compress ?? job.loader.mode === 'production',
    linenos: settings.lineNumbers ?? settings.linenos,
    'include css': settings.includeCSS ?? settings['include css'],
    'hoist atrules': settings.hoistAtrules ?? settings['hoist atrules'],
    cache: settings.disableCache ? false : settings.cache,
    sourcemap: mapOptions(task, withMap),
  };
}
