import { deliver } from '@x/loader-kit/compilers/job';
import { standIns } from '@x/loader-kit/majors/stand-ins';
import { optionsReader } from '@x/loader-kit/common/options';
import type { Schema } from '@x/loader-kit/common/schema';
import type { IncomingMap } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import { compileEntry } from './compile/entry';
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

function createLoader(behaviour: Behaviour): LessLoader {
  const readOptions = optionsReader<Options>(behaviour.schema, retiredOptions);
  function loader(this: Loader, input: Buffer | string, incomingMap?: IncomingMap): void {
    deliver(this, async () => compileEntry(this, input, incomingMap, readOptions(this), behaviour));
  }
  return Object.assign(loader, { raw, schema: behaviour.schema } as const);
}

/** A loader with the options, defaults and lookups of one major of less-loader, from 8 to 13. */
export const standInFor: (major: number) => LessLoader = standIns(
  'less-loader',
  majors,
  createLoader,
);

const ownLoader = createLoader(ownBehaviour);

export default function lessLoader(
  this: Loader,
  input: Buffer | string,
  incomingMap?: IncomingMap,
): void {
  ownLoader.call(this, input, incomingMap);
}
