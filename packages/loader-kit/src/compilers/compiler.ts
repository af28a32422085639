// One language's compiler, as `placement.ts` and `in-thread.ts` see it, and what those two send
// each other.
import type { IncomingMap } from '../common/source-maps';
import type { Loader } from '../host/context';
import type { Settled } from '../threads/protocol';
import type { Compiled } from './job';
import type { CompilerKind } from './modules';
import type { CompilerLoaderOptions } from './options';
import type { LogLevel, Surroundings } from './surroundings';

export type AnyOptions = Omit<CompilerLoaderOptions, 'webpackImporter'>;

/** One call of a loader. */
export interface Request<Options, Behaviour> {
  loader: Loader;
  input: Buffer | string;
  incomingMap: IncomingMap;
  options: Options;
  behaviour: Behaviour;
}

export interface Compiler<Options extends AnyOptions, Behaviour> {
  /** Such as `Less`. */
  name: string;
  /** The package that may run in a thread, such as `less`. */
  packageName: string;
  /** A package that compiles in a process of its own, and so needs no thread. */
  separatePackageName?: string;
  /** Whether a config that has loaded the package may have added functions to it. */
  isExtensible: boolean;
  /** The loader's option that holds the compiler's own, such as `lessOptions`. */
  settingsName: keyof Options & string;
  /** The keys of those settings that make the compiler run the user's JavaScript. */
  scriptSettings: string[];
  /** Of the loader itself and of each major. A thread is told which by its index. */
  behaviours: Behaviour[];
  kindFor(behaviour: Behaviour): CompilerKind;
  compile(request: Request<Options, Behaviour>): Promise<Compiled>;
}

export interface ThreadInput {
  input: Uint8Array | string;
  incomingMap: IncomingMap;
  /** Without functions, and with the compiler's file as `implementation`. */
  options: AnyOptions;
  /** What the `additionalData` function returned, if there is one. */
  entryText: { returned: unknown } | undefined;
  behaviourIndex: number;
  facts: Pick<Surroundings, 'followsLinks' | 'ruleResolveOptions' | 'hasCssLoader'> & {
    resolverId: number | undefined;
    resolvedUrls: 'all' | 'some' | 'none';
  };
}

export interface ThreadOutput {
  settled: Settled;
  warnings: [message: string, subject: string][];
  logs: [logger: string, level: LogLevel, text: string][];
}
