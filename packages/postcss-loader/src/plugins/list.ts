// From the many ways in which users write `plugins` to one list.
import { isObject } from '@x/loader-kit/common/schema';
import { configError, warnOfSetting, type Origin } from '../config/mistakes';

/** The value of one `plugins` key. */
export interface PluginList {
  origin: Origin;
  list: unknown;
}

export interface ListedPlugin {
  origin: Origin;
  /** A name, a path, a function or a built plugin. */
  entry: unknown;
  options: unknown;
}

export function isPlugin(value: unknown): boolean {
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
    warnOfSetting(
      origin,
      'An array inside "plugins" must be [name, options], so only its first plugin runs. ' +
        'Spread a list of plugins with "...".',
    );
    return [{ origin, entry, options: isPlugin(options) ? undefined : options }];
  }
  const isOptionsByName = isObject(item) && !isPlugin(item) && !('default' in item);
  if (!isOptionsByName) return [{ origin, entry: item, options: undefined }];
  const isSyntax = typeof item.parse === 'function' || typeof item.stringify === 'function';
  if (isSyntax) return [{ origin, entry: item, options: undefined }];
  return Object.entries(item).map(([entry, options]) => ({ origin, entry, options }));
}

function pluginsInList({ origin, list }: PluginList): ListedPlugin[] {
  if (!list) return [];
  if (Array.isArray(list)) return list.flatMap((item) => pluginsInItem(origin, item));
  if (isObject(list)) return pluginsInItem(origin, list);
  const message = `"plugins" must be an array or an object, and is a ${typeof list}.`;
  if (typeof list === 'string') throw configError(origin, message);
  warnOfSetting(origin, `${message} It is ignored.`);
  return [];
}

/** A plugin that comes twice keeps its first place and its last options, which may be `false`. */
export function mergeLists(lists: PluginList[]): ListedPlugin[] {
  const byEntry = new Map<unknown, ListedPlugin>();
  for (const listed of lists.flatMap(pluginsInList)) byEntry.set(listed.entry, listed);
  return [...byEntry.values()].filter(({ entry, options }) => entry && options !== false);
}
