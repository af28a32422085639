import { deliver } from '@x/loader-kit/compilers/job';
import { compileWhereBest } from '@x/loader-kit/compilers/placement';
import { standIns } from '@x/loader-kit/majors/stand-ins';
import { optionsReader } from '@x/loader-kit/common/options';
import type { Schema } from '@x/loader-kit/common/schema';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import { lessCompiler } from './compile/entry';
import { majors, ownBehaviour, type Behaviour } from './majors/table';
import { retiredOptions, schema, type LessOptions, type Options } from './options';

export { schema };
export type { LessOptions, Options, Options as LessLoaderOptions };
export const raw = true;

export interface LessLoader {
  (this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void;
  raw: true;
  schema: Schema;
}

function createLoader(behaviour: Behaviour, defaultLess?: string): LessLoader {
  const readOptions = optionsReader<Options>(behaviour.schema, retiredOptions);
  function optionsOf(context: Loader): Options {
    const given = readOptions(context);
    const options = behaviour.translate?.(given) ?? given;
    return { ...options, implementation: options.implementation ?? defaultLess };
  }
  function loader(this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void {
    deliver(this, async () => {
      const options = optionsOf(this);
      return compileWhereBest(lessCompiler, {
        loader: this,
        input,
        incomingMap,
        options,
        behaviour,
      });
    });
  }
  return Object.assign(loader, { raw, schema: behaviour.schema } as const);
}

const standInWithProjectLess = standIns('less-loader', majors, createLoader);

/**
 * A loader with the options, defaults and lookups of one major of less-loader, from 6 to 13.
 * `defaultLess` is the path of a Less to use in place of the project's: version 6 brings its own.
 */
export function standInFor(major: number, defaultLess?: string): LessLoader {
  if (defaultLess && majors[major]) return createLoader(majors[major], defaultLess);
  return standInWithProjectLess(major);
}

const ownLoader = createLoader(ownBehaviour);

export default function lessLoader(
  this: Loader,
  input: Buffer | string,
  incomingMap?: IncomingMap,
): void {
  ownLoader.call(this, input, incomingMap);
}
