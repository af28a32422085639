import { withFinalSemicolon, type Piece } from '@x/loader-kit/compilers/entry';
import { startJob, type Compiled } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { loadCompiler, type CompilerKind } from '@x/loader-kit/compilers/modules';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import type { Behaviour } from '../majors/table';
import type { Options } from '../options';
import type { Implementation } from './less-api';
import { render, renderMap } from './render';
import type { Task } from './run';

const lessKind: CompilerKind = {
  owner: '@x/less-loader',
  packages: ['less'],
  isCompiler: (value) => typeof value.render === 'function',
};

function prepend(prefix: string, content: string): Piece[] {
  return [`${withFinalSemicolon(prefix)}\n`, { start: 0, end: content.length }];
}

/** The loader's steps for one file: read it, call Less, correct the urls and the map. */
export async function compileEntry(
  loader: Loader,
  input: Buffer | string,
  incomingMap: IncomingMap,
  options: Options,
  behaviour: Behaviour,
): Promise<Compiled> {
  const implementation = await loadCompiler<Implementation>(
    loader,
    lessKind,
    options.implementation,
  );
  const given = await settingsFor(loader, 'lessOptions', options.lessOptions);
  const job = await startJob(loader, input, incomingMap, options, { extension: 'less', prepend });
  const task: Task = {
    implementation,
    job,
    behaviour,
    settings: { ...behaviour.lessDefaults, ...given },
    skipsLessSearch: options.webpackImporter === 'only',
    logsAsProblems: options.lessLogAsWarnOrErr ?? behaviour.defaults.lessLogAsWarnOrErr ?? false,
  };

  const compiled = await render(task);
  const isPrefixed = given.relativeUrls !== false;
  const leavesUrls = !isPrefixed && job.urlsFrom !== 'partial';
  if (leavesUrls) return withUserMap(job, compiled);
  const rebased = await rebaseUrls(job, compiled, { isPrefixed, makeMap: () => renderMap(task) });
  return withUserMap(job, rebased);
}
