// `quietDeps` silences what Sass takes for a dependency: any file that the entry's own importer
// did not find, and all that such a file loads. The loader steers this by which importer answers.
import type { Task } from '../prepare/task';
import type { Found } from './find-import';
import type { Edge } from './import-graph';
import { isInPackage } from './through-webpack';

export function isDependency({ job, dependencies }: Task, { files, via }: Found): boolean {
  if (dependencies === 'not-relative') return via !== 'relative' && via !== 'glob';
  return files.some(isInPackage) && !isInPackage(job.entry.file);
}

export function leadsToDependency(task: Task, { request, found }: Edge): boolean {
  // Sass never hands a `pkg:` request to the entry's importer.
  return request.startsWith('pkg:') || (found !== undefined && isDependency(task, found));
}

/** True if Sass, reading files for itself, would silence too much or too little. */
export function sassMisjudgesDependencies(task: Task): boolean {
  function isMisjudged(edge: Edge): boolean {
    if (!edge.found) return false;
    if (edge.found.via !== 'relative') return !leadsToDependency(task, edge);
    // A package's file passes its silence on to its neighbours.
    return leadsToDependency(task, edge) && !isInPackage(edge.importer);
  }
  return Boolean(task.settings.quietDeps) && task.graph.edges.some(isMisjudged);
}
