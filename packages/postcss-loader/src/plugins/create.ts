// Builds the listed plugins. A plugin is built for each stylesheet, unless `stateless.ts` lists it.
import { inspect } from 'node:util';
import type { AcceptedPlugin } from 'postcss';
import { isObject } from '@x/loader-kit/common/schema';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { isCopyable } from '@x/loader-kit/threads/copyable';
import { timingOf } from '@x/loader-kit/timing/record';
import { configError, warnOfSetting, type Origin } from '../config/mistakes';
import { messageOf, watchNamedFiles } from '../scripts/failure';
import { loadScript } from '../scripts/load';
import { recordsFrom } from '../scripts/records';
import { isPlugin, mergeLists, type ListedPlugin, type PluginList } from './list';
import { packageOf, type Package } from './packages';
import { locateNamed } from './resolve';
import { mayBeStateless, whyBuiltForEachFile } from './stateless';

export interface BuiltPlugin {
  plugin: AcceptedPlugin;
  /** The package or the path, where that is known. */
  name?: string;
  isStateless?: boolean;
}

type Creator = (options?: unknown) => AcceptedPlugin;

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

function hasOptions(options: unknown): boolean {
  if (options == null || options === true) return false;
  return !isPlainObject(options) || Object.keys(options).length > 0;
}

function deepCopy(value: unknown, parents: unknown[] = []): unknown {
  const isData = Array.isArray(value) || (isPlainObject(value) && !isPlugin(value));
  if (!isData || parents.includes(value)) return value;
  const copyInner = (inner: unknown): unknown => deepCopy(inner, [...parents, value]);
  if (Array.isArray(value)) return value.map(copyInner);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyInner(inner)]));
}

/**
 * A plugin may change its options, and the next stylesheet must get them as they were written. An
 * inner object that other code can see stays itself, since a plugin may collect results in it.
 */
function copyOfOptions({ origin: { configFile }, options }: ListedPlugin): unknown {
  const isPrivate = configFile !== undefined && recordsFrom([configFile]).length <= 1;
  if (isPrivate) return deepCopy(options);
  return isPlainObject(options) ? { ...options } : options;
}

/** For `plugins: [require('cssnano')]`: which of the packages that the config loaded this is. */
async function findOwner(origin: Origin, creator: unknown): Promise<Package | undefined> {
  const files = recordsFrom(origin.scripts).flatMap(({ packages }) => [...packages]);
  for (const file of files) {
    const owner = packageOf(file);
    if (!mayBeStateless(owner)) continue;
    const loaded = await loadScript({ ...origin, scripts: new Set() }, file).catch(() => undefined);
    if (loaded === creator) return owner;
  }
  return undefined;
}

/** Gives nothing if the plugin has to be built for each stylesheet. */
function buildOnce(
  listed: ListedPlugin,
  creator: Creator,
  owner: Package,
): BuiltPlugin | undefined {
  const { loader } = listed.origin;
  const options = hasOptions(listed.options) ? listed.options : {};
  const skip = (reason: string): undefined =>
    void timingOf(loader)?.skipped('Building a PostCSS plugin once', reason);
  if (!isPlainObject(options) || !isCopyable(options)) {
    return skip(`The options of ${owner.name} hold a function or an object of a class.`);
  }
  const builds = oncePerCompilation(loader, creator, () => new Map<string, BuiltPlugin | string>());
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  const key = inspect(options, whole);
  if (!builds.has(key)) {
    const build = () => ({
      plugin: creator(deepCopy(options)),
      name: owner.name,
      isStateless: true,
    });
    builds.set(key, whyBuiltForEachFile(owner, options) ?? build());
  }
  const built = builds.get(key)!;
  return typeof built === 'string' ? skip(built) : built;
}

function buildForFile(listed: ListedPlugin, plugin: Creator): AcceptedPlugin {
  if (hasOptions(listed.options)) return plugin(copyOfOptions(listed));
  // `postcss: true` marks a function that makes a plugin. Any other is itself the plugin.
  const isCreator = (plugin as { postcss?: unknown }).postcss === true;
  return isCreator ? plugin() : (plugin as unknown as AcceptedPlugin);
}

/** `place` counts from 1, and names a plugin that has no name in a message. */
async function createPlugin(listed: ListedPlugin, place: number): Promise<BuiltPlugin | undefined> {
  const { origin, entry, options } = listed;
  const name = typeof entry === 'string' ? entry : undefined;
  const about = (cause: string): string =>
    `The plugin ${name ? `"${name}"` : `number ${place}`} ${cause}`;

  const file = name && locateNamed(origin, name, 'plugin');
  const loaded = file ? await loadScript(origin, file) : entry;
  const plugin = isObject(loaded) && !isPlugin(loaded) ? loaded.default : loaded;
  if (!isPlugin(plugin)) {
    const isSyntax = isObject(loaded) && (loaded.parse || loaded.stringify);
    if (!isSyntax) throw configError(origin, about('is not a PostCSS plugin. Remove it.'));
    warnOfSetting(origin, about('is a syntax. Move it to "syntax".'));
    return undefined;
  }
  if (typeof plugin !== 'function') {
    const cause = 'is already built, and takes no options. Remove them.';
    if (hasOptions(options)) warnOfSetting(origin, about(cause));
    return { plugin: plugin as AcceptedPlugin, name };
  }
  const creator = plugin as Creator;
  const owner = file ? packageOf(file) : await findOwner(origin, creator);
  try {
    const shared = mayBeStateless(owner) ? buildOnce(listed, creator, owner) : undefined;
    return shared ?? { plugin: buildForFile(listed, creator), name: owner?.name ?? name };
  } catch (error) {
    watchNamedFiles(origin.loader, error);
    throw configError(origin, about(`could not start: ${messageOf(error)}`));
  }
}

export async function createPlugins(lists: PluginList[]): Promise<BuiltPlugin[]> {
  const plugins: BuiltPlugin[] = [];
  for (const [index, listed] of mergeLists(lists).entries()) {
    const built = await createPlugin(listed, index + 1);
    if (built) plugins.push(built);
  }
  return plugins;
}
