import path from 'node:path';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { isObject } from '@x/loader-kit/common/schema';
import { searchingByFolder } from './browserslist';
import { readConfigFile } from './config-file';
import { scriptFailure } from './failures';
import type { Inputs } from './inputs';
import type { ConfigApi, Options, PostcssConfig, PostcssOptions } from './options';
import { configError, createPlugins, loadNamed, type Origin } from './plugins';
import { scanScripts } from './script-graph';

/** Built plugins and loaded syntaxes, ready for PostCSS. */
export interface Setup {
  plugins: AcceptedPlugin[];
  processOptions: ProcessOptions;
}

/** Records whether a user's function has looked at the file that it was called for. If not, its result serves every file. */
export interface Sight {
  madeFor: WeakRef<Loader>;
  sawFile: boolean;
}

const sameForEveryFile = new Set<string | symbol>([
  'mode',
  'rootContext',
  'target',
  'version',
  'webpack',
  'then',
]);

function checkShape(origin: Origin, config: unknown): PostcssConfig {
  if (isObject(config) && !config.postcssPlugin) return config;
  throw configError(
    origin,
    'A PostCSS config must be an object, or a function that returns one: { plugins: [...] }.',
  );
}

export async function callOptions(
  loader: Loader,
  { postcssOptions = {} }: Options,
  sight: Sight,
  inputs: Inputs,
): Promise<PostcssOptions> {
  if (typeof postcssOptions !== 'function') return postcssOptions;
  const watched = new Proxy(loader, {
    get(target, key) {
      if (!sameForEveryFile.has(key)) sight.sawFile = true;
      return Reflect.get(target, key);
    },
  });
  const returned = checkShape({ loader, inputs }, (await postcssOptions(watched)) ?? {});
  // Frameworks switch the search off with a property of the function.
  return { config: (postcssOptions as { config?: string | boolean }).config, ...returned };
}

async function readConfig(
  origin: Required<Origin>,
  options: PostcssOptions,
  sight: Sight,
): Promise<PostcssConfig> {
  const { loader, configFile, inputs } = origin;
  const exported = await readConfigFile(loader, configFile, inputs);
  if (typeof exported !== 'function') return checkShape(origin, exported);
  const api: ConfigApi = {
    mode: loader.mode,
    env: loader.mode,
    options,
    get file() {
      sight.sawFile = true;
      return loader.resourcePath;
    },
    get webpackLoaderContext() {
      sight.sawFile = true;
      return loader;
    },
  };
  try {
    return checkShape(origin, await exported(api));
  } catch (error) {
    throw scriptFailure(loader, error, scanScripts(loader, configFile, inputs), configFile);
  }
}

async function build(
  origin: Origin,
  { config: _config, plugins, ...rest }: PostcssConfig,
): Promise<Setup> {
  const processOptions = Object.fromEntries(
    Object.entries(rest).filter(([, value]) => value !== undefined),
  );
  for (const role of ['parser', 'syntax', 'stringifier']) {
    const named = processOptions[role];
    if (named && typeof named === 'string')
      processOptions[role] = await loadNamed(origin, named, role);
  }
  const folder = origin.configFile ? path.dirname(origin.configFile) : rootOf(origin.loader);
  for (const key of ['from', 'to']) {
    const file = processOptions[key];
    if (typeof file === 'string') processOptions[key] = path.resolve(folder, file);
  }
  return {
    plugins: (await createPlugins(origin, plugins)).map(searchingByFolder) as AcceptedPlugin[],
    processOptions,
  };
}

/** The config file's plugins run first, and the loader's own process options win. */
export async function createSetup(
  origin: Origin,
  own: PostcssOptions,
  { defaultPlugins }: Options,
  sight: Sight,
): Promise<Setup> {
  const { loader, configFile, inputs } = origin;
  if (!configFile) return build(origin, { ...own, plugins: own.plugins ?? defaultPlugins });
  const first = await build(origin, await readConfig({ loader, configFile, inputs }, own, sight));
  const second = await build({ loader, inputs }, own);
  return {
    plugins: [...first.plugins, ...second.plugins],
    processOptions: { ...first.processOptions, ...second.processOptions },
  };
}
