import type { Piece } from '@x/loader-kit/compilers/entry';
import type { Compiler, Request } from '@x/loader-kit/compilers/compiler';
import { startJob, type Compiled } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { loadCompiler, type CompilerKind } from '@x/loader-kit/compilers/modules';
import { settingsFor } from '@x/loader-kit/compilers/options';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import type { Loader } from '@x/loader-kit/host/context';
import { majors, ownBehaviour, type Behaviour } from '../majors/table';
import type { Options } from '../options';
import { loadPlugins } from './plugins';
import { render, renderMap } from './render';
import type { Task } from '../run/run';
import { copyOfSettings, withOwnMap } from './settings';
import type { Implementation, Stylus } from '../run/stylus-api';

const stylusKind: CompilerKind = {
  owner: '@x/stylus-loader',
  packages: ['stylus'],
  isCompiler: (value) => typeof value === 'function',
};

function prepend(prefix: string, content: string): Piece[] {
  // After one line indented with tabs, Stylus no longer counts spaces as indentation.
  const usesSpaces = /^ +\S/m.test(content);
  const fitted = usesSpaces ? prefix.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length)) : prefix;
  return [`${fitted}\n`, { start: 0, end: content.length }];
}

/** An implementation may be a function around Stylus. Its classes are then those installed. */
async function loadStylus(
  loader: Loader,
  options: Options,
): Promise<Pick<Task, 'implementation' | 'stylus'>> {
  const load = (option: Options['implementation']) =>
    loadCompiler<Implementation & Stylus>(loader, stylusKind, option);
  const implementation = await load(options.implementation);
  const parts = ['Evaluator', 'Compiler', 'Parser', 'nodes', 'utils', 'resolver'] as const;
  const isComplete = parts.every((part) => implementation[part]);
  return { implementation, stylus: isComplete ? implementation : await load(undefined) };
}

/** The loader's steps for one file: read it, call Stylus, correct the urls and the map. */
async function compileEntry({
  loader,
  input,
  incomingMap,
  options,
  behaviour,
}: Request<Options, Behaviour>): Promise<Compiled> {
  const compiler = await loadStylus(loader, options);
  const settings = copyOfSettings(
    await settingsFor(loader, 'stylusOptions', options.stylusOptions),
  );
  for (const key of behaviour.ignoredSettings) delete settings[key];
  const job = await startJob(loader, input, incomingMap, options, { extension: 'styl', prepend });
  const plugins = await loadPlugins(job, settings, behaviour);
  const task: Task = { ...compiler, job, behaviour, settings, plugins };

  const compiled = await render(task);
  const isPrefixed = settings.resolveURL !== false;
  const leavesUrls = !isPrefixed && job.urlsFrom !== 'partial';
  const rebased = leavesUrls
    ? compiled
    : await rebaseUrls(job, compiled, { isPrefixed, makeMap: () => renderMap(task) });
  return withOwnMap(task, withUserMap(job, rebased));
}

export const stylusCompiler: Compiler<Options, Behaviour> = {
  name: 'Stylus',
  packageName: 'stylus',
  isExtensible: true,
  settingsName: 'stylusOptions',
  scriptSettings: ['use'],
  behaviours: [ownBehaviour, ...Object.values(majors)],
  kindFor: () => stylusKind,
  compile: compileEntry,
};
