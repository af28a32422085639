import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from '@x/loader-kit/common/source-maps';

/** A map of its own for each part of `css`. The parts are in order. */
export function cutMap(
  map: SourceMap,
  css: string,
  parts: { start: number; text: string }[],
): SourceMap[] {
  const { decode, encode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const lines = decode(map.mappings);
  let [line, lineStart] = [0, 0];

  return parts.map(({ start, text }) => {
    for (let end; (end = css.indexOf('\n', lineStart)) >= 0 && end < start; line++)
      lineStart = end + 1;
    const sources: string[] = [];
    const own = text.split('\n').map(({ length }, index) => {
      const left = index === 0 ? start - lineStart : 0;
      return (lines[line + index] ?? []).flatMap(
        ([column, source, sourceLine, sourceColumn]): SourceMapSegment[] => {
          if (column < left || column >= left + Math.max(length, Number(index > 0))) return [];
          const file = map.sources[source!];
          if (!sources.includes(file)) sources.push(file);
          return [[column - left, sources.indexOf(file), sourceLine!, sourceColumn!]];
        },
      );
    });
    return { version: 3, sources, names: [], mappings: encode(own).replace(/;+$/, '') };
  });
}
