import type { Compiler, Request } from '@x/loader-kit/compilers/compiler';
import { withFinalSemicolon, type Piece } from '@x/loader-kit/compilers/entry';
import { startJob, type Compiled } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { loadCompiler, type CompilerKind } from '@x/loader-kit/compilers/modules';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import { majors, ownBehaviour, type Behaviour } from '../majors/table';
import type { Options } from '../options';
import type { Implementation } from '../run/less-api';
import { render, renderMap } from './render';
import type { Task } from '../run/run';

const lessKind: CompilerKind = {
  owner: '@x/less-loader',
  packages: ['less'],
  isCompiler: (value) => typeof value.render === 'function',
};

function prepend(prefix: string, content: string): Piece[] {
  return [`${withFinalSemicolon(prefix)}\n`, { start: 0, end: content.length }];
}

/** The loader's steps for one file: read it, call Less, correct the urls and the map. */
async function compileEntry({
  loader,
  input,
  incomingMap,
  options,
  behaviour,
}: Request<Options, Behaviour>): Promise<Compiled> {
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

export const lessCompiler: Compiler<Options, Behaviour> = {
  name: 'Less',
  packageName: 'less',
  isExtensible: true,
  settingsName: 'lessOptions',
  scriptSettings: ['javascriptEnabled'],
  behaviours: [ownBehaviour, ...Object.values(majors)],
  kindFor: () => lessKind,
  compile: compileEntry,
};
