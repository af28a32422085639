import { alternatives, isObject, type Schema } from '@x/loader-kit/common/schema';
import { locateLoader } from '../installed/locate';
import type { LoaderOptions } from '../options';
import { entryError } from './entry-error';

/** Whether the key belongs under `modules`. The loader's own schema decides. */
function isModulesKey(key: string): boolean {
  const { schema } = require(locateLoader('css')) as { schema: Schema };
  const branches = alternatives(schema.properties!.modules);
  const isKnown = branches.some(({ properties = {} }) => Object.hasOwn(properties, key));
  // A misspelt `localIdentNam` moves too, so that its error can suggest the right key.
  return isKnown || key.startsWith('localIdent');
}

/** `modules` as an object that selects the same files. */
export function modulesObject(modules: unknown): LoaderOptions {
  if (modules === undefined) return { auto: true };
  if (isObject(modules)) return modules;
  if (modules === false) return { auto: false };
  return modules === true ? {} : { mode: modules };
}

/** Moves the options of `modules` that stand beside it into it. */
export function nestModulesOptions(
  name: string,
  { modules, ...rest }: LoaderOptions = {},
): LoaderOptions {
  const pairs = Object.entries(rest);
  const moved = pairs.filter(([key]) => isModulesKey(key));
  const kept = Object.fromEntries(pairs.filter(([key]) => !isModulesKey(key)));
  // `modules: false` may come from a condition, so options beside it are no mistake.
  if (moved.length === 0 || modules === false)
    return modules === undefined ? kept : { ...kept, modules };
  const twice = moved.find(([key]) => isObject(modules) && key in modules);
  if (twice)
    throw entryError(
      `${name}.css.${twice[0]}`,
      'This is also under "modules". Keep one of the two.',
    );
  return { ...kept, modules: { ...modulesObject(modules), ...Object.fromEntries(moved) } };
}

/** The reverse: `modules` keeps only which files it selects, so that two sets can be joined. */
export function flatModulesOptions({ modules, ...rest }: LoaderOptions): LoaderOptions {
  if (!isObject(modules)) return modules === undefined ? rest : { ...rest, modules };
  const { auto, ...moved } = modules;
  return { ...rest, ...moved, modules: auto === undefined ? true : { auto } };
}

/** An entry that has its own way to name classes keeps it whole. */
export function withNaming(options: LoaderOptions, naming: LoaderOptions): LoaderOptions {
  const modules = modulesObject(options.modules);
  if (options.modules === false || modules.localIdentName !== undefined) return options;
  return { ...options, modules: { ...naming, ...modules } };
}
