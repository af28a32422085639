import { isComplete, type Graph } from './graph';
import { callsUserCode } from './settings';
import type { Task } from './task';

// These look at comments and strings too: a false alarm costs only time.
const changesModules = /\bwith\s*(?:\(|\/[/*])|!\s*global|\.\$[^\s:,;()]+\s*:|@extend/;
const usesWithoutNamespace = /\bas\s*\*/;
const assignment = /(?:^|[;{}/])\s*\$([^\s:,;()]+)\s*:/gm;

/** The files that are loaded with `@use` or `@forward`. Sass evaluates each once a run, whoever loads it. */
export function modulesOf({ edges }: Graph): Set<string> {
  return new Set(edges.flatMap(({ fromImport, found }) => (fromImport ? [] : (found?.files ?? []))));
}

function assignedIn(text: string): string[] {
  return [...text.matchAll(assignment)].map(([, name]) => name.replaceAll('_', '-'));
}

/** After `@use … as *`, a plain assignment to one of that module's variables changes the module. */
function assignsToAnother(texts: string[]): boolean {
  if (!texts.some((text) => usesWithoutNamespace.test(text))) return false;
  const names = texts.map((text) => new Set(assignedIn(text)));
  const isElsewhere = (name: string, own: number): boolean => names.some((other, index) => index !== own && other.has(name));
  return texts.some((text, own) => usesWithoutNamespace.test(text) && [...names[own]].some((name) => isElsewhere(name, own)));
}

/**
 * True if the entry can neither affect nor notice others in the same run of Sass.
 * What it loads with `@import` is evaluated in its own scope. Modules are shared, so it must leave them as they are.
 */
export function isIndependent({ job, graph, settings }: Task): boolean {
  const sheets = [...graph.sheets.values()];
  if (callsUserCode(settings) || settings.logger || !isComplete(graph) || sheets.some(({ hasCssImport }) => hasCssImport)) return false;
  if (graph.edges.some(({ found }) => found?.files.includes(job.entry.file))) return false;
  if (modulesOf(graph).size === 0) return true;
  if (graph.edges.some(({ fromImport, found }) => fromImport || found?.via === 'glob')) return false;
  const texts = sheets.map(({ text }) => text);
  return !texts.some((text) => changesModules.test(text)) && !assignsToAnother(texts);
}
