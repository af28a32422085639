import path from 'node:path';
import { unescape } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import type { ProcessOptions } from 'postcss';
import { normalizeMap, type SourceMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';

/** PostCSS reads sources as URLs, where a `#` or a `%` in a folder's name means something else. */
function withUrlSources(map: SourceMap): SourceMap {
  const toUrl = (source: string): string =>
    path.isAbsolute(source) ? pathToFileURL(source).href : source;
  return { ...map, sources: map.sources.map(toUrl) };
}

/** PostCSS's `map` option. `configured` is the user's own. */
export function mapOption(
  wanted: boolean,
  configured: ProcessOptions['map'],
  earlier: SourceMap | undefined,
): ProcessOptions['map'] {
  if (!wanted && !configured) return false;
  const separate = wanted ? { inline: false, annotation: false } : {};
  const prev = earlier && withUrlSources(earlier);
  const own = configured === true ? { inline: true } : configured;
  return { ...separate, prev, ...own };
}

/** PostCSS's map, whose sources are URLs from the file `to`, as the next loader takes it. */
export function outgoingMap(
  loader: Loader,
  map: { sources: string[] } | undefined,
  to = '',
): SourceMap | undefined {
  if (!map) return undefined;
  const toPath = (source: string): string =>
    source.startsWith('file:') ? source : unescape(source);
  const folder = path.dirname(path.resolve(to));
  return normalizeMap(loader, { ...map, sources: map.sources.map(toPath) }, folder);
}
