// When Autoprefixer is the only plugin, a file's result depends on nothing but its text, plain
// options and a list of browsers. Another thread can then make it. This file decides whether that
// is so, and describes the work.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Plugin, ProcessOptions } from 'postcss';
import { remember } from '@x/loader-kit/common/remember';
import { isObject } from '@x/loader-kit/common/schema';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';

/** The options that Autoprefixer passes on to Browserslist, among its others. */
export interface AutoprefixerOptions {
  overrideBrowserslist?: string | string[];
  env?: string;
  stats?: unknown;
  ignoreUnknownVersions?: boolean;
}

export interface Autoprefixer extends Plugin {
  options?: AutoprefixerOptions;
  browsers?: unknown;
}

export type Browserslist = (queries: unknown, options?: object) => string[];

/** All that the other thread needs to build the same processor. */
export interface Recipe {
  postcssFile: string;
  autoprefixerFile: string;
  options: AutoprefixerOptions;
  /** Found by this thread, since a framework may have changed Browserslist's defaults in it. */
  browsers: string[];
}

export interface Task {
  /** A `Recipe` as JSON. */
  recipe: string;
  css: string;
  processOptions: ProcessOptions;
}

/** The copy of Autoprefixer that the build has loaded. */
interface Installation {
  file: string;
  /** A plugin that it has just built, to compare others with. */
  sample: Plugin;
  browserslist: Browserslist;
}

const autoprefixerMain = /[\\/]autoprefixer[\\/]lib[\\/]autoprefixer\.js$/;
const postcssMain = /[\\/]postcss[\\/]lib[\\/]postcss\.js$/;

function loadedFiles(pattern: RegExp): string[] {
  return Object.keys(require.cache).filter((file) => pattern.test(file));
}

/** A built plugin does not say which copy made it, so there must be only one. */
function findInstallation(): Installation | undefined {
  const [file, ...others] = loadedFiles(autoprefixerMain);
  if (!file || others.length > 0) return undefined;
  const requireBeside = createRequire(file);
  // Another major version may come to keep state, or to find its browsers in another way.
  const isKnownVersion = requireBeside('../package.json').version.startsWith('10.');
  if (!isKnownVersion) return undefined;
  return { file, sample: requireBeside(file)(), browserslist: requireBeside('browserslist') };
}

/** Whether the plugin is as Autoprefixer builds it from an object of options. */
function isUntouched(plugin: Autoprefixer, sample: Plugin): boolean {
  const hasSameKeys = Object.keys(plugin).join() === Object.keys(sample).join();
  const hasSameCode = String(plugin.prepare) === String(sample.prepare);
  return hasSameKeys && hasSameCode && plugin.browsers === plugin.options?.overrideBrowserslist;
}

/** Whether JSON keeps all of a value, so that its text can stand for it. */
function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isJson);
  if (isObject(value)) return value.constructor === Object && Object.values(value).every(isJson);
  const isText = typeof value === 'string';
  return isText || typeof value === 'boolean' || value === null || Number.isFinite(value);
}

function recipeFor(
  loader: Loader,
  postcss: unknown,
  plugin: Autoprefixer,
  folder: string,
): string | undefined {
  const installation = oncePerCompilation(loader, findInstallation, findInstallation);
  const postcssFiles = oncePerCompilation(loader, postcssMain, () => loadedFiles(postcssMain));
  const postcssFile = postcssFiles.find((file) => require.cache[file]?.exports === postcss);
  const { options } = plugin;
  if (!installation || !postcssFile || !options) return undefined;
  if (!isUntouched(plugin, installation.sample) || !isJson(options)) return undefined;

  const recipes = oncePerCompilation(loader, recipeFor, () => new Map<string, string>());
  return remember(recipes, JSON.stringify([postcssFile, folder, options]), () => {
    const { overrideBrowserslist, env, stats, ignoreUnknownVersions } = options;
    const search = { path: folder, env, stats, ignoreUnknownVersions };
    const browsers = installation.browserslist(overrideBrowserslist, search);
    const recipe: Recipe = { postcssFile, autoprefixerFile: installation.file, options, browsers };
    return JSON.stringify(recipe);
  });
}

/** Gives nothing unless another thread is sure to come to the same result. */
export function describeTask(
  loader: Loader,
  postcss: unknown,
  plugin: Autoprefixer,
  css: string,
  { from, to, map, parser, syntax, stringifier }: ProcessOptions,
): Task | undefined {
  if (!from || parser || syntax || stringifier) return undefined;
  try {
    const recipe = recipeFor(loader, postcss, plugin, path.dirname(from));
    return recipe ? { recipe, css, processOptions: { from, to, map } } : undefined;
  } catch {
    // A wrong Browserslist query, for one. The usual run reports it.
    return undefined;
  }
}
