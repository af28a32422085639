import { optionsReader } from '@x/loader-kit/common/options';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { deliver, type Compiled } from '@x/loader-kit/compilers/job';
import { standIns } from '@x/loader-kit/majors/stand-ins';
import { withUserMap } from '@x/loader-kit/compilers/maps';
import { rebaseUrls } from '@x/loader-kit/compilers/urls';
import type { Loader } from '@x/loader-kit/host/context';
import { withCharset } from './compile/charset';
import { compileEntry, mapOfEntry } from './compile/compile-entry';
import { majors, ownBehaviour, type Behaviour } from './majors/table';
import { schema, schemaWithApis, type Options, type SassOptions } from './options';
import { prepareTask, type Task } from './prepare/task';
import { compileInSharedRun } from './shared-runs/queue';

export { schema };
export type { Options, Options as SassLoaderOptions, SassOptions };
export const raw = true;

type LoaderFunction = (this: Loader, input: Buffer | string, incomingMap?: IncomingMap) => void;
type LoaderModule = LoaderFunction & { raw: true; schema: typeof schema };

const retiredOptions = { prependData: 'Use "additionalData".' };

async function cssOf(task: Task): Promise<Compiled> {
  const { job } = task;
  const compiled = (await compileInSharedRun(task)) ?? (await compileEntry(task));
  const makeMap = () => mapOfEntry(task);
  const rebased = await rebaseUrls(job, compiled, { isPrefixed: false, makeMap });
  return withUserMap(job, withCharset(task, rebased));
}

function createLoader(behaviour: Behaviour): LoaderModule {
  const ownSchema = schemaWithApis(behaviour.apis);
  const readOptions = optionsReader<Options>(ownSchema, retiredOptions);
  function sassLoader(this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void {
    deliver(this, async () => {
      const options = readOptions(this);
      return cssOf(await prepareTask(this, input, incomingMap, options, behaviour));
    });
  }
  return Object.assign(sassLoader, { raw, schema: ownSchema } as const);
}

const ownLoader: LoaderFunction = createLoader(ownBehaviour);
export default ownLoader;

/** The loader for a project that was written for this major of `sass-loader`. */
export const standInFor = standIns('sass-loader', majors, createLoader);
