import path from 'node:path';
import { unescape } from 'node:querystring';
import { pathToFileURL } from 'node:url';
import type { ProcessOptions, Result } from 'postcss';
import type { Loader } from '@x/loader-kit/host/context';
import { normalizeMap, type SourceMap } from '@x/loader-kit/common/source-maps';

/** PostCSS's `map` option. `configured` is the user's own. */
export function mapOption(
  wanted: boolean,
  configured: ProcessOptions['map'],
  earlier: SourceMap | undefined,
): ProcessOptions['map'] {
  if (!wanted && !configured) return false;
  // PostCSS reads sources as URLs, in which a `#` or a `%` of a folder's name would mean something else.
  const prev = earlier && {
    ...earlier,
    sources: earlier.sources.map((source) =>
      path.isAbsolute(source) ? pathToFileURL(source).href : source,
    ),
  };
  return {
    ...(wanted && { inline: false, annotation: false }),
    prev,
    ...(configured === true ? { inline: true } : configured),
  };
}

export function outgoingMap(loader: Loader, result: Result): SourceMap | undefined {
  if (!result.map) return undefined;
  const map = result.map.toJSON();
  const sources = map.sources.map((source) =>
    source.startsWith('file:') ? source : unescape(source),
  );
  return normalizeMap(
    loader,
    { ...map, sources },
    path.dirname(path.resolve(result.opts.to ?? '')),
  );
}
