// From the loader's options and the config file to what PostCSS takes. This is done anew for each
// stylesheet, since a user's function may give anything, and a plugin may keep state of its own.
import path from 'node:path';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import { isObject } from '@x/loader-kit/common/schema';
import { rootOf } from '@x/loader-kit/host/context';
import { timingOf } from '@x/loader-kit/timing/record';
import { refreshBrowserslist } from '../config/browserslist';
import { warnOfSetting, type Origin } from '../config/mistakes';
import { readConfigFile } from '../config/read';
import { findConfig } from '../config/search';
import type { Job } from '../majors/conventions';
import type { ConfigApi, PostcssConfig, PostcssOptions } from '../options';
import { scriptFailure } from '../scripts/failure';
import { recordsFrom } from '../scripts/records';
import { createPlugins, type BuiltPlugin } from './create';
import { mergeLists } from './list';
import { packageOf } from './packages';
import { loadNamed } from './resolve';
import { mayBeStateless } from './stateless';

/** What the loader's options say, before any file is run. */
export interface Plan {
  own: PostcssOptions;
  configFile?: string;
}

/** Built plugins and loaded syntaxes, ready for PostCSS. */
export interface Setup {
  plugins: AcceptedPlugin[];
  /** The plugins again, with what is known about each. */
  built: BuiltPlugin[];
  processOptions: ProcessOptions;
  /** Whether it makes no difference which other stylesheets the same thread has processed. */
  isStateless: boolean;
}

function checkShape(origin: Origin, config: unknown): PostcssConfig {
  if (isObject(config) && !config.postcssPlugin) return config;
  warnOfSetting(
    origin,
    'A PostCSS config must be an object, or a function that returns one: { plugins: [...] }. ' +
      'This one is ignored.',
  );
  return {};
}

async function readPostcssOptions(job: Job): Promise<PostcssOptions> {
  const { postcssOptions = {} } = job.options;
  if (typeof postcssOptions !== 'function') return postcssOptions;
  const returned = await postcssOptions(job.loader);
  // Frameworks switch the search off with a property of the function.
  const { config } = postcssOptions as Pick<PostcssOptions, 'config'>;
  return { config, ...checkShape(job, returned ?? {}) };
}

export async function createPlan(job: Job): Promise<Plan> {
  // Some plugins ask for the target browsers as they are built.
  refreshBrowserslist(job.loader);
  const own = await readPostcssOptions(job);
  return { own, configFile: findConfig(job, own.config) };
}

async function callConfig(
  origin: Origin & { configFile: string },
  config: Function,
  options: PostcssOptions,
): Promise<unknown> {
  const { loader, configFile } = origin;
  const api: ConfigApi = {
    mode: loader.mode,
    file: loader.resourcePath,
    webpackLoaderContext: origin.contextForConfig ?? loader,
    env: loader.mode,
    options,
  };
  try {
    return await config(api);
  } catch (error) {
    throw scriptFailure(loader, error, configFile);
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

function setupOf(built: BuiltPlugin[], processOptions: ProcessOptions, isFixed: boolean): Setup {
  const { parser, syntax, stringifier } = processOptions;
  const hasOtherCode = !isFixed || Boolean(parser || syntax || stringifier);
  const isStateless = !hasOtherCode && built.every((each) => each.isStateless);
  return { plugins: built.map(({ plugin }) => plugin), built, processOptions, isStateless };
}

/** For the timing table, where a config runs for each stylesheet and calls a plugin's function. */
function reportOwnBuilds(job: Job, configFile: string, built: BuiltPlugin[]): void {
  const timing = timingOf(job.loader);
  if (!timing) return;
  const files = recordsFrom([configFile]).flatMap(({ packages }) => [...packages]);
  for (const { name } of files.map(packageOf).filter(mayBeStateless)) {
    if (built.some((each) => each.name === name) || built.every((each) => each.name)) continue;
    timing.skipped(
      'Building a PostCSS plugin once',
      `The config builds ${name} itself, for each stylesheet. List it as ['${name}', options].`,
    );
  }
}

/** Loads the config and the plugins that are given by name. It builds nothing, and calls nothing. */
export async function preloadPlugins(job: Job, { own, configFile }: Plan): Promise<void> {
  const config = configFile && (await readConfigFile(job, configFile));
  const fallback = configFile ? undefined : job.options.defaultPlugins;
  const listed = mergeLists([
    { origin: { ...job, configFile }, list: isObject(config) && config.plugins },
    { origin: job, list: own.plugins ?? fallback },
  ]);
  for (const { origin, entry } of listed) {
    if (typeof entry === 'string') await loadNamed(origin, entry, 'plugin');
  }
}

/** The config file's plugins run first, and the loader's own process options win. */
export async function createSetup(job: Job, { own, configFile }: Plan): Promise<Setup> {
  const ownProcessOptions = await processOptionsOf(job, own);
  if (!configFile) {
    const list = own.plugins ?? job.options.defaultPlugins;
    return setupOf(await createPlugins([{ origin: job, list }]), ownProcessOptions, true);
  }
  const inFile = { ...job, configFile };
  const written = await readConfigFile(job, configFile);
  const exported = job.conventions.translateConfig(written, job.loader);
  const isFunction = typeof exported === 'function';
  const config = checkShape(
    inFile,
    isFunction ? await callConfig(inFile, exported, own) : exported,
  );
  const configProcessOptions = await processOptionsOf(inFile, config);
  const built = await createPlugins([
    { origin: inFile, list: config.plugins },
    { origin: job, list: own.plugins },
  ]);
  const runsForEachFile = isFunction || job.conventions.runsConfigFor === 'file';
  if (runsForEachFile) reportOwnBuilds(job, configFile, built);
  return setupOf(built, { ...configProcessOptions, ...ownProcessOptions }, !isFunction);
}
