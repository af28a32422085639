// Turns the names in `stylusOptions.use` into plugins.
import path from 'node:path';
import type { Job } from '@x/loader-kit/compilers/job';
import { exportOf, findModule, loadModule } from '@x/loader-kit/compilers/modules';
import { listOf } from '@x/loader-kit/compilers/options';
import type { Target } from '@x/loader-kit/compilers/resolver';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Behaviour } from '../majors/table';
import type { StylusOptions } from '../options';
import type { Plugin } from '../run/stylus-api';

/** With the config's own `resolve` options. */
const scripts: Target = { attempts: [{}] };

const isFunction = (value: unknown): value is Function => typeof value === 'function';

async function findPlugin(
  job: Job,
  name: string,
  { findsPluginsFirstWith }: Behaviour,
): Promise<string | undefined> {
  const asNodeDoes = () => findModule(job.loader, name);
  const asWebpackDoes = () => job.resolver.resolve(scripts, path.dirname(job.entry.file), [name]);
  if (findsPluginsFirstWith === 'webpack') return (await asWebpackDoes()) ?? asNodeDoes();
  return (await asNodeDoes()) ?? asWebpackDoes();
}

function badPlugin(name: unknown, problem: string): Diagnostic {
  return new Diagnostic(`stylusOptions.use names ${JSON.stringify(name)}, which ${problem}`);
}

async function createPlugin(
  job: Job,
  name: string,
  settings: StylusOptions,
  behaviour: Behaviour,
): Promise<Plugin> {
  const file = typeof name === 'string' && (await findPlugin(job, name, behaviour));
  if (!file) throw badPlugin(name, 'cannot be found. Install the package, or correct the name.');
  job.loader.addBuildDependency?.(file);
  const module = (await loadModule(file)) as { default?: unknown } | undefined;
  const create = exportOf(module?.default ?? module, isFunction);
  const advice =
    'It must export a function that returns a plugin: (options) => (renderer) => { … }';
  if (!isFunction(create)) throw badPlugin(name, `does not export a function. ${advice}`);
  const plugin: unknown = await create(settings);
  if (!isFunction(plugin)) throw badPlugin(name, `returned no plugin. ${advice}`);
  return plugin as Plugin;
}

/** `settings` must be this entry's own copy: a plugin that is given by name may change it. */
export async function loadPlugins(
  job: Job,
  settings: StylusOptions,
  behaviour: Behaviour,
): Promise<Plugin[]> {
  settings.filename = job.entry.file;
  const plugins: Plugin[] = [];
  for (const given of listOf(settings.use)) {
    const plugin =
      typeof given === 'function' ? given : await createPlugin(job, given, settings, behaviour);
    plugins.push(plugin);
  }
  return plugins;
}
