// Loader options at the top level, such as `sass`, hold for every entry. An entry's own ones win.
import { isObject } from '@x/loader-kit/common/schema';
import type { LoaderOptions, Loaders } from '../options';
import { flatModulesOptions } from './css-options';
import type { Entry } from './style-entries';

export const loaderNames = ['style', 'css', 'postcss', 'sass', 'less', 'stylus'] as const;

/** These objects are joined key by key. Any other value, such as a compiler, is taken whole. */
const optionGroups = [
  'sassOptions',
  'lessOptions',
  'stylusOptions',
  'postcssOptions',
  'attributes',
];

function joined(shared: LoaderOptions, own: LoaderOptions): LoaderOptions {
  const options = { ...shared, ...own };
  for (const key of optionGroups) {
    const [base, extra] = [shared[key], own[key]];
    if (isObject(base) && isObject(extra)) options[key] = { ...base, ...extra };
  }
  return options;
}

function optionsFor(name: keyof Loaders, shared: unknown, own: unknown): unknown {
  if (own === undefined || (own === true && isObject(shared))) return shared;
  if (!isObject(shared) || !isObject(own)) return own;
  if (name === 'css') return joined(flatModulesOptions(shared), flatModulesOptions(own));
  return joined(shared, own);
}

export function withSharedOptions(entry: Entry, shared: Loaders): Entry {
  const pairs = loaderNames.map((name) => [
    name,
    optionsFor(name, shared[name], entry.loaders[name]),
  ]);
  const isAsPublished = entry.loaders.postcss === false;
  return { ...entry, loaders: Object.fromEntries(pairs), isAsPublished };
}
