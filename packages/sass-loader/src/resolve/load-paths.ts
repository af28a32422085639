// Each question that `sass-embedded` asks an importer waits for the main thread, which may be busy
// with scripts for seconds. Sass needs to ask nothing if load paths lead it to the very files that
// webpack has found, as they do for `@use "bootstrap/scss/grid"`.
import path from 'node:path';
import { ancestors } from '@x/loader-kit/common/paths';
import type { Task } from '../prepare/task';
import { findInPackage, findOnDisk } from './candidates';
import { decodeRequest } from './file-urls';
import type { Edge } from './import-graph';

function packagesFolderOf({ found }: Edge): string | undefined {
  const folders = ancestors(path.dirname(found!.files[0]));
  return folders.find((folder) => path.basename(folder) === 'node_modules');
}

function whatSassFinds(task: Task, added: string[], edge: Edge): string[] | undefined {
  const { job, settings } = task;
  const request = decodeRequest(edge.request);
  for (const folder of [...settings.loadPaths, ...added]) {
    const base = path.resolve(folder, request);
    const files = added.includes(folder)
      ? findInPackage(job.loader, base, edge.fromImport)
      : findOnDisk(job.files, base, edge.fromImport);
    if (files) return files;
  }
  return undefined;
}

/** For a complete graph: load paths with which Sass finds each file by itself, if there are such. */
export function sufficientLoadPaths(task: Task): string[] | undefined {
  const { graph, method, settings } = task;
  if (graph.edges.some(({ found }) => found!.needsRedirect)) return undefined;
  const throughWebpack = graph.edges.filter(({ found }) => found!.via === 'webpack');
  if (throughWebpack.length === 0) return settings.loadPaths;
  // With this module, a file can load by a computed name, which a new load path might answer wrongly.
  const usesMeta = [...graph.sheets.values()].some(({ text }) => text.includes('sass:meta'));
  if (usesMeta || method !== 'stock') return undefined;
  const added = [...new Set(throughWebpack.flatMap((edge) => packagesFolderOf(edge) ?? []))];
  const leadsToSameFile = (edge: Edge): boolean =>
    String(whatSassFinds(task, added, edge)) === String(edge.found!.files);
  return throughWebpack.every(leadsToSameFile) ? [...settings.loadPaths, ...added] : undefined;
}
