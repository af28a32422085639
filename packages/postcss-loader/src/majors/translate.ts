// `postcss-loader` passes over some settings that this loader would obey or refuse. Obeying them
// would change the page of a project that switches, so a stand-in takes them out first.
import { optionsReader } from '@x/loader-kit/common/options';
import { isObject, type Schema, type SchemaOf } from '@x/loader-kit/common/schema';
import type { Loader } from '@x/loader-kit/host/context';
import { retiredOptions, schema } from '../options';
import type { ConfigApi, Options, PostcssOptions } from '../options';

type PeerOptions = Omit<Options, 'defaultPlugins' | 'modules' | 'parallel'>;

const callback: Schema = { instanceof: 'Function' };
const config: Schema = { anyOf: [{ type: 'string' }, { type: 'boolean' }] };

export const peerSchema: SchemaOf<PeerOptions> = {
  title: 'postcss-loader',
  type: 'object',
  additionalProperties: false,
  properties: {
    postcssOptions: { anyOf: [{ type: 'object', properties: { config } }, callback] },
    execute: schema.properties.execute,
    sourceMap: schema.properties.sourceMap,
    implementation: { anyOf: [{ type: 'string' }, callback] },
  },
};

const readGivenOptions = optionsReader<PeerOptions>(peerSchema, retiredOptions);

/** In `[plugin, options]`, only a name takes options, and `false` does not switch it off. */
function translatePlugin(entry: unknown): unknown {
  if (!Array.isArray(entry)) return entry;
  const [plugin, options] = entry;
  return typeof plugin === 'string' && options ? [plugin, options] : plugin;
}

/** A promise, an array or anything else that is no config counts as an empty one. */
function translateSettings(settings: unknown): PostcssOptions {
  if (!isObject(settings) || settings instanceof Promise) return {};
  const { plugins } = settings;
  if (typeof plugins === 'function') return { ...settings, plugins: [] };
  if (!Array.isArray(plugins)) return { ...settings };
  return { ...settings, plugins: plugins.map(translatePlugin) as object[] };
}

export function readPeerOptions(loader: Loader): Options {
  const options = readGivenOptions(loader);
  const { postcssOptions = {} } = options;
  // `config` is read from the function itself, and never from what it returns.
  const { config: given } = postcssOptions as PostcssOptions;
  const config = given === '' ? false : given;
  if (typeof postcssOptions !== 'function') {
    return { ...options, postcssOptions: { ...translateSettings(postcssOptions), config } };
  }
  const translated = (): PostcssOptions => ({
    ...translateSettings(postcssOptions(loader)),
    config,
  });
  return { ...options, postcssOptions: translated };
}

export function translatePeerConfig(exported: unknown, loader: Loader): unknown {
  if (typeof exported !== 'function') return translateSettings(exported);
  // A config function sees `postcssOptions` as it was written, even if that is a function.
  const options = readGivenOptions(loader).postcssOptions ?? {};
  return (api: ConfigApi) => translateSettings(exported({ ...api, options }));
}
