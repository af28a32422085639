import { deliver } from '@x/loader-kit/compilers/job';
import { compileWhereBest } from '@x/loader-kit/compilers/placement';
import { standIns } from '@x/loader-kit/majors/stand-ins';
import { optionsReader } from '@x/loader-kit/common/options';
import type { Schema } from '@x/loader-kit/common/schema';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import { stylusCompiler } from './compile/entry';
import { majors, ownBehaviour, type Behaviour } from './majors/table';
import { schema, type Options, type StylusOptions } from './options';

export { schema };
export type { Options, Options as StylusLoaderOptions, StylusOptions };
export const raw = true;

export interface StylusLoader {
  (this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void;
  raw: true;
  schema: Schema;
}

function createLoader(behaviour: Behaviour): StylusLoader {
  const readOptions = optionsReader<Options>(behaviour.schema);
  function optionsOf(context: Loader): Options {
    const given = readOptions(context);
    return behaviour.translate?.(given, context) ?? given;
  }
  function loader(this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void {
    deliver(this, async () => {
      const options = optionsOf(this);
      return compileWhereBest(stylusCompiler, {
        loader: this,
        input,
        incomingMap,
        options,
        behaviour,
      });
    });
  }
  return Object.assign(loader, { raw, schema: behaviour.schema } as const, behaviour.moreExports);
}

/** A loader with the options, defaults and lookups of one major of stylus-loader, from 3 to 9. */
export const standInFor: (major: number) => StylusLoader = standIns(
  'stylus-loader',
  majors,
  createLoader,
);

const ownLoader = createLoader(ownBehaviour);

export default function stylusLoader(
  this: Loader,
  input: Buffer | string,
  incomingMap?: IncomingMap,
): void {
  ownLoader.call(this, input, incomingMap);
}
