import { fileURLToPath } from 'node:url';
import type { Loader } from '../host/context';
import { rootOf } from '../host/context';
import type { Place } from './diagnostics';
import { isAbsolutePath, pathsLike } from './paths';

/** Between loaders, `sources` are absolute paths, as webpack expects. */
export interface SourceMap {
  version: 3;
  file?: string;
  sourceRoot?: string;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
}

/** A map as an earlier loader may hand it over. */
export type IncomingMap = string | object | null | undefined;

/** The loader's `sourceMap` option if it is set, else whether `devtool` asks for maps. */
export function wantsSourceMap(loader: Loader, option: boolean | undefined): boolean {
  return option ?? Boolean(loader.sourceMap);
}

/** A `file:` URL from another machine may mean nothing on this one. It then stays a URL. */
function pathOfUrl(url: string, windows: boolean): string {
  try {
    return fileURLToPath(url, { windows });
  } catch {
    return url;
  }
}

function absoluteSource(source: string, sourceRoot: string, folder: string, root: string): string {
  const paths = pathsLike(folder);
  const windows = paths.sep === '\\';
  if (source.startsWith('file:')) return pathOfUrl(source, windows);
  if (source.startsWith('webpack://.'))
    return paths.resolve(root, source.slice('webpack://'.length));
  const hasScheme = /^[a-z][a-z\d+.-]+:/i.test(source);
  if (hasScheme || isAbsolutePath(source)) return source;
  const base = sourceRoot.startsWith('file:') ? pathOfUrl(sourceRoot, windows) : sourceRoot;
  return paths.resolve(folder, base.includes('://') ? '' : base, source);
}

/** A plain copy of a map, with absolute `sources`. Relative ones are taken from `folder`. */
export function normalizeMap(
  loader: Loader,
  incoming: IncomingMap,
  folder: string = loader.context,
): SourceMap | undefined {
  const given = incoming && typeof incoming === 'string' ? JSON.parse(incoming) : incoming;
  if (!given) return undefined;
  const map: SourceMap = typeof given.toJSON === 'function' ? given.toJSON() : given;
  if (typeof map.mappings !== 'string') return undefined;
  const sources = (map.sources ?? []).map((source) =>
    absoluteSource(source ?? '', map.sourceRoot ?? '', folder, rootOf(loader)),
  );
  return {
    version: 3,
    sources,
    sourcesContent: map.sourcesContent,
    names: map.names ?? [],
    mappings: map.mappings,
  };
}

/** Joins two maps. `step` has one source: the text that `earlier` describes. */
export function mergeMaps(step: SourceMap, earlier: SourceMap | undefined): SourceMap {
  if (!earlier) return step;
  const remapping = require('@jridgewell/remapping') as (
    maps: SourceMap[],
    load: () => null,
  ) => SourceMap;
  const chain = [{ ...step, sources: [''] }, earlier];
  const { sources, sourcesContent, names, mappings } = remapping(chain, () => null);
  return { version: 3, sources, sourcesContent, names, mappings };
}

/** Follows places in generated text back to the user's files. One with no mapping stays. */
export function placeTracer(map: SourceMap | undefined): (place: Place) => Place {
  if (!map) return (place) => place;
  const { TraceMap, decodedMappings, traceSegment } =
    require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping');
  const traced = new TraceMap(map);
  return (place) => {
    if (!place.line) return place;
    // An indented line has no mapping at its first column.
    const segment = place.column
      ? traceSegment(traced, place.line - 1, place.column - 1)
      : decodedMappings(traced)[place.line - 1]?.[0];
    if (!segment || segment.length === 1) return place;
    const [, source, line, column] = segment;
    return {
      file: map.sources[source],
      line: line + 1,
      column: column + 1,
      source: map.sourcesContent?.[source] ?? undefined,
    };
  };
}

export function originalPlace(place: Place, map: SourceMap | undefined): Place {
  return placeTracer(map)(place);
}
