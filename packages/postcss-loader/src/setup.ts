import path from 'node:path';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import { rootOf, type Loader } from '@x/loader-kit/context';
import { isObject } from '@x/loader-kit/schema';
import { searchingByFolder } from './browserslist';
import { readConfigFile } from './config-file';
import { findConfig } from './config-search';
import { scriptFailure } from './failures';
import { InputCache, Inputs } from './inputs';
import type { ConfigApi, Options, PostcssConfig, PostcssOptions } from './options';
import { configError, createPlugins, loadNamed, type Origin } from './plugins';
import { scanScripts } from './script-graph';

/** Built plugins and loaded syntaxes, ready for PostCSS. */
export interface Setup {
  plugins: AcceptedPlugin[];
  processOptions: ProcessOptions;
}

/** A value that a user's function had a hand in. It serves every file, unless the function has looked at the file of `madeFor`. */
interface Made<Value> {
  value: Value;
  sight: Sight;
}

interface Sight {
  madeFor: WeakRef<Loader>;
  sawFile: boolean;
}

interface Caches {
  options: InputCache<Made<PostcssOptions>>;
  setups: InputCache<Made<Setup>>;
}

const sameForEveryFile = new Set<string | symbol>(['mode', 'rootContext', 'target', 'version', 'webpack', 'then']);

function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  return (Array.isArray(value) || value.constructor === Object) && Object.values(value).every(isPlainData);
}

const cachesByObject = new WeakMap<Options, Caches>();
const cachesByText = new Map<string, Caches>();

/** `thread-loader`, and a rule whose `use` is a function, give each file its own copy of the options. */
function cachesFor(options: Options): Caches {
  let caches = cachesByObject.get(options);
  if (!caches) {
    const relevant = [options.postcssOptions, options.defaultPlugins];
    const text = isPlainData(relevant) && JSON.stringify(relevant);
    caches = (text && cachesByText.get(text)) || { options: new InputCache(), setups: new InputCache() };
    if (text) cachesByText.set(text, caches);
    cachesByObject.set(options, caches);
  }
  return caches;
}

function checkShape(origin: Origin, config: unknown): PostcssConfig {
  if (isObject(config) && !config.postcssPlugin) return config;
  throw configError(origin, 'A PostCSS config must be an object, or a function that returns one: { plugins: [...] }.');
}

async function callOptions(loader: Loader, { postcssOptions = {} }: Options, sight: Sight, inputs: Inputs): Promise<PostcssOptions> {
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

async function readConfig(origin: Required<Origin>, options: PostcssOptions, sight: Sight): Promise<PostcssConfig> {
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

async function build(origin: Origin, { config: _config, plugins, ...rest }: PostcssConfig): Promise<Setup> {
  const processOptions = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  for (const role of ['parser', 'syntax', 'stringifier']) {
    const named = processOptions[role];
    if (named && typeof named === 'string') processOptions[role] = await loadNamed(origin, named, role);
  }
  const folder = origin.configFile ? path.dirname(origin.configFile) : rootOf(origin.loader);
  for (const key of ['from', 'to']) {
    const file = processOptions[key];
    if (typeof file === 'string') processOptions[key] = path.resolve(folder, file);
  }
  return { plugins: (await createPlugins(origin, plugins)).map(searchingByFolder) as AcceptedPlugin[], processOptions };
}

/** The config file's plugins run first, and the loader's own process options win. */
async function combine(origin: Origin, own: PostcssOptions, { defaultPlugins }: Options, sight: Sight): Promise<Setup> {
  const { loader, configFile, inputs } = origin;
  if (!configFile) return build(origin, { ...own, plugins: own.plugins ?? defaultPlugins });
  const first = await build(origin, await readConfig({ loader, configFile, inputs }, own, sight));
  const second = await build({ loader, inputs }, own);
  return { plugins: [...first.plugins, ...second.plugins], processOptions: { ...first.processOptions, ...second.processOptions } };
}

/**
 * Calls `use` with the plugins and options for the loader's file. They are built once for each config, and again for each
 * file only when a user's function looks at the file. It may look late, from inside a plugin: `use` is then called again.
 */
export async function withSetup<Outcome>(loader: Loader, options: Options, use: (setup: Setup) => Promise<Outcome>): Promise<Outcome> {
  const caches = cachesFor(options);
  const used = new Inputs();
  const borrowed: Sight[] = [];
  const isForeign = ({ sawFile, madeFor }: Sight): boolean => sawFile && madeFor.deref() !== loader;
  let sharesNothing = false;

  async function obtain<Value>(cache: InputCache<Made<Value>>, key: string, make: (sight: Sight, inputs: Inputs) => Promise<Value>): Promise<Value> {
    const sight: Sight = { madeFor: new WeakRef(loader), sawFile: false };
    if (!sharesNothing) {
      const made = await cache.get(loader, `${loader.mode}\0${rootOf(loader)}\0${key}`, used, async (inputs) => ({ value: await make(sight, inputs), sight }))
        // Another file's failure may have come from what the function saw of that file.
        .catch(() => undefined);
      if (made && !isForeign(made.sight)) {
        borrowed.push(made.sight);
        sharesNothing = made.sight.sawFile;
        return made.value;
      }
      sharesNothing = true;
    }
    return make(sight, used);
  }

  async function attempt(): Promise<Outcome> {
    const own = await obtain(caches.options, '', (sight, inputs) => callOptions(loader, options, sight, inputs));
    const configFile = findConfig(loader, own.config);
    return use(await obtain(caches.setups, configFile ?? '', (sight, inputs) => combine({ loader, configFile, inputs }, own, options, sight)));
  }

  try {
    const first = attempt();
    await first.catch(() => undefined);
    if (!borrowed.some(isForeign)) return await first;
    sharesNothing = true;
    return await attempt();
  } finally {
    used.register(loader);
  }
}
