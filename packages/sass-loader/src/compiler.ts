import type { Compiler, Request } from '@x/loader-kit/compilers/compiler';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import { withCharset } from './compile/charset';
import { mapOfEntry } from './compile/compile-entry';
import { majors, ownBehaviour, type Behaviour } from './majors/table';
import type { Options } from './options';
import { sassKind } from './prepare/implementation';
import { prepareTask } from './prepare/task';
import { compileWithOthers } from './shared-runs/queue';

/** The loader's steps for one file: find its imports, call Sass, correct the urls and the map. */
async function compile(request: Request<Options, Behaviour>): Promise<Compiled> {
  const task = await prepareTask(request);
  const { job } = task;
  const compiled = await compileWithOthers(task);
  const makeMap = () => mapOfEntry(task);
  const rebased = await rebaseUrls(job, compiled, { isPrefixed: false, makeMap });
  return withUserMap(job, withCharset(task, rebased));
}

export const sassCompiler: Compiler<Options, Behaviour> = {
  name: 'Sass',
  packageName: 'sass',
  separatePackageName: 'sass-embedded',
  isExtensible: false,
  settingsName: 'sassOptions',
  scriptSettings: [],
  behaviours: [ownBehaviour, ...Object.values(majors)],
  kindFor: ({ implementations }) => sassKind(implementations),
  compile,
};
