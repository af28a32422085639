import type { SourceMapMappings, SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { lineStartsOf, positionAt } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Compiled } from '@x/loader-kit/compilers/job';

type Codec = typeof import('@jridgewell/sourcemap-codec');

interface Range {
  start: number;
  end: number;
}

export const boundaryRule = 'x-loader-entry-boundary{a:b}';
/** As Sass prints it in either style, with the blank lines after it. */
const printedBoundary = /x-loader-entry-boundary ?\{\s*a: ?b;?\s*\}\n*/g;

/** Cuts maps for ranges of `css` out of its map. */
class MapCutter {
  private readonly codec = require('@jridgewell/sourcemap-codec') as Codec;
  private readonly lines: SourceMapMappings;
  private readonly lineStarts: number[];

  constructor(
    css: string,
    private readonly map: SourceMap,
  ) {
    this.lines = this.codec.decode(map.mappings);
    this.lineStarts = lineStartsOf(css);
  }

  /** The segments of each line of a range, with columns counted from the range's start. */
  private linesIn({ start, end }: Range): SourceMapSegment[][] {
    const [first, left] = positionAt(this.lineStarts, start);
    const [last, right] = positionAt(this.lineStarts, end);
    const lines: SourceMapSegment[][] = [];
    for (let line = first; line <= last; line++) {
      const from = line === first ? left : 0;
      const to = line === last ? right : Infinity;
      const inside = (this.lines[line] ?? []).filter(([column]) => column >= from && column < to);
      lines.push(inside.map(([column, ...origin]) => [column - from, ...origin]));
    }
    return lines;
  }

  /** The map of the prelude's CSS followed by an entry's. */
  mapOf(prelude: Range, entry: Range): SourceMap {
    const lines = this.linesIn(prelude);
    const [firstLine, ...otherLines] = this.linesIn(entry);
    const [, indent] = positionAt(this.lineStarts, prelude.end);
    const joint = lines.at(-1)!;
    for (const [column, ...origin] of firstLine) {
      // Sass itself drops a mapping for the same source line as the one before it.
      if (joint.at(-1)?.[2] !== origin[1]) joint.push([column + indent, ...origin]);
    }
    lines.push(...otherLines);

    const sources: string[] = [];
    for (const segment of lines.flat()) {
      const file = this.map.sources[segment[1]!];
      if (!sources.includes(file)) sources.push(file);
      segment[1] = sources.indexOf(file);
    }
    const mappings = this.codec.encode(lines).replace(/;+$/, '');
    return { version: 3, sources, names: [], mappings };
  }
}

/** Each entry's output: the prelude's CSS, and what lies between the entry's two boundaries. */
export function splitOutput(
  { css, map }: Compiled,
  entryCount: number,
  isCompressed: boolean,
): Compiled[] | undefined {
  const boundaries = [...css.matchAll(printedBoundary)];
  if (boundaries.length !== entryCount + 1) return undefined;
  const textOf = ({ start, end }: Range): string => css.slice(start, end);
  // Sass puts this between two statements, but not after the last.
  const separator = isCompressed ? /;$/ : /\n+$/;
  const trimmed = (range: Range): Range => {
    const { length } = textOf(range).replace(separator, '');
    return { start: range.start, end: range.start + length };
  };

  const prelude = { start: 0, end: boundaries[0].index };
  const entries = boundaries.slice(0, -1).map((boundary, index) => {
    const start = boundary.index + boundary[0].length;
    return trimmed({ start, end: boundaries[index + 1].index });
  });
  // Whether a comment starts a new line depends on the statement before it.
  const startsWithComment = (entry: Range): boolean => css.startsWith('/*', entry.start);
  if (prelude.end > 0 && entries.some(startsWithComment)) return undefined;

  const cutter = map && new MapCutter(css, map);
  return entries.map((entry) => {
    const before = entry.start < entry.end ? prelude : trimmed(prelude);
    return { css: textOf(before) + textOf(entry), map: cutter?.mapOf(before, entry) };
  });
}
