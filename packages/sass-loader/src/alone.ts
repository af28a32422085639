import { pathToFileURL } from 'node:url';
import type { Compiled } from '@x/loader-kit/compilers/job';
import type { Graph } from './graph';
import { Importers } from './importers';
import { isInPackage } from './imports';
import { describeError, isSassError, report, type Message } from './messages';
import type { Padding } from './padding';
import { run, withCharset, type Serving } from './run';
import { hasOwnImporters } from './settings';
import type { Task } from './task';
import { fileOf } from './urls';

export function needsServing({ needsDecoding, edges }: Graph): boolean {
  return needsDecoding || edges.some(({ found }) => found?.via === 'glob');
}

function leastServing({ graph, settings }: Task, padding: Padding): Serving {
  if (needsServing(graph)) return 'all';
  // Sass would take the user's partials behind an alias for dependencies, and silence them.
  const hidesOwn =
    settings.quietDeps &&
    graph.edges.some(
      ({ found }) => found && found.via !== 'relative' && !isInPackage(found.files[0]),
    );
  return hidesOwn || padding.isNeeded ? 'own' : 'none';
}

/** Compiles one entry in a run of its own. */
export async function compileAlone(
  task: Task,
  withMap: boolean,
  servesAll = false,
): Promise<Compiled> {
  const { job, graph, settings } = task;
  const { entry, files, resolver } = job;
  const importers = new Importers([task], withMap);
  const { padding } = importers;
  const serving = servesAll ? 'all' : leastServing(task, padding);
  const text = padding.add(entry.file, entry.text);
  let messages: Message[] = [];
  try {
    const result = await resolver.untilAnswered(() =>
      run(task, {
        text,
        url: pathToFileURL(entry.file),
        importers,
        serving,
        withMap,
        messages: (messages = []),
      }),
    );
    const unforeseen = result.loadedUrls
      .flatMap((url) => fileOf(url) ?? [])
      .filter((file) => !graph.sheets.has(file) && files.isFile(file));
    const misread = unforeseen.filter((file) => !files.read(file).isPlain);
    if (misread.length === 0 || serving === 'all') {
      report(task, messages, padding);
      return withCharset(task, result);
    }
  } catch (error) {
    if (importers.failure || !isSassError(error)) throw importers.failure ?? error;
    const mayHaveLoadedMore =
      hasOwnImporters(settings) || [...graph.sheets.values()].some(({ loadsMore }) => loadsMore);
    if (serving === 'all' || !mayHaveLoadedMore) {
      report(task, messages, padding);
      throw describeError(task, error, padding);
    }
  }
  // Sass read files that the graph did not show. Serving them decodes them, and watches them whatever the outcome.
  return compileAlone(task, withMap, true);
}
