import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { lineBreak } from '@x/loader-kit/diagnostics';
import { pathsLike } from '@x/loader-kit/paths';
import type { SourceMap } from '@x/loader-kit/source-maps';
import type { Line } from './generate';
import type { List } from './list';

/** Maps each line to its entry, in the manifest or the importer. A list that is not spelled out in a file is its own source. */
export function sourceMapOf(list: List, lines: Line[]): SourceMap {
  const { encode } = require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const ownName = `${pathsLike(list.folder).join(list.folder, 'load')}?${encodeURIComponent(list.text)}`;
  const { file, source, start } = list.locate() ?? { file: ownName, source: list.text, start: 0 };
  const lineStarts = [0, ...Array.from(source.matchAll(new RegExp(lineBreak, 'g')), (found) => found.index + found[0].length)];
  let line = 0;
  const segments = lines.map(({ offset }): SourceMapSegment[] => {
    const at = start + offset;
    // Entries come in order, so the search goes on from the last one.
    if (at < lineStarts[line]) line = 0;
    while (lineStarts[line + 1] <= at) line++;
    return [[0, 0, line, at - lineStarts[line]]];
  });
  return { version: 3, sources: [file], sourcesContent: [source], names: [], mappings: encode(segments) };
}
