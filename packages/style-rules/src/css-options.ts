import { isObject } from '@x/loader-kit/common/schema';
import type { LoaderOptions } from './options';
import { entryError } from './style-entries';

const modulesKey =
  /^(?:localIdent\w+|auto|mode|hashStrategy|getLocalIdent|namedExport|exportGlobals|exportLocalsConvention|exportOnlyLocals|getJSON|dts)$/;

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
  const moved = pairs.filter(([key]) => modulesKey.test(key));
  const kept = Object.fromEntries(pairs.filter(([key]) => !modulesKey.test(key)));
  // With `modules: isProduction` and the like, the options beside it are rightly idle.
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
