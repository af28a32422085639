import { remember } from '@x/loader-kit/common/remember';
import type { Job } from '@x/loader-kit/compilers/job';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { syntaxOf, type Syntax } from '../prepare/settings';
import { splitStatements } from '../prepare/statements';
import { findImport, type Found, type Search } from './find-import';
import { outlineOf, type Load, type Outline } from './outline';

export interface Edge extends Load {
  importer: string;
  found: Found | undefined;
}

/**
 * What an entry loads, worked out before Sass runs. Sass can then read files for itself, which is
 * fastest, while the loader still knows what to watch after a failure.
 */
export interface Graph {
  /** Breadth first, and in the order of each file's rules. */
  edges: Edge[];
  /** By file, the entry first. */
  sheets: Map<string, Outline & { text: string }>;
  /** Some file is not plain UTF-8, so Sass would misread it. */
  needsDecoding: boolean;
}

function walk(job: Job, syntax: Syntax, search: Search): Graph {
  const { loader, entry, files } = job;
  const outlines = oncePerCompilation(
    loader,
    outlineOf,
    () => new Map<string, Outline & { text: string }>(),
  );
  const commonEdges = oncePerCompilation(loader, walk, () => new Map<Load, Edge>());
  const graph: Graph = { edges: [], sheets: new Map(), needsDecoding: false };
  const { sheets } = graph;
  sheets.set(entry.file, { ...outlineOf(entry.text, syntax), text: entry.text });

  function add(file: string): void {
    try {
      const { text, isPlain } = files.read(file);
      sheets.set(
        file,
        remember(outlines, file, () => ({ ...outlineOf(text, syntaxOf(file)), text })),
      );
      graph.needsDecoding ||= !isPlain;
    } catch {
      // An unreadable file is reported only if Sass comes to load it.
      graph.needsDecoding = true;
    }
  }

  function edgeOf(load: Load, importer: string): Edge {
    const found = findImport(job, load, importer, search);
    const edge = { request: load.request, fromImport: load.fromImport, importer, found };
    if (found?.servesAllEntries) commonEdges.set(load, edge);
    return edge;
  }

  // A Map's iterator goes on to the sheets that are added on the way.
  for (const [importer, { loads }] of sheets) {
    for (const load of loads) {
      const edge = commonEdges.get(load) ?? edgeOf(load, importer);
      graph.edges.push(edge);
      for (const file of edge.found?.files ?? []) if (!sheets.has(file)) add(file);
    }
  }
  return graph;
}

/** The entry's own requests that lead back to it. */
function loopingRequests({ edges }: Graph, entry: string): string[] {
  const requests: string[] = [];
  const leadsBack = new Set([entry]);
  for (const file of leadsBack) {
    for (const { importer, request, found } of edges) {
      if (!found?.files.includes(file)) continue;
      leadsBack.add(importer);
      if (importer === entry) requests.push(request);
    }
  }
  return requests;
}

function withoutLoads(text: string, syntax: Syntax, requests: string[]): string {
  const isIndented = syntax === 'indented';
  const kept = splitStatements(text, isIndented).map(({ start, end, code }) => {
    const { loads } = outlineOf(code, syntax);
    const others = loads.filter(({ request }) => !requests.includes(request));
    if (others.length === loads.length) return text.slice(start, end);
    // One `@import` can name several files, and the others are still wanted.
    if (others.length === 0 || !code.startsWith('@import')) return '\n';
    const names = others.map(({ request }) => `"${request}"`).join(', ');
    return isIndented ? `@import ${names}\n` : `\n@import ${names};`;
  });
  return kept.join('');
}

/** Also takes out of `additionalData` any rule that would make this entry load itself. */
export async function traceImports(job: Job, syntax: Syntax, search: Search): Promise<Graph> {
  const trace = (): Promise<Graph> => job.resolver.untilAnswered(() => walk(job, syntax, search));
  const graph = await trace();
  const hasAddedText = job.entry.text !== job.entry.content;
  const looping = hasAddedText ? loopingRequests(graph, job.entry.file) : [];
  if (looping.length === 0) return graph;
  job.entry = job.entry.withAdded((added) => withoutLoads(added, syntax, looping));
  return trace();
}

/** True if some file may call `meta.load()` or `meta.load-css()`, whose argument is known only to Sass. */
export function loadsAtRunTime({ sheets }: Graph): boolean {
  return [...sheets.values()].some(({ mayLoadByValue }) => mayLoadByValue);
}

/** True if the graph shows everything that Sass will load in the ways that the loader knows. */
export function isComplete(graph: Graph): boolean {
  return graph.edges.every(({ found }) => found) && !loadsAtRunTime(graph);
}
