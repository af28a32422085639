import type { LoaderContext } from 'webpack';
import { remember } from '../common/remember';

/**
 * webpack's loader context. Under bare loader-runner most of webpack's additions are missing,
 * and under `thread-loader` `_compiler`, `_compilation` and `_module` are thin stand-ins.
 */
export type Loader = LoaderContext<unknown>;

/** The project's folder: webpack's `context`. */
export function rootOf(loader: Loader): string {
  return loader.rootContext ?? process.cwd();
}

const buildMemos = new WeakMap<object, Map<unknown, unknown>>();

/**
 * Makes a value once for each compilation, so it never outlives an edit in watch mode.
 * Where the host has no lasting compilation object, it is made each time.
 */
export function oncePerCompilation<Value>(loader: Loader, key: unknown, make: () => Value): Value {
  const owner = loader._compilation;
  if (!owner) return make();
  const memo = remember(buildMemos, owner, () => new Map());
  return remember(memo, key, make);
}
