// Substitutes for the loader context: the one that a task gets in a worker thread, and a silent one.
import fs from 'node:fs';
import { remember } from '../common/remember';
import { isWatching } from './build';
import type { Loader } from './context';
import { isOneOffBuild } from './lifetime';

const copiedFields = [
  'resource',
  'resourcePath',
  'resourceQuery',
  'resourceFragment',
  'context',
  'rootContext',
  'mode',
  'target',
  'sourceMap',
  'loaderIndex',
] as const;

const recordedMethods = [
  'addDependency',
  'addMissingDependency',
  'addContextDependency',
  'addBuildDependency',
  'cacheable',
  'emitWarning',
  'emitError',
  'emitFile',
];

/** The plain data of a context, such as the file that it is for. */
export type LoaderFields = Pick<Loader, (typeof copiedFields)[number]>;

export interface LoaderFacts {
  fields: LoaderFields;
  loaderPaths: string[];
  compilerId: number;
  compilationId: number;
  isWatching: boolean;
  isOneOff: boolean;
  isTimed: boolean;
}

/** How the context reaches the main thread. */
export interface Link {
  record(method: string, parameters: unknown[]): void;
  resolve(options: object, folder: string, request: string): Promise<string>;
}

/** Under this key, a context in a thread has `Link.record` if the build is timed. */
export const timingRecorder = Symbol.for('@x/loaders timing recorder');

/** Each loader has its own copy of this file, and all must give an object the same number. */
function idOf(owner: object): number {
  type Ids = { last: number; byOwner: WeakMap<object, number> };
  const globals = globalThis as Record<symbol, Ids | undefined>;
  const ids = (globals[Symbol.for('@x/loaders ids')] ??= { last: 0, byOwner: new WeakMap() });
  return remember(ids.byOwner, owner, () => ++ids.last);
}

export function fieldsOf(loader: Loader): LoaderFields {
  return Object.fromEntries(copiedFields.map((name) => [name, loader[name]])) as LoaderFields;
}

/** A context for the file that `fields` describes. Its warnings, files and dependencies are dropped. */
export function silentContext(loader: Loader, fields: LoaderFields): Loader {
  const silenced = Object.fromEntries(recordedMethods.map((name) => [name, () => undefined]));
  return Object.create(loader, Object.getOwnPropertyDescriptors({ ...fields, ...silenced }));
}

export function factsOf(loader: Loader, isTimed: boolean): LoaderFacts {
  return {
    fields: fieldsOf(loader),
    loaderPaths: loader.loaders.map(({ path }) => path),
    compilerId: idOf(loader._compiler!),
    compilationId: idOf(loader._compilation!),
    isWatching: isWatching(loader),
    isOneOff: isOneOffBuild(loader),
    isTimed,
  };
}

/** Stand-ins that serve as keys. Child compilers come and go, so only the latest few are kept. */
const standIns = new Map<number, object>();
const mostStandIns = 32;

function standInFor(id: number, create: () => object): object {
  const standIn = standIns.get(id) ?? create();
  standIns.delete(id);
  standIns.set(id, standIn);
  const [oldest] = standIns.keys();
  if (standIns.size > mostStandIns) standIns.delete(oldest);
  return standIn;
}

/** By compiler. What was made for a compilation is let go when the next one begins. */
const latestCompilations = new WeakMap<object, { id: number }>();

export function loaderFromFacts(facts: LoaderFacts, { record, resolve }: Link): Loader {
  const cache = facts.isOneOff ? false : { type: 'filesystem' };
  const createCompiler = (): object => ({ watchMode: facts.isWatching, options: { cache } });
  const compiler = standInFor(facts.compilerId, createCompiler);
  if (latestCompilations.get(compiler)?.id !== facts.compilationId) {
    latestCompilations.set(compiler, { id: facts.compilationId });
  }
  const loader: Record<string | symbol, unknown> = {
    ...facts.fields,
    loaders: facts.loaderPaths.map((path) => ({ path })),
    fs,
    _compiler: compiler,
    _compilation: latestCompilations.get(compiler),
    getResolve: (options: object) => (folder: string, request: string) =>
      resolve(options, folder, request),
    [timingRecorder]: facts.isTimed ? record : undefined,
  };
  for (const method of recordedMethods) {
    loader[method] = (...parameters: unknown[]) => record(method, parameters);
  }
  return loader as unknown as Loader;
}
