import { optionsReader } from '@x/loader-kit/common/options';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import { deliver } from '@x/loader-kit/compilers/job';
import { compileWhereBest } from '@x/loader-kit/compilers/placement';
import { standIns } from '@x/loader-kit/majors/stand-ins';
import type { Loader } from '@x/loader-kit/host/context';
import { sassCompiler } from './compiler';
import { majors, ownBehaviour, type Behaviour } from './majors/table';
import { schema, schemaWithApis, type Options, type SassOptions } from './options';

export { schema };
export type { Options, Options as SassLoaderOptions, SassOptions };
export const raw = true;

type LoaderFunction = (this: Loader, input: Buffer | string, incomingMap?: IncomingMap) => void;
type LoaderModule = LoaderFunction & { raw: true; schema: typeof schema };

const retiredOptions = { prependData: 'Use "additionalData".' };

function createLoader(behaviour: Behaviour): LoaderModule {
  const ownSchema = schemaWithApis(behaviour.apis);
  const readOptions = optionsReader<Options>(ownSchema, retiredOptions);
  function sassLoader(this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void {
    deliver(this, async () => {
      const options = readOptions(this);
      return compileWhereBest(sassCompiler, {
        loader: this,
        input,
        incomingMap,
        options,
        behaviour,
      });
    });
  }
  return Object.assign(sassLoader, { raw, schema: ownSchema } as const);
}

const ownLoader: LoaderFunction = createLoader(ownBehaviour);
export default ownLoader;

/** The loader for a project that was written for this major of `sass-loader`. */
export const standInFor = standIns('sass-loader', majors, createLoader);
