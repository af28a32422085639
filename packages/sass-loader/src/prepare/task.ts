import type { Request } from '@x/loader-kit/compilers/compiler';
import { startJob, type Job } from '@x/loader-kit/compilers/job';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { startProcessEarly } from '../compile/compiler-process';
import type { Behaviour } from '../majors/table';
import type { Options } from '../options';
import type { Search } from '../resolve/find-import';
import { traceImports, type Graph } from '../resolve/import-graph';
import { prependFor } from './additional-data';
import { chooseApi, type Method } from './choose-api';
import { isEmbedded, loadSass, type Sass } from './implementation';
import { completeSettings, isPackageImporter, type Settings } from './settings';

/** An entry that is ready for Sass. */
export interface Task {
  job: Job;
  sass: Sass;
  method: Method;
  settings: Settings;
  search: Search;
  graph: Graph;
  dependencies: Behaviour['dependencies'];
  /** False sends warnings to webpack's log instead of its stats. */
  emitsWarnings: boolean;
}

export async function prepareTask({
  loader,
  input,
  incomingMap,
  options,
  behaviour,
}: Request<Options, Behaviour>): Promise<Task> {
  const sass = await loadSass(loader, options.implementation, behaviour.implementations);
  const given = await settingsFor(loader, 'sassOptions', options.sassOptions);
  const choice = chooseApi(sass, options.api, given, behaviour);
  const settings = completeSettings(loader, given, choice, behaviour);
  if (choice.method === 'stock' && isEmbedded(sass)) startProcessEarly(sass, loader);
  const job = await startJob(loader, input, incomingMap, options, {
    extension: settings.syntax === 'indented' ? 'sass' : 'scss',
    prepend: prependFor[settings.syntax] ?? prependFor.scss,
  });
  const search: Search = {
    loadPaths: settings.loadPaths,
    precedence: choice.hasLegacyOptions ? 'loadPaths' : behaviour.precedence,
    lookup: behaviour.lookup,
    hasPackageImporter: settings.importers.some((importer) => isPackageImporter(sass, importer)),
  };
  return {
    job,
    sass,
    method: choice.method,
    settings,
    search,
    graph: await traceImports(job, settings.syntax, search),
    dependencies: behaviour.dependencies,
    emitsWarnings: options.warnRuleAsWarning ?? behaviour.warnRuleAsWarning,
  };
}
