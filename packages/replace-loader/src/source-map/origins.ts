// Where each part of the loader's input came from: from itself, or from where an earlier map says.
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { indexAt, lineStartsOf } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';

/** The segment's own generated column means nothing, and it is valid only during the call. */
export type Mark = (offset: number, segment: SourceMapSegment) => void;

/** Calls `mark` for `from`, and for each later offset before `to` that has an origin of its own. */
export type Origins = (from: number, to: number, mark: Mark) => void;

const itself = (offset: number): number => offset;

const space = 0x20;

const asciiWordCodes = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

function isWordCode(code: number): boolean {
  return code >= 0x80 || asciiWordCodes[code] === 1;
}

/** Without an earlier map, each line, word and punctuation mark of the text is an origin. */
export function ownOrigins(text: string): Origins {
  const lineStarts = lineStartsOf(text);
  const startOfLine = (line: number): number => (line < lineStarts.length ? lineStarts[line] : -1);
  // A large file has a million origins, so they share one array.
  const segment: SourceMapSegment = [0, 0, 0, 0];
  return (from, to, mark) => {
    let line = indexAt(lineStarts, itself, from);
    let lineStart = lineStarts[line];
    let nextLineStart = startOfLine(line + 1);
    segment[2] = line;
    segment[3] = from - lineStart;
    mark(from, segment);
    let inWord = from < to && isWordCode(text.charCodeAt(from));
    for (let offset = from + 1; offset < to; offset++) {
      const code = text.charCodeAt(offset);
      const wasInWord = inWord;
      inWord = isWordCode(code);
      if (offset === nextLineStart) {
        segment[2] = ++line;
        lineStart = offset;
        nextLineStart = startOfLine(line + 1);
      } else if (code <= space || (inWord && wasInWord)) continue;
      segment[3] = offset - lineStart;
      mark(offset, segment);
    }
  };
}

/** Tracing one map through another would blur it. So the earlier segments move with their text. */
export function mappedOrigins(text: string, map: SourceMap): Origins {
  const { decode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const lines = decode(map.mappings);
  const lineStarts = lineStartsOf(text);
  const offsets: number[] = [];
  const segments: SourceMapSegment[] = [];
  for (const [line, lineStart] of lineStarts.entries()) {
    const given = lines[line] ?? [];
    // An edit may join this line to the one before, whose last segment must not reach into it.
    const mapsFirstColumn = given[0]?.[0] === 0;
    const own: SourceMapSegment[] = mapsFirstColumn ? given : [[0], ...given];
    const lineEnd = lineStarts[line + 1] ?? Infinity;
    for (const segment of own) {
      const offset = lineStart + segment[0];
      if (offset >= lineEnd) break;
      offsets.push(offset);
      segments.push(segment);
    }
  }
  return (from, to, mark) => {
    let index = indexAt(offsets, itself, from);
    mark(from, segments[index]);
    while (++index < offsets.length && offsets[index] < to) mark(offsets[index], segments[index]);
  };
}
