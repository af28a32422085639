import type { SourceMapSegment } from '@jridgewell/trace-mapping';
import { remember } from '../common/remember';
import type { SourceMap } from '../common/source-maps';
import type { Compiled, Job } from './job';

type Tracing = typeof import('@jridgewell/trace-mapping');

/** Leads the entry's positions back past `additionalData` and earlier loaders. */
function retraceEntry({ entry, incomingMap }: Job, map: SourceMap): SourceMap {
  const { TraceMap, decodedMappings, encodedMappings, traceSegment } =
    require('@jridgewell/trace-mapping') as Tracing;
  const earlier = incomingMap && new TraceMap(incomingMap);
  const sources: string[] = [];
  const sourcesContent: (string | null)[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (from: SourceMap, index: number): number =>
    remember(indexes, from.sources[index], () => {
      sourcesContent.push(from.sourcesContent?.[index] ?? null);
      return sources.push(from.sources[index]) - 1;
    });

  function retrace(segment: SourceMapSegment): SourceMapSegment {
    if (segment.length === 1) return segment;
    const [at, source, line, column] = segment;
    if (map.sources[source] !== entry.file) return [at, indexOf(map, source), line, column];
    const position = entry.locate(line, column);
    if (!position) return [at];
    if (!earlier) return [at, indexOf(map, source), ...position];
    const traced = traceSegment(earlier, ...position);
    return traced && traced.length !== 1
      ? [at, indexOf(incomingMap, traced[1]), traced[2], traced[3]]
      : [at];
  }

  const lines = decodedMappings(new TraceMap(map)).map((segments) => segments.map(retrace));
  const retraced = new TraceMap({ version: 3, sources, names: [], mappings: lines });
  const mappings = encodedMappings(retraced);
  return { version: 3, sources, sourcesContent, names: [], mappings };
}

/** Makes a compiler's map point into the files as the user wrote them, and hold their text. */
export function withUserMap(job: Job, { css, map }: Compiled): Compiled {
  if (!map) return { css };
  const { entry, files } = job;
  const sourcesContent = map.sources.map((source, index) => {
    if (source === entry.file) return entry.content;
    return files.loaded.has(source)
      ? files.read(source).text
      : (map.sourcesContent?.[index] ?? null);
  });
  const filled: SourceMap = {
    version: 3,
    sources: map.sources,
    sourcesContent,
    names: map.names,
    mappings: map.mappings,
  };
  const isEntryChanged = job.incomingMap || entry.text !== entry.content;
  return { css, map: isEntryChanged ? retraceEntry(job, filled) : filled };
}
