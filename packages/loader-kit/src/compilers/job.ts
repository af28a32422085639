import type { Loader } from '../host/context';
import {
  normalizeMap,
  wantsSourceMap,
  type IncomingMap,
  type SourceMap,
} from '../common/source-maps';
import { readEntry, type Entry, type Language } from './entry';
import { Files } from './files';
import type { CompilerLoaderOptions } from './options';
import { Resolver } from './resolver';

/** The compiling of one entry file. */
export interface Job {
  loader: Loader;
  entry: Entry;
  /** An earlier loader's map of the entry. */
  incomingMap: SourceMap | undefined;
  wantsMap: boolean;
  /** Whether imports may go to webpack's resolver. */
  usesWebpack: boolean;
  /** Whether work that was done for other entries may be used for this one. */
  shares: boolean;
  urlsFrom: CompilerLoaderOptions['urlsFrom'];
  files: Files;
  resolver: Resolver;
}

export interface Compiled {
  css: string;
  /** With absolute `sources`, and the entry's positions as the compiler saw them. */
  map?: SourceMap;
}

type JobOptions = Omit<CompilerLoaderOptions, 'implementation' | 'webpackImporter'> & {
  webpackImporter?: unknown;
};

export async function startJob(
  loader: Loader,
  input: Buffer | string,
  map: IncomingMap,
  options: JobOptions,
  language: Language,
): Promise<Job> {
  return {
    loader,
    entry: await readEntry(loader, input, options.additionalData, language),
    incomingMap: normalizeMap(loader, map),
    wantsMap: wantsSourceMap(loader, options.sourceMap),
    usesWebpack: options.webpackImporter !== false,
    shares: options.share !== false,
    urlsFrom: options.urlsFrom,
    files: new Files(loader),
    resolver: new Resolver(loader),
  };
}

/** Ends an asynchronous loader with the outcome of its steps. */
export function deliver(loader: Loader, steps: () => Promise<Compiled>): void {
  const done = loader.async();
  steps().then(({ css, map }) => done(null, css, map as Parameters<typeof done>[2]), done);
}
