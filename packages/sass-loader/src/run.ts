import type { CompileResult, StringOptions } from 'sass';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { rootOf } from '@x/loader-kit/host/context';
import type { SourceMap } from '@x/loader-kit/common/source-maps';
import { runSass } from './compiler';
import { isComplete } from './graph';
import type { Importers } from './importers';
import { collectInto, type Message } from './messages';
import { callsUserCode, hasOwnImporters } from './settings';
import type { Task } from './task';
import { fileOf } from './urls';

/** Which files the loader hands to Sass. Sass reads the rest for itself, which saves two messages between processes for each. */
export type Serving = 'none' | 'own' | 'all';

export interface Run {
  text: string;
  url: URL;
  importers: Importers;
  serving: Serving;
  withMap: boolean;
  messages: Message[];
  overrides?: StringOptions<'async'>;
}

function importersFor({ sass, job, settings, graph }: Task, { importers, serving }: Run): object[] {
  const isKnown = isComplete(graph) && !hasOwnImporters(settings);
  if (serving === 'none' && isKnown && graph.edges.every(({ found }) => found?.via !== 'webpack'))
    return [];
  const forPackageUrls =
    isKnown || !sass.NodePackageImporter ? [] : [new sass.NodePackageImporter(rootOf(job.loader))];
  return [
    ...settings.importers,
    serving === 'all' ? importers.serving() : importers.locating(),
    ...forPackageUrls,
  ];
}

/** One call of Sass, with the settings of `task`. */
export async function run(
  task: Task,
  call: Run,
): Promise<Compiled & Pick<CompileResult, 'loadedUrls'>> {
  const { sass, job, settings } = task;
  const options = {
    logger: collectInto(call.messages),
    ...(call.serving !== 'none' && { importer: call.importers.forOwnFiles() }),
    ...settings,
    url: call.url,
    importers: importersFor(task, call),
    // It would put a byte-order mark before compressed output.
    charset: false,
    sourceMap: call.withMap,
    sourceMapIncludeSources: hasOwnImporters(settings),
    ...call.overrides,
  } as StringOptions<'async'>;
  const { css, sourceMap, loadedUrls } = await runSass(
    sass,
    job.loader,
    call.text,
    options,
    callsUserCode(settings),
  );
  const map =
    sourceMap &&
    ({
      ...sourceMap,
      sources: sourceMap.sources.map((source) => fileOf(source) ?? source),
    } as unknown as SourceMap);
  return { css, map: map && call.importers.padding.removeFrom(map), loadedUrls };
}

/** Declares the encoding where Sass would, except by a byte-order mark: that breaks a rule once sheets are joined. */
export function withCharset({ settings }: Task, { css, map }: Compiled): Compiled {
  if (settings.charset === false || settings.style === 'compressed' || !/[\u0080-\uffff]/.test(css))
    return { css, map };
  return { css: `@charset "UTF-8";\n${css}`, map: map && { ...map, mappings: `;${map.mappings}` } };
}
