// What compiling an entry needs from webpack beyond the plain loader context. In a worker thread,
// `in-thread.ts` gives the same, so the compilers' code need not know where it runs.
import fs from 'node:fs';
import { remember } from '../common/remember';
import { resolveOptionsOf } from '../host/build';
import type { Loader } from '../host/context';
import { hasManyScripts } from '../host/progress';
import { emitSharedWarning } from '../host/repeated-warnings';
import { followsLinks, promptResolverOf, webpackResolverOf } from '../host/resolving';
import type { WebpackResolver } from '../host/resolving';
import { cssLoaderAfter, urlReader } from './url-readers';

/** For webpack's resolver. Only JSON, so that it passes between threads. */
export type ResolveOptions = NonNullable<Parameters<Loader['getResolve']>[0]>;

/** What webpack's resolver said, and the paths that it tried. */
export interface Resolution {
  found?: string | false;
  complaint?: string;
  files: Set<string>;
  folders: Set<string>;
  missing: Set<string>;
}

/** A resolver whose answers can serve many entries. */
export interface SharedResolver {
  /** The same for all entries that would get the same answers. */
  id: number;
  resolve(options: ResolveOptions, folder: string, request: string): Promise<Resolution>;
}

export type LogLevel = 'error' | 'warn' | 'log' | 'debug';

export interface Surroundings {
  /** False under `resolve.symlinks: false`. */
  followsLinks: boolean;
  /** The `resolve` options of the entry's rule, as JSON. */
  ruleResolveOptions: string | undefined;
  /** Only webpack tells which paths an answer depends on, so other hosts have none. */
  sharedResolver: SharedResolver | undefined;
  /** Whether a CSS loader will read the output. */
  hasCssLoader: boolean;
  /** Tells which urls a later step will resolve. Nothing, if none will. */
  isUrlResolved: ((url: string) => boolean) | undefined;
  /** Reads a file that only webpack's file system has, as with `webpack-virtual-modules`. */
  readVirtual(file: string): Buffer;
  /** Of all warnings with the same `subject`, a build shows one. */
  warn(warning: Error, subject: string): void;
  log(logger: string, level: LogLevel, text: string): void;
  /**
   * Ask before a stylesheet runs JavaScript with `feature`. If not, the caller must stop, and the
   * entry is compiled again on the main thread.
   */
  mayRunScript(feature: string): boolean;
  /** A thread can ask webpack only until its entry is done, so it first waits for `finish`. */
  beforeEnd(finish: () => Promise<unknown>): void;
}

const resolverIds = new WeakMap<WebpackResolver, number>();
let lastResolverId = 0;

function shared(loader: Loader, resolver: WebpackResolver): SharedResolver {
  function resolve(options: ResolveOptions, folder: string, request: string): Promise<Resolution> {
    const [files, folders, missing] = [new Set<string>(), new Set<string>(), new Set<string>()];
    const log = {
      fileDependencies: files,
      contextDependencies: folders,
      missingDependencies: missing,
    };
    // A resolver that waits gives other entries the time to arrive, and to share work with this one.
    const chosen = hasManyScripts(loader) ? promptResolverOf(resolver) : resolver;
    return new Promise((done) => {
      chosen.withOptions(options).resolve({}, folder, request, log, (error, found) => {
        done({ found, complaint: error?.message, files, folders, missing });
      });
    });
  }
  return { id: remember(resolverIds, resolver, () => ++lastResolverId), resolve };
}

function onMainThread(loader: Loader): Surroundings {
  const resolver = webpackResolverOf(loader);
  return {
    followsLinks: followsLinks(loader),
    ruleResolveOptions: JSON.stringify(resolveOptionsOf(loader)),
    sharedResolver: resolver && shared(loader, resolver),
    hasCssLoader: cssLoaderAfter(loader) !== undefined,
    isUrlResolved: urlReader(loader),
    readVirtual: (file) => Buffer.from(loader.fs?.readFileSync?.(file) ?? fs.readFileSync(file)),
    warn: (warning, subject) => emitSharedWarning(loader, warning, subject),
    log: (logger, level, text) => loader.getLogger?.(logger)[level](text),
    mayRunScript: () => true,
    beforeEnd() {},
  };
}

/** One context serves all loaders of a module, so each entry is kept with its loader's place. */
const known = new WeakMap<Loader, { loaderIndex: number; surroundings: Surroundings }>();

export function setSurroundings(loader: Loader, surroundings: Surroundings): void {
  known.set(loader, { loaderIndex: loader.loaderIndex, surroundings });
}

export function surroundingsOf(loader: Loader): Surroundings {
  const isKnown = known.has(loader) && known.get(loader)!.loaderIndex === loader.loaderIndex;
  if (!isKnown) setSurroundings(loader, onMainThread(loader));
  return known.get(loader)!.surroundings;
}
