// Plugins and options both define names, add folders and import files, so their order matters.
import path from 'node:path';
import { listOf } from '@x/loader-kit/compilers/options';
import { urlFunction, warnFunction } from './functions';
import type { Run } from '../run/run';
import { searchPaths } from './settings';
import type { Plugin, Renderer } from '../run/stylus-api';

function applySettings(run: Run, renderer: Renderer): void {
  const { resolveURL = true, define, include, import: imports } = run.settings;
  if (resolveURL) {
    const options = resolveURL === true ? { nocheck: true } : resolveURL;
    renderer.define('url', urlFunction(run.stylus, options));
  }
  const definitions = Array.isArray(define) ? define : Object.entries(define ?? {});
  for (const [name, value, raw] of definitions) renderer.define(name, value, raw);
  for (const folder of listOf(include)) renderer.include(path.resolve(folder));
  for (const file of listOf(imports)) renderer.import(file);
}

/** Stylus searches its folders from the last to the first. */
function moveOwnPathsLast({ settings }: Run, { options }: Renderer): void {
  const own = searchPaths(settings);
  const ofPlugins = options.paths.filter((folder) => !own.includes(folder));
  options.paths = [...ofPlugins, ...own];
}

/** What Stylus is to do to its renderer before it parses, as a list for its `use` option. */
export function setupSteps(run: Run): Plugin[] {
  const { behaviour, plugins } = run;
  const defineWarn: Plugin = (renderer) => renderer.define('warn', warnFunction(run));
  const ofSettings: Plugin = (renderer) => applySettings(run, renderer);
  const steps =
    behaviour.pluginsRun === 'first'
      ? [defineWarn, ...plugins.toReversed(), ofSettings]
      : [defineWarn, ofSettings, ...plugins];
  if (behaviour.prefersOwnPaths) steps.push((renderer) => moveOwnPathsLast(run, renderer));
  return steps;
}
