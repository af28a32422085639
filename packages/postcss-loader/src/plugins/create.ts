// From the lists of plugins that users write to built plugins. They are built for each file, since
// real ones keep a file's state: postcss-pxtorem its `exclude`, postcss-preset-env 7 its queries.
import type { AcceptedPlugin } from 'postcss';
import { isObject } from '@x/loader-kit/common/schema';
import { configError, loadNamed, type Origin } from './resolve';

/** The value of one `plugins` key. */
interface PluginList {
  origin: Origin;
  list: unknown;
}

interface ListedPlugin {
  origin: Origin;
  /** A name, a path, a function or a built plugin. */
  entry: unknown;
  options: unknown;
}

function isPlugin(value: unknown): boolean {
  if (typeof value === 'function') return true;
  if (!isObject(value)) return false;
  return Boolean(value.postcssPlugin || value.postcss) || Array.isArray(value.plugins);
}

/** One item of a list holds one plugin or, as `{ name: options }`, any number. */
function pluginsInItem(origin: Origin, item: unknown): ListedPlugin[] {
  if (Array.isArray(item)) {
    const [entry, options] = item;
    const isNestedList = item.length > 2 || (isObject(options) && options.postcssPlugin);
    if (!isNestedList) return [{ origin, entry, options }];
    throw configError(
      origin,
      'An array inside "plugins" must be [name, options]. Spread a list of plugins with "...".',
    );
  }
  const isOptionsByName = isObject(item) && !isPlugin(item) && !('default' in item);
  if (!isOptionsByName) return [{ origin, entry: item, options: undefined }];
  return Object.entries(item).map(([entry, options]) => ({ origin, entry, options }));
}

function pluginsInList({ origin, list }: PluginList): ListedPlugin[] {
  if (!list) return [];
  if (Array.isArray(list)) return list.flatMap((item) => pluginsInItem(origin, item));
  if (isObject(list)) return pluginsInItem(origin, list);
  throw configError(origin, `"plugins" must be an array or an object, and is a ${typeof list}.`);
}

/** A plugin that comes twice keeps its first place and its last options, which may be `false`. */
function mergeLists(lists: PluginList[]): ListedPlugin[] {
  const byEntry = new Map<unknown, ListedPlugin>();
  for (const listed of lists.flatMap(pluginsInList)) byEntry.set(listed.entry, listed);
  return [...byEntry.values()].filter(({ entry, options }) => entry && options !== false);
}

function hasOptions(options: unknown): boolean {
  if (options == null || options === true) return false;
  const isPlainObject = isObject(options) && options.constructor === Object;
  return !isPlainObject || Object.keys(options).length > 0;
}

/** `place` counts from 1, and names a plugin that has no name in an error. */
async function createPlugin(listed: ListedPlugin, place: number): Promise<unknown> {
  const { origin, entry, options } = listed;
  const label = typeof entry === 'string' ? `"${entry}"` : `number ${place}`;
  const mistake = (cause: string): Error => configError(origin, `The plugin ${label} ${cause}`);

  const loaded = typeof entry === 'string' ? await loadNamed(origin, entry, 'plugin') : entry;
  const plugin = isObject(loaded) && !isPlugin(loaded) ? loaded.default : loaded;
  if (!isPlugin(plugin)) {
    const isSyntax = isObject(loaded) && (loaded.parse || loaded.stringify);
    if (isSyntax) throw mistake('is a syntax. Move it to "syntax".');
    throw mistake('is not a PostCSS plugin. Remove it.');
  }
  if (typeof plugin !== 'function') {
    if (hasOptions(options)) throw mistake('is already built, and takes no options. Remove them.');
    return plugin;
  }
  try {
    if (hasOptions(options)) return plugin(options);
    // `postcss: true` marks a function that makes a plugin. Any other is itself the plugin.
    const isCreator = (plugin as { postcss?: unknown }).postcss === true;
    return isCreator ? plugin() : plugin;
  } catch (error) {
    throw mistake(`could not start: ${(error as Error)?.message ?? error}`);
  }
}

export async function createPlugins(lists: PluginList[]): Promise<AcceptedPlugin[]> {
  const plugins: unknown[] = [];
  for (const listed of mergeLists(lists)) {
    const plugin = await createPlugin(listed, plugins.length + 1);
    plugins.push(plugin);
  }
  return plugins as AcceptedPlugin[];
}
