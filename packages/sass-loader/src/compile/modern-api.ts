import { pathToFileURL } from 'node:url';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { rootOf } from '@x/loader-kit/host/context';
import { hasOwnImporters } from '../prepare/settings';
import type { Task } from '../prepare/task';
import { sassMisjudgesDependencies } from '../resolve/dependencies';
import { isComplete, loadsAtRunTime, type Edge } from '../resolve/import-graph';
import { Importers, sassWouldConfuseRequests } from '../resolve/importers';
import { callSass, type ModernOptions } from './call-sass';
import { describeError, isSassError, asError } from './errors';
import { LineOffsets } from './line-offsets';
import { collectInto, report, type Message } from './messages';

/**
 * Which files the loader reads and hands to Sass: none, the user's own, or all. Sass reads the
 * rest for itself, which saves two messages between processes for each.
 */
type Serving = 'none' | 'own' | 'all';

/** True if Sass would go wrong before it asks any importer. */
function mustBeServed({ request, found }: Edge): boolean {
  const isRedirectedNeighbour = found?.via === 'relative' && found.needsRedirect;
  return isRedirectedNeighbour || found?.via === 'glob' || request.startsWith('#');
}

function leastServing(task: Task, offsets: LineOffsets): Serving {
  const { method, graph } = task;
  // A wrapper may take only importers that locate files, as Angular's does.
  if (method !== 'stock') return 'none';
  if (graph.needsDecoding || graph.edges.some(mustBeServed)) return 'all';
  if (sassWouldConfuseRequests(task)) return 'all';
  return offsets.isNeeded || sassMisjudgesDependencies(task) ? 'own' : 'none';
}

function importersFor(task: Task, importers: Importers, serving: Serving): object[] {
  const { sass, job, method, settings, graph } = task;
  const graphKnowsAll = isComplete(graph) && !hasOwnImporters(settings);
  const needsHelp = graph.edges.some(
    ({ found }) => found?.via === 'webpack' || found?.needsRedirect,
  );
  if (serving === 'none' && graphKnowsAll && !needsHelp) return [];
  if (method !== 'stock' && !job.usesWebpack) return settings.importers;

  const all = [...settings.importers];
  all.push(serving === 'all' ? importers.serving() : importers.locating());
  if (method === 'stock' && !graphKnowsAll && sass.NodePackageImporter)
    all.push(new sass.NodePackageImporter(rootOf(job.loader)));
  return all;
}

/** `servesAll` is for a second try, after Sass has read files that the graph does not show. */
export async function compileWithModernApi(
  task: Task,
  withMap: boolean,
  servesAll = false,
): Promise<Compiled> {
  const { job, method, graph, settings } = task;
  const { entry, files, resolver } = job;
  const offsets = new LineOffsets([task], withMap);
  const importers = new Importers(task, offsets);
  const serving = servesAll ? 'all' : leastServing(task, offsets);
  const canServeMore = method === 'stock' && serving !== 'all';
  let messages: Message[] = [];

  function run(): ReturnType<typeof callSass> {
    messages = [];
    const options = {
      logger: collectInto(messages),
      ...(serving !== 'none' && { importer: importers.forOwnFiles() }),
      ...settings,
      url: pathToFileURL(entry.file),
      importers: importersFor(task, importers, serving),
      sourceMap: withMap,
      sourceMapIncludeSources: withMap && hasOwnImporters(settings),
    };
    return callSass(task, offsets.add(entry.file, entry.text), options as ModernOptions);
  }

  try {
    const { css, map, loadedFiles } = await resolver.untilAnswered(run);
    const unforeseen = loadedFiles.filter((file) => !graph.sheets.has(file) && files.isFile(file));
    // Reading a file also watches it.
    const misread = unforeseen.filter((file) => !files.read(file).isPlain);
    if (misread.length === 0 || !canServeMore) {
      report(task, messages, offsets);
      return { css, map: map && offsets.removeFrom(map) };
    }
  } catch (error) {
    if (importers.failure) throw importers.failure;
    if (!isSassError(error)) throw asError(error);
    const mayHaveReadMore = hasOwnImporters(settings) || loadsAtRunTime(graph);
    if (!mayHaveReadMore || !canServeMore) {
      report(task, messages, offsets);
      throw describeError(task, error, offsets);
    }
  }
  // Served files are decoded, and are watched whether or not the run fails.
  return compileWithModernApi(task, withMap, true);
}
