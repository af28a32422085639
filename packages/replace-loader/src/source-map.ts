import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { indexAt, lineStartsOf } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Draft } from './draft';
import { MappingsWriter } from '@x/loader-kit/common/mappings';

/**
 * Tells where a range of the original text came from: `mark` is called for `from` itself, and for each later offset before `to` at which
 * the answer changes. The segment's own generated column means nothing.
 */
type Origins = (
  from: number,
  to: number,
  mark: (offset: number, segment: SourceMapSegment) => void,
) => void;

const itself = (offset: number): number => offset;

const space = 0x20;

function isWordCode(code: number): boolean {
  const lowerCase = code | 0x20;
  return (
    (lowerCase >= 0x61 && lowerCase <= 0x7a) ||
    (code >= 0x30 && code <= 0x39) ||
    code === 0x5f ||
    code === 0x24 ||
    code > 0x7f
  );
}

/** Without an earlier map, the text is its own source, with a place for each line, word and punctuation mark. */
function ownOrigins(text: string): Origins {
  const lineStarts = lineStartsOf(text);
  return (from, to, mark) => {
    let line = indexAt(lineStarts, itself, from);
    mark(from, [0, 0, line, from - lineStarts[line]]);
    let inWord = isWordCode(text.charCodeAt(from));
    for (let offset = from + 1; offset < to; offset++) {
      const code = text.charCodeAt(offset);
      const wasInWord = inWord;
      inWord = isWordCode(code);
      if (offset === lineStarts[line + 1]) line++;
      else if (code <= space || (inWord && wasInWord)) continue;
      mark(offset, [0, 0, line, offset - lineStarts[line]]);
    }
  };
}

/** The earlier map's segments move with their text, so none is lost or blurred, as it could be by tracing one map through another. */
function mappedOrigins(text: string, map: SourceMap): Origins {
  const { decode } =
    require('@jridgewell/sourcemap-codec') as typeof import('@jridgewell/sourcemap-codec');
  const lines = decode(map.mappings);
  const offsets: number[] = [];
  const segments: SourceMapSegment[] = [];
  lineStartsOf(text).forEach((start, line, starts) => {
    // A segment reaches no further than its line, even when an edit joins the next line to it.
    const own: SourceMapSegment[] =
      lines[line]?.[0]?.[0] === 0 ? lines[line] : [[0], ...(lines[line] ?? [])];
    for (const segment of own) {
      if (start + segment[0] >= (starts[line + 1] ?? Infinity)) break;
      offsets.push(start + segment[0]);
      segments.push(segment);
    }
  });
  return (from, to, mark) => {
    let index = indexAt(offsets, itself, from);
    mark(from, segments[index]);
    while (++index < offsets.length && offsets[index] < to) mark(offsets[index], segments[index]);
  };
}

function mappingsOf({ text, spans }: Draft, origins: Origins): string {
  const lineStarts = lineStartsOf(text);
  const writer = new MappingsWriter();
  let line = 0;
  const add = (offset: number, segment: SourceMapSegment): void => {
    for (; line + 1 < lineStarts.length && lineStarts[line + 1] <= offset; line++)
      writer.nextLine();
    writer.add(offset - lineStarts[line], segment);
  };
  spans.forEach(({ start, origin, isCopy }, index) => {
    const end = spans[index + 1]?.start ?? text.length;
    if (isCopy)
      return origins(origin, origin + end - start, (offset, segment) =>
        add(start + offset - origin, segment),
      );
    origins(origin, origin, (_, segment) => {
      add(start, segment);
      while (lineStarts[line + 1] < end) add(lineStarts[line + 1], segment);
    });
  });
  return writer.toString();
}

/** The map from a draft's text to the first sources: those of the earlier map or, without one, `file`. */
export function sourceMapOf(draft: Draft, file: string): SourceMap {
  const { original, originalMap } = draft;
  if (originalMap)
    return { ...originalMap, mappings: mappingsOf(draft, mappedOrigins(original, originalMap)) };
  return {
    version: 3,
    sources: [file],
    sourcesContent: [original],
    names: [],
    mappings: mappingsOf(draft, ownOrigins(original)),
  };
}
