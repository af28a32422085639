// From the loader's options and the config file to what PostCSS takes. This is done anew for each
// stylesheet, since a user's function may give anything, and a plugin may keep state of its own.
import path from 'node:path';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import { isObject } from '@x/loader-kit/common/schema';
import { rootOf } from '@x/loader-kit/host/context';
import { refreshBrowserslist } from '../config/browserslist';
import { readConfigFile } from '../config/read';
import { findConfig } from '../config/search';
import type { Job } from '../majors/conventions';
import type { ConfigApi, PostcssConfig, PostcssOptions } from '../options';
import { scriptFailure } from '../scripts/failure';
import { scanScripts } from '../scripts/imports';
import { Inputs } from '../scripts/inputs';
import { createPlugins } from './create';
import { configError, loadNamed, type Origin } from './resolve';

/** Built plugins and loaded syntaxes, ready for PostCSS. */
export interface Setup {
  plugins: AcceptedPlugin[];
  processOptions: ProcessOptions;
}

function checkShape(origin: Origin, config: unknown): PostcssConfig {
  if (isObject(config) && !config.postcssPlugin) return config;
  throw configError(
    origin,
    'A PostCSS config must be an object, or a function that returns one: { plugins: [...] }.',
  );
}

async function readPostcssOptions(origin: Origin): Promise<PostcssOptions> {
  const { postcssOptions = {} } = origin.options;
  if (typeof postcssOptions !== 'function') return postcssOptions;
  const returned = await postcssOptions(origin.loader);
  // Frameworks switch the search off with a property of the function.
  const { config } = postcssOptions as Pick<PostcssOptions, 'config'>;
  return { config, ...checkShape(origin, returned ?? {}) };
}

async function readConfig(
  origin: Required<Origin>,
  options: PostcssOptions,
): Promise<PostcssConfig> {
  const { loader, conventions, configFile, inputs } = origin;
  const written = await readConfigFile(origin, configFile, inputs);
  const exported = conventions.translateConfig(written, loader);
  if (typeof exported !== 'function') return checkShape(origin, exported);
  const api: ConfigApi = {
    mode: loader.mode,
    file: loader.resourcePath,
    webpackLoaderContext: loader,
    env: loader.mode,
    options,
  };
  try {
    return checkShape(origin, await exported(api));
  } catch (error) {
    const scripts = scanScripts(loader, configFile, inputs);
    throw scriptFailure(loader, error, scripts, configFile);
  }
}

/** The other keys of a config, with syntaxes loaded and paths made absolute. */
async function processOptionsOf(origin: Origin, config: PostcssConfig): Promise<ProcessOptions> {
  const folder = origin.configFile ? path.dirname(origin.configFile) : rootOf(origin.loader);
  const processOptions: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(config)) {
    if (value === undefined || key === 'config' || key === 'plugins') continue;
    processOptions[key] = value;
    if (typeof value !== 'string' || value === '') continue;
    if (key === 'from' || key === 'to') processOptions[key] = path.resolve(folder, value);
    const isSyntax = key === 'parser' || key === 'syntax' || key === 'stringifier';
    if (isSyntax) processOptions[key] = await loadNamed(origin, value, key);
  }
  return processOptions;
}

/** The config file's plugins run first, and the loader's own process options win. */
async function combineSettings(inOptions: Origin): Promise<Setup> {
  const own = await readPostcssOptions(inOptions);
  const ownProcessOptions = await processOptionsOf(inOptions, own);
  const configFile = findConfig(inOptions, own.config);
  if (!configFile) {
    const list = own.plugins ?? inOptions.options.defaultPlugins;
    const plugins = await createPlugins([{ origin: inOptions, list }]);
    return { plugins, processOptions: ownProcessOptions };
  }
  const inFile = { ...inOptions, configFile };
  const config = await readConfig(inFile, own);
  const configProcessOptions = await processOptionsOf(inFile, config);
  const plugins = await createPlugins([
    { origin: inFile, list: config.plugins },
    { origin: inOptions, list: own.plugins },
  ]);
  return { plugins, processOptions: { ...configProcessOptions, ...ownProcessOptions } };
}

export async function createSetup(job: Job): Promise<Setup> {
  // Some plugins ask for the target browsers as they are built.
  refreshBrowserslist(job.loader);
  const inputs = new Inputs();
  try {
    return await combineSettings({ ...job, inputs });
  } finally {
    inputs.register(job.loader);
  }
}
