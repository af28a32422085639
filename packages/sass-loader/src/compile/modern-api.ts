import { pathToFileURL } from 'node:url';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { rootOf } from '@x/loader-kit/host/context';
import { hasOwnImporters } from '../prepare/settings';
import type { Task } from '../prepare/task';
import { sassMisjudgesDependencies } from '../resolve/dependencies';
import { fileOf } from '../resolve/file-urls';
import { isComplete, loadsAtRunTime, type Edge } from '../resolve/import-graph';
import { Importers, sassWouldConfuseRequests } from '../resolve/importers';
import { sufficientLoadPaths } from '../resolve/load-paths';
import { callSass, type ModernOptions } from './call-sass';
import { asError, describeError, isNotFound, isSassError, type SassError } from './errors';
import { LineOffsets } from './line-offsets';
import { loggerFor, report } from './messages';
import type { Message } from './places';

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

/** The options with which Sass finds the entry's imports. */
function searchOptionsFor(
  task: Task,
  importers: Importers,
  serving: Serving,
  graphKnowsAll: boolean,
): { importers: object[]; loadPaths?: string[] } {
  const { sass, job, method, settings } = task;
  const loadPaths = serving === 'none' && graphKnowsAll && sufficientLoadPaths(task);
  if (loadPaths) return { importers: [], loadPaths };
  if (method !== 'stock' && !job.usesWebpack) return { importers: settings.importers };

  const all = [...settings.importers];
  all.push(serving === 'all' ? importers.serving() : importers.locating());
  if (method === 'stock' && !graphKnowsAll && sass.NodePackageImporter)
    all.push(new sass.NodePackageImporter(rootOf(job.loader)));
  return { importers: all };
}

/** True if Sass missed a file, or failed inside one, that the graph does not show. */
function leavesGraph({ graph }: Task, error: SassError): boolean {
  const file = fileOf(error.span?.url);
  return isNotFound(error) || (file !== undefined && !graph.sheets.has(file));
}

/**
 * The first try trusts the import graph, and lets Sass read what it can for itself. A second try
 * follows if Sass has loaded, or failed to find, a file that the graph does not show. So a way of
 * loading that the loader does not know still reaches webpack's resolver.
 */
export async function compileWithModernApi(
  task: Task,
  withMap: boolean,
  isSecondTry = false,
): Promise<Compiled> {
  const { job, method, graph, settings } = task;
  const { entry, files, resolver } = job;
  const offsets = new LineOffsets([task], withMap);
  const graphKnowsAll = !isSecondTry && isComplete(graph) && !hasOwnImporters(settings);
  const importers = new Importers(task, offsets);
  const serving = isSecondTry && method === 'stock' ? 'all' : leastServing(task, offsets);
  const canServeMore = method === 'stock' && serving !== 'all';
  let messages: Message[] = [];

  function run(): ReturnType<typeof callSass> {
    messages = [];
    const options = {
      ...(serving !== 'none' && { importer: importers.forOwnFiles() }),
      ...settings,
      logger: loggerFor(task, messages),
      url: pathToFileURL(entry.file),
      ...searchOptionsFor(task, importers, serving, graphKnowsAll),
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
    const isGraphWrong = graphKnowsAll && unforeseen.length > 0;
    if (!isGraphWrong && (misread.length === 0 || !canServeMore)) {
      report(task, messages, offsets);
      return { css, map: map && offsets.removeFrom(map) };
    }
  } catch (error) {
    if (importers.failure) throw importers.failure;
    if (!isSassError(error)) throw asError(error);
    const mayHaveReadMore = hasOwnImporters(settings) || loadsAtRunTime(graph);
    const isGraphWrong = graphKnowsAll && leavesGraph(task, error);
    if (!isGraphWrong && (!mayHaveReadMore || !canServeMore)) {
      report(task, messages, offsets);
      throw describeError(task, error, offsets);
    }
  }
  // Served files are decoded, and are watched whether or not the run fails.
  return compileWithModernApi(task, withMap, true);
}
