// A loader acts as a major version of the one that it replaces (its peer) by reading that major's
// options and translating them into the ones that its core takes.
import { optionsReader } from '../common/options';
import { remember } from '../common/remember';
import type { Schema } from '../common/schema';
import { standIns } from './stand-ins';
import type { Loader } from '../host/context';

export type Reader<Options> = (loader: Pick<Loader, 'query'> & Partial<Loader>) => Options;

export interface Major<Options> {
  /** What this major of the peer accepts. */
  schema: Schema;
  /** Gets options that fit `schema`. */
  translate(options: never): Options;
}

export interface MajorTable<Options> {
  peer: string;
  /** The major whose options our own name takes. */
  current: number;
  majors: Record<number, Major<Options>>;
}

/** Translates each options object once, so that the result can key a `WeakMap`. */
export function translator<Options>(major: Major<Options>): (options: object) => Options {
  const translated = new WeakMap<object, Options>();
  return (options) => remember(translated, options, () => major.translate(options as never));
}

/** Gives a loader's `standInFor`. `makeLoader` makes the loader module for one major. */
export function translatingStandIns<Options, Module>(
  { peer, majors }: MajorTable<Options>,
  makeLoader: (readOptions: Reader<Options>, schema: Schema) => Module,
): (major: number) => Module {
  return standIns(peer, majors, (major) => {
    const [number] = Object.entries(majors).find(([, row]) => row === major)!;
    const schema = { ...major.schema, title: `@x/${peer}-${number}` };
    const read = optionsReader(schema);
    const translate = translator(major);
    return makeLoader((loader) => translate(read(loader)), schema);
  });
}
