// Plugins and options both define names, add folders and import files, so their order matters.
import path from 'node:path';
import { listOf } from '@x/loader-kit/compilers/options';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { findPackage } from '@x/loader-kit/common/implementation';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import type { StylusPlugin } from '../options';
import { urlFunction, warnFunction } from './functions';
import type { Run } from './run';
import { searchPaths } from './settings';
import type { Renderer } from './stylus-api';

type SetupStep = (renderer: Renderer) => unknown;

function loadPlugin(loader: Loader, plugin: StylusPlugin): SetupStep {
  if (typeof plugin === 'function') return plugin;
  const file = typeof plugin === 'string' ? findPackage(rootOf(loader), plugin) : undefined;
  if (!file) {
    throw new Diagnostic(
      `stylusOptions.use names ${JSON.stringify(plugin)}, which cannot be found. ` +
        'Install it, or correct the name.',
    );
  }
  loader.addBuildDependency?.(file);
  const exported = require(file);
  const create = exported.default ?? exported;
  if (typeof create !== 'function')
    throw new Diagnostic(`stylusOptions.use names "${plugin}", which does not export a function.`);
  return create();
}

function applySettings(run: Run, renderer: Renderer): void {
  const { resolveURL = true, define = [], include, import: imports } = run.settings;
  if (resolveURL) {
    const options = resolveURL === true ? { nocheck: true } : resolveURL;
    renderer.define('url', urlFunction(run.stylus, options));
  }
  const definitions = Array.isArray(define) ? define : Object.entries(define);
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
export function setupSteps(run: Run): SetupStep[] {
  const { job, behaviour, settings } = run;
  const plugins = listOf(settings.use).map((plugin) => loadPlugin(job.loader, plugin));
  const defineWarn: SetupStep = (renderer) => renderer.define('warn', warnFunction(run));
  const ofSettings: SetupStep = (renderer) => applySettings(run, renderer);
  const steps =
    behaviour.pluginsRun === 'first'
      ? [defineWarn, ...plugins.toReversed(), ofSettings]
      : [defineWarn, ofSettings, ...plugins];
  if (behaviour.prefersOwnPaths) steps.push((renderer) => moveOwnPathsLast(run, renderer));
  return steps;
}
