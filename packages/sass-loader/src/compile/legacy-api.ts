import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LegacyException, LegacyImporterResult, LegacyOptions, LegacyResult } from 'sass';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { listOf } from '@x/loader-kit/compilers/options';
import { rootOf } from '@x/loader-kit/host/context';
import type { Task } from '../prepare/task';
import { fileOf } from '../resolve/file-urls';
import { findImport } from '../resolve/find-import';
import { ambiguityMessage, globRules } from '../resolve/importers';
import { withoutByteOrderMark } from './charset';
import { asError, describeError, type SassError } from './errors';
import { LineOffsets } from './line-offsets';
import { collectInto, report } from './messages';
import type { Message } from './places';

type LegacyImporter = (
  this: { fromImport?: boolean },
  request: string,
  previous: string,
  done: (result: LegacyImporterResult) => void,
) => unknown;

async function answer(
  { job, graph, search }: Task,
  request: string,
  previous: string,
  knownFromImport: boolean | undefined,
): Promise<LegacyImporterResult> {
  const importer = path.isAbsolute(previous) ? path.normalize(previous) : job.entry.file;
  // Before 1.33, Sass does not say which rule asks.
  const edge = graph.edges.find((each) => each.importer === importer && each.request === request);
  const fromImport = knownFromImport ?? edge?.fromImport ?? true;
  const found = await job.resolver.untilAnswered(() =>
    findImport(job, { request, fromImport }, importer, search),
  );
  if (!found) return null;
  if (found.via === 'glob') return { contents: globRules(found, fromImport) };
  return found.files.length > 1 ? new Error(ambiguityMessage(found)) : { file: found.files[0] };
}

function importersFor(task: Task): LegacyImporter[] {
  const { job, settings } = task;
  const users = listOf(settings.importer).filter((each) => typeof each === 'function');
  const withContext = (importer: LegacyImporter): LegacyImporter =>
    function (...values) {
      const context = { ...this, webpackLoaderContext: job.loader };
      return importer.apply(context, values);
    };
  const ours: LegacyImporter = function (request, previous, done) {
    answer(task, request, previous, this.fromImport).then(done, done);
  };
  const all = (users as LegacyImporter[]).map(withContext);
  return job.usesWebpack ? [...all, ours] : all;
}

function optionsFor(task: Task, withMap: boolean, messages: Message[]): object {
  const { job, settings } = task;
  const { loadPaths, style, syntax, importers: _modern, ...others } = settings;
  const mapOptions = {
    sourceMap: true,
    // Nothing is written there. The map's sources are relative to it.
    outFile: path.join(rootOf(job.loader), 'style.css.map'),
    sourceMapContents: true,
    omitSourceMapUrl: true,
    sourceMapEmbed: false,
  };
  return {
    logger: collectInto(messages),
    charset: true,
    ...others,
    ...(withMap && mapOptions),
    data: job.entry.text,
    file: job.entry.file,
    includePaths: loadPaths,
    outputStyle: style,
    indentedSyntax: syntax === 'indented',
    importer: importersFor(task),
  };
}

function render({ sass }: Task, options: object): Promise<LegacyResult> {
  return new Promise((resolve, reject) => {
    sass.render(options as LegacyOptions<'async'>, (error, result) => {
      if (error) reject(error);
      else resolve(result!);
    });
  });
}

function mapOf({ job }: Task, json: Buffer): SourceMap {
  const map = JSON.parse(json.toString()) as SourceMap;
  const pathOf = (source: string): string =>
    fileOf(source) ?? path.resolve(rootOf(job.loader), source);
  return { ...map, sources: map.sources.map(pathOf) };
}

/** The legacy API gives the cause, a drawing of the line and the stack as one text. */
function asSassError({ job }: Task, error: LegacyException): SassError {
  const { message, line = 1, column = 1, file = '' } = error;
  const [cause, ...rest] = message.split(/\n(?= *[╷┌,](?:\n|─|-))/);
  const drawing = rest.join('\n');
  const drawnLine = new RegExp(`^${line} +[│|] (.*)`, 'm').exec(drawing)?.[1] ?? '';
  const stack = drawing.split(/^ *[╵']\n/m).at(-1)!;
  return {
    sassMessage: cause.replace(/^Error: /, ''),
    sassStack: stack.replace(/^ +/gm, ''),
    span: {
      url: pathToFileURL(path.isAbsolute(file) ? file : job.entry.file),
      start: { line: line - 1, column: column - 1 },
      text: drawnLine.slice(column - 1),
    },
  };
}

export async function compileWithLegacyApi(task: Task, withMap: boolean): Promise<Compiled> {
  const { files, entry } = task.job;
  const offsets = new LineOffsets([task], withMap);
  const messages: Message[] = [];
  let result: LegacyResult;
  try {
    result = await render(task, optionsFor(task, withMap, messages));
  } catch (error) {
    report(task, messages, offsets);
    const failure = error as LegacyException;
    if (!failure?.line) throw asError(error);
    throw describeError(task, asSassError(task, failure), offsets);
  }

  // The user's importers may have led to files that the graph does not show. Reading watches them.
  const included = result.stats.includedFiles.filter((file) => path.isAbsolute(file));
  for (const file of included.map((each) => path.normalize(each)))
    if (file !== entry.file && files.isFile(file)) files.read(file);

  report(task, messages, offsets);
  const map = withMap && result.map ? mapOf(task, result.map) : undefined;
  return withoutByteOrderMark({ css: result.css.toString(), map });
}
