import { isComplete, type Graph } from './graph';
import { callsUserCode } from './settings';
import type { Task } from './task';

// These look at comments and strings too: a false alarm costs only time.
const changesModules = /\bwith\s*(?:\(|\/[/*])|!\s*global|\.\$[^\s:,;()]+\s*:|@extend/;
const usesWithoutNamespace = /\bas\s*\*/;
const assignment = /(?:^|[;{}/])\s*\$([^\s:,;()]+)\s*:/gm;

function filesLoaded({ edges }: Graph, byImport: boolean): Set<string> {
  return new Set(
    edges.flatMap(({ fromImport, found }) => (fromImport === byImport ? (found?.files ?? []) : [])),
  );
}

/** The files that are loaded with `@use` or `@forward`. Sass evaluates each once a run, whoever loads it. */
export function modulesOf(graph: Graph): Set<string> {
  return filesLoaded(graph, false);
}

function assignedIn(text: string): string[] {
  return [...text.matchAll(assignment)].map(([, name]) => name.replaceAll('_', '-'));
}

/** After `@use … as *`, a plain assignment to one of that module's variables changes the module. */
function assignsToAnother(texts: string[]): boolean {
  if (!texts.some((text) => usesWithoutNamespace.test(text))) return false;
  const names = texts.map((text) => new Set(assignedIn(text)));
  const isElsewhere = (name: string, own: number): boolean =>
    names.some((other, index) => index !== own && other.has(name));
  return texts.some(
    (text, own) =>
      usesWithoutNamespace.test(text) && [...names[own]].some((name) => isElsewhere(name, own)),
  );
}

/** An entry that can be in a run of Sass with others, and neither affect nor notice them. */
export interface Member extends Task {
  /** It might change its modules, so it needs its own copies of them. */
  copiesModules: boolean;
}

/** What an entry loads with `@import` is evaluated in its own scope. Only modules could carry something from one entry to the next. */
export function asMember(task: Task): Member | undefined {
  const { job, graph, settings } = task;
  const { edges } = graph;
  const sheets = [...graph.sheets.values()];
  if (
    callsUserCode(settings) ||
    settings.logger ||
    !isComplete(graph) ||
    sheets.some(({ hasCssImport }) => hasCssImport)
  )
    return undefined;
  if (edges.some(({ found }) => found?.files.includes(job.entry.file))) return undefined;
  if (modulesOf(graph).size === 0) return { ...task, copiesModules: false };

  // An imported file is the same for all entries, so it could not tell whose copy of a module to load. Nor could a glob.
  const imported = filesLoaded(graph, true);
  if (
    edges.some(
      ({ importer, fromImport, found }) =>
        !fromImport && (imported.has(importer) || found?.via === 'glob'),
    )
  )
    return undefined;
  const texts = sheets.map(({ text }) => text);
  return {
    ...task,
    copiesModules:
      imported.size > 0 ||
      texts.some((text) => changesModules.test(text)) ||
      assignsToAnother(texts),
  };
}
