// What a script gets as the default export of a CSS Module. The loaders in front decide that.
import { parseQuery } from '@x/loader-kit/common/query';
import type { Schema } from '@x/loader-kit/common/schema';
import type { FrontLoader } from '@x/loader-kit/hand-over/declarations';
import { exportsOfLoader } from '@x/loader-kit/hand-over/sheet';
import type { Settings } from '../read/settings';

export interface DefaultExport {
  /** It has `use()` and `unuse()`, and any class names are in its `locals`. */
  isLazy: boolean;
  /** False where the names are only named exports. */
  hasNames: boolean;
}

const styleLoaderPath = /[\\/]style-loader[\\/]/;
const usualExtractorPath = /[\\/](?:mini-css-extract-plugin[\\/]|cssExtractLoader\.js$)/;
const ownExtractorPath = /[\\/]extract-plugin[\\/]/;

const knownOptions: Schema = { properties: { defaultExport: { type: 'boolean' } } };

function optionsOf({ query }: FrontLoader): Record<string, unknown> {
  if (typeof query === 'string' && query) return parseQuery(query, knownOptions);
  return (query || {}) as Record<string, unknown>;
}

/** Whether the loader repeats named exports in the default export. Nothing, if that is unknown. */
function repeatsNames(loader: FrontLoader): boolean | undefined {
  const { defaultExport } = optionsOf(loader) as { defaultExport?: boolean };
  if (usualExtractorPath.test(loader.path)) return defaultExport ?? false;
  if (ownExtractorPath.test(loader.path)) return defaultExport ?? true;
  // `style-loader` and its stand-ins do not, and only `@x/style-loader` has this export.
  if (styleLoaderPath.test(loader.path)) return Boolean(exportsOfLoader(loader)?.standInFor);
  return undefined;
}

export function defaultExportOf(front: FrontLoader[], settings: Settings): DefaultExport {
  const isLazy = front.some((loader) => String(optionsOf(loader).injectType).startsWith('lazy'));
  if (!settings.namedExport) return { isLazy, hasNames: true };
  const known = front.map(repeatsNames).find((answer) => answer !== undefined);
  // A stand-in for `css-loader` is most likely used with the usual style loader.
  return { isLazy, hasNames: known ?? !settings.options.exactExports };
}
