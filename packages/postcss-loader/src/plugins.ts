import path from 'node:path';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { describePlace, Diagnostic } from '@x/loader-kit/common/diagnostics';
import { isObject } from '@x/loader-kit/common/schema';
import type { Inputs } from './inputs';
import { awaitScript, resolveScript } from './script-graph';
import { loadScript } from './scripts';

/** Where the user named a plugin or a syntax. */
export interface Origin {
  loader: Loader;
  /** Without one, the name is from the loader's options. */
  configFile?: string;
  inputs: Inputs;
}

export function configError({ loader, configFile }: Origin, message: string): Diagnostic {
  return new Diagnostic(
    `${configFile ? describePlace(loader, { file: configFile }) : 'The options of @x/postcss-loader'}: ${message}`,
  );
}

/** Loads a package or a file, from where it was named. `role` says what it is for, in the error. */
export async function loadNamed(origin: Origin, request: string, role: string): Promise<unknown> {
  const { loader, configFile, inputs } = origin;
  const project = path.join(rootOf(loader), 'package.json');
  const isPath = request.startsWith('.') || path.isAbsolute(request);
  const importers = [
    configFile ?? project,
    project,
    path.resolve('package.json'),
    ...(isPath ? [] : [__filename]),
  ];
  for (const importer of new Set(importers)) {
    const file = resolveScript(request, importer);
    if (file) return loadScript(loader, file, inputs);
  }
  awaitScript(request, importers[0], inputs);
  if (isPath)
    throw configError(origin, `The ${role} "${request}" does not exist. Correct the path.`);
  const name = request.split('/', request.startsWith('@') ? 2 : 1).join('/');
  throw configError(
    origin,
    `The ${role} "${request}" is not installed. Install it: npm install --save-dev ${name}`,
  );
}

function isPlugin(value: unknown): boolean {
  return (
    typeof value === 'function' ||
    (isObject(value) &&
      Boolean(value.postcssPlugin || value.postcss || Array.isArray(value.plugins)))
  );
}

/** Each plugin or name, with its options. A name that comes twice keeps its first place and its last options. */
function listPlugins(origin: Origin, list: unknown): Map<unknown, unknown> {
  if (!Array.isArray(list) && !isObject(list))
    throw configError(origin, `"plugins" must be an array or an object, and is a ${typeof list}.`);
  const pairs = (Array.isArray(list) ? list : [list]).flatMap((entry): [unknown, unknown][] => {
    if (Array.isArray(entry)) {
      if (entry.length > 2 || (isObject(entry[1]) && entry[1].postcssPlugin)) {
        throw configError(
          origin,
          'An array inside "plugins" must be [name, options]. Spread a list of plugins with "...".',
        );
      }
      return [[entry[0], entry[1]]];
    }
    return isObject(entry) && !isPlugin(entry) && !('default' in entry)
      ? Object.entries(entry)
      : [[entry, undefined]];
  });
  return new Map([...new Map(pairs)].filter(([plugin, options]) => plugin && options !== false));
}

function hasOptions(options: unknown): boolean {
  return (
    options != null &&
    options !== true &&
    !(isObject(options) && options.constructor === Object && Object.keys(options).length === 0)
  );
}

async function createPlugin(
  origin: Origin,
  entry: unknown,
  options: unknown,
  place: number,
): Promise<unknown> {
  const label = typeof entry === 'string' ? `"${entry}"` : `number ${place}`;
  const loaded = typeof entry === 'string' ? await loadNamed(origin, entry, 'plugin') : entry;
  const plugin = isObject(loaded) && !isPlugin(loaded) ? loaded.default : loaded;
  if (!isPlugin(plugin)) {
    const isSyntax = isObject(loaded) && (loaded.parse || loaded.stringify);
    throw configError(
      origin,
      `The plugin ${label} is ${isSyntax ? 'a syntax. Move it to "syntax"' : 'not a PostCSS plugin. Remove it'}.`,
    );
  }
  if (typeof plugin !== 'function') {
    if (hasOptions(options))
      throw configError(
        origin,
        `The plugin ${label} is already built, and takes no options. Remove them.`,
      );
    return plugin;
  }
  try {
    if (hasOptions(options)) return plugin(options);
    // An unmarked function is itself the plugin.
    return (plugin as { postcss?: unknown }).postcss === true ? plugin() : plugin;
  } catch (error) {
    throw configError(
      origin,
      `The plugin ${label} could not start: ${(error as Error)?.message ?? error}`,
    );
  }
}

export async function createPlugins(origin: Origin, list: unknown): Promise<unknown[]> {
  const plugins: unknown[] = [];
  for (const [entry, options] of listPlugins(origin, list || []))
    plugins.push(await createPlugin(origin, entry, options, plugins.length + 1));
  return plugins;
}
