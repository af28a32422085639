import { MappingsWriter } from '@x/loader-kit/common/mappings';
import { lineStartsOf } from '@x/loader-kit/common/positions';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Draft } from '../edit/draft';
import { mappedOrigins, ownOrigins, type Mark } from './origins';

function mappingsOf({ text, spans, original, originalMap }: Draft): string {
  const origins = originalMap ? mappedOrigins(original, originalMap) : ownOrigins(original);
  // No offset reaches the last entry, so every line has a next one.
  const lineStarts = lineStartsOf(text);
  lineStarts.push(text.length + 1);
  const writer = new MappingsWriter();
  let line = 0;
  const add: Mark = (offset, segment) => {
    for (; lineStarts[line + 1] <= offset; line++) writer.nextLine();
    writer.add(offset - lineStarts[line], segment);
  };

  let span = spans[0];
  let spanEnd = 0;
  const markCopiedText: Mark = (offset, segment) => add(offset - span.origin + span.start, segment);
  const markNewText: Mark = (_, segment) => {
    add(span.start, segment);
    while (lineStarts[line + 1] < spanEnd) add(lineStarts[line + 1], segment);
  };
  for (let index = 0; index < spans.length; index++) {
    span = spans[index];
    spanEnd = spans[index + 1]?.start ?? text.length;
    const { start, origin, isCopy } = span;
    if (isCopy) origins(origin, origin + spanEnd - start, markCopiedText);
    else origins(origin, origin, markNewText);
  }
  return writer.toString();
}

/**
 * The map from a draft's text to the earlier map's sources or, without one, to `file`.
 * Writing `mappings` takes longer than replacing, and many loaders drop the map that they get.
 * So they are written when they are first read.
 */
export function sourceMapOf(draft: Draft, file: string): SourceMap {
  const own = { sources: [file], sourcesContent: [draft.original], names: [] };
  const { sources, sourcesContent, names } = draft.originalMap ?? own;
  let mappings: string | Draft = draft;
  return {
    version: 3,
    sources,
    sourcesContent,
    names,
    get mappings(): string {
      if (typeof mappings !== 'string') mappings = mappingsOf(mappings);
      return mappings;
    },
    set mappings(value: string) {
      mappings = value;
    },
  };
}
