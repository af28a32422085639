import { pathToFileURL } from 'node:url';
import type { Compiled } from '@x/loader-kit/compilers/job';
import type { Graph } from './graph';
import { fileOf, Importers } from './importers';
import { isInPackage } from './imports';
import { describeError, isSassError, report, type Message } from './messages';
import { run, withCharset, type Serving } from './run';
import { hasOwnImporters } from './settings';
import type { Task } from './task';

export function needsServing({ needsDecoding, edges }: Graph): boolean {
  return needsDecoding || edges.some(({ found }) => found?.via === 'glob');
}

function leastServing({ graph, settings }: Task): Serving {
  if (needsServing(graph)) return 'all';
  // Sass would take the user's partials behind an alias for dependencies, and silence them.
  const hidesOwn = settings.quietDeps && graph.edges.some(({ found }) => found && found.via !== 'relative' && !isInPackage(found.files[0]));
  return hidesOwn ? 'own' : 'none';
}

/** Compiles one entry in a run of its own. */
export async function compileAlone(task: Task, withMap: boolean, serving = leastServing(task)): Promise<Compiled> {
  const { job, graph, settings } = task;
  const { entry, files, resolver } = job;
  const importers = new Importers([task]);
  let messages: Message[] = [];
  try {
    const result = await resolver.untilAnswered(() =>
      run(task, { text: entry.text, url: pathToFileURL(entry.file), importers, serving, withMap, messages: (messages = []) }),
    );
    const unforeseen = result.loadedUrls.flatMap((url) => fileOf(url) ?? []).filter((file) => !graph.sheets.has(file) && files.isFile(file));
    const misread = unforeseen.filter((file) => !files.read(file).isPlain);
    if (misread.length === 0 || serving === 'all') {
      report(task, messages);
      return withCharset(task, result);
    }
  } catch (error) {
    if (importers.failure || !isSassError(error)) throw importers.failure ?? error;
    const mayHaveLoadedMore = hasOwnImporters(settings) || [...graph.sheets.values()].some(({ loadsMore }) => loadsMore);
    if (serving === 'all' || !mayHaveLoadedMore) {
      report(task, messages);
      throw describeError(task, error);
    }
  }
  // Sass read files that the graph did not show. Serving them decodes them, and watches them whatever the outcome.
  return compileAlone(task, withMap, 'all');
}
