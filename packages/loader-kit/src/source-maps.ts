import { fileURLToPath } from 'node:url';
import type { Loader } from './context';
import { rootOf } from './context';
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

function absoluteSource(source: string, sourceRoot: string, folder: string, root: string): string {
  if (source.startsWith('file:')) return fileURLToPath(source);
  const paths = pathsLike(folder);
  if (source.startsWith('webpack://.')) return paths.resolve(root, source.slice('webpack://'.length));
  if (isAbsolutePath(source) || /^[a-z][a-z\d+.-]+:/i.test(source)) return source;
  return paths.resolve(folder, sourceRoot.includes('://') ? '' : sourceRoot, source);
}

/** A plain copy of a map, with absolute `sources`. Relative ones are taken from `folder`. */
export function normalizeMap(loader: Loader, incoming: IncomingMap, folder: string = loader.context): SourceMap | undefined {
  if (!incoming) return undefined;
  const given = typeof incoming === 'string' ? JSON.parse(incoming) : incoming;
  const map: SourceMap = typeof given.toJSON === 'function' ? given.toJSON() : given;
  if (typeof map.mappings !== 'string') return undefined;
  const sources = (map.sources ?? []).map((source) => absoluteSource(source ?? '', map.sourceRoot ?? '', folder, rootOf(loader)));
  return { version: 3, sources, sourcesContent: map.sourcesContent, names: map.names ?? [], mappings: map.mappings };
}

/** The map from a step's output to the first sources. `step` has one source: the text that `earlier` describes. */
export function mergeMaps(step: SourceMap, earlier: SourceMap | undefined): SourceMap {
  if (!earlier) return step;
  const remapping = require('@jridgewell/remapping') as (maps: SourceMap[], load: () => null) => SourceMap;
  const { sources, sourcesContent, names, mappings } = remapping([{ ...step, sources: [''] }, earlier], () => null);
  return { version: 3, sources, sourcesContent, names, mappings };
}

/** Follows a place in generated text back to the user's file. Without a mapping, it stays as it is. */
export function originalPlace(place: Place, map: SourceMap | undefined): Place {
  if (!map || !place.line) return place;
  const { TraceMap, traceSegment } = require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping');
  const segment = traceSegment(new TraceMap(map), place.line - 1, (place.column ?? 1) - 1);
  if (!segment || segment.length === 1) return place;
  const [, source, line, column] = segment;
  return { file: map.sources[source], line: line + 1, column: column + 1, source: map.sourcesContent?.[source] ?? undefined };
}
