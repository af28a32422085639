import { remember } from '@x/loader-kit/common/remember';
import { SyncWaterfallHook } from 'tapable';
import type { Chunk, Compilation } from 'webpack';

/** The names of the variables that the code of `beforeTagInsert` may use. */
export type VariableNames = Record<'tag' | 'chunkId' | 'href' | 'resolve' | 'reject', string>;

/** Each hook gets a piece of the runtime's code, and gives it back with its own additions. */
export interface CompilationHooks {
  beforeTagInsert: SyncWaterfallHook<[string, VariableNames]>;
  linkPreload: SyncWaterfallHook<[string, Chunk]>;
  linkPrefetch: SyncWaterfallHook<[string, Chunk]>;
}

const hooks = new WeakMap<Compilation, CompilationHooks>();

export function hooksOf(compilation: Compilation): CompilationHooks {
  return remember(hooks, compilation, () => ({
    beforeTagInsert: new SyncWaterfallHook<[string, VariableNames]>(['source', 'varNames']),
    linkPreload: new SyncWaterfallHook<[string, Chunk]>(['source', 'chunk']),
    linkPrefetch: new SyncWaterfallHook<[string, Chunk]>(['source', 'chunk']),
  }));
}

export function tappedHooks(compilation: Compilation): string[] {
  const entries = Object.entries(hooks.get(compilation) ?? {});
  return entries.filter(([, hook]) => hook.isUsed()).map(([name]) => name);
}
