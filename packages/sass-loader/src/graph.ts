import type { Job } from '@x/loader-kit/compilers/job';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { remember } from '@x/loader-kit/common/remember';
import { findImport, type Found } from './imports';
import { outlineOf, type Load, type Outline } from './outline';
import { syntaxOf, type Settings } from './settings';
import { splitStatements } from './statements';

export interface Edge extends Load {
  importer: string;
  found: Found | undefined;
}

/**
 * What an entry loads, worked out before Sass runs. Sass can then read files for itself, which is fastest,
 * while the loader still knows what to watch after a failure, and which files Sass would misread.
 */
export interface Graph {
  edges: Edge[];
  /** By file, the entry first. */
  sheets: Map<string, Outline & { text: string }>;
  /** Sass could not read some file as it is on disk. */
  needsDecoding: boolean;
}

function walk(job: Job, { syntax, loadPaths }: Settings): Graph {
  const { loader, entry, files } = job;
  const outlines = oncePerCompilation(loader, outlineOf, () => new Map<string, Outline>());
  const sheets: Graph['sheets'] = new Map([
    [entry.file, { ...outlineOf(entry.text, syntax), text: entry.text }],
  ]);
  const graph: Graph = { edges: [], sheets, needsDecoding: false };

  function add(file: string): void {
    try {
      const { text, isPlain } = files.read(file);
      graph.needsDecoding ||= !isPlain;
      sheets.set(file, {
        ...remember(outlines, file, () => outlineOf(text, syntaxOf(file))),
        text,
      });
    } catch {
      // It is reported if Sass comes to it.
      graph.needsDecoding = true;
    }
  }

  // A Map's iterator goes on to the sheets that are added on the way.
  for (const [importer, { loads }] of sheets) {
    for (const load of loads) {
      const found = findImport(job, load, importer, loadPaths);
      graph.edges.push({ ...load, importer, found });
      for (const file of found?.files ?? []) if (!sheets.has(file)) add(file);
    }
  }
  return graph;
}

/** The entry's own requests that lead back to it. */
function loopingRequests({ edges }: Graph, entry: string): string[] {
  const leadsBack = new Set([entry]);
  const into = (file: string): Edge[] => edges.filter(({ found }) => found?.files.includes(file));
  for (const file of leadsBack) for (const { importer } of into(file)) leadsBack.add(importer);
  return [...leadsBack]
    .flatMap(into)
    .flatMap(({ importer, request }) => (importer === entry ? [request] : []));
}

/** Also takes out of `additionalData` any rule that would make this entry load itself. */
export async function traceImports(job: Job, settings: Settings): Promise<Graph> {
  const trace = (): Promise<Graph> => job.resolver.untilAnswered(() => walk(job, settings));
  const graph = await trace();
  const looping =
    job.entry.text === job.entry.content ? [] : loopingRequests(graph, job.entry.file);
  if (looping.length === 0) return graph;
  const loops = (code: string): boolean =>
    outlineOf(code, settings.syntax).loads.some(({ request }) => looping.includes(request));
  job.entry = job.entry.withAdded((added) =>
    splitStatements(added, settings.syntax === 'indented')
      .map(({ start, end, code }) => (loops(code) ? '\n' : added.slice(start, end)))
      .join(''),
  );
  return trace();
}

/** True if the graph shows everything that Sass will load. */
export function isComplete({ edges, sheets }: Graph): boolean {
  return (
    edges.every(({ found }) => found) && [...sheets.values()].every(({ loadsMore }) => !loadsMore)
  );
}
