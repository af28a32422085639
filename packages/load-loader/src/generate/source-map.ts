import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { pathsLike } from '@x/loader-kit/common/paths';
import { lineStartsOf, positionAt } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Line } from './code';
import type { List, ListSource } from '../read/list';

/** A list that is not spelled out in a file is its own source. */
function sourceOf(list: List): ListSource {
  const located = list.locate();
  if (located) return located;
  const name = pathsLike(list.folder).join(list.folder, 'load');
  return { file: `${name}?${encodeURIComponent(list.text)}`, source: list.text, start: 0 };
}

/** Maps each line to its entry, in the manifest or the importer. */
export function sourceMapOf(list: List, lines: Line[]): SourceMap {
  const { encode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const { file, source, start } = sourceOf(list);
  const lineStarts = lineStartsOf(source);
  const segments = lines.map(({ offset }): SourceMapSegment[] => [
    [0, 0, ...positionAt(lineStarts, start + offset)],
  ]);
  return {
    version: 3,
    sources: [file],
    sourcesContent: [source],
    names: [],
    mappings: encode(segments),
  };
}
