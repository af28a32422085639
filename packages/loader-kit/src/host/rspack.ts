// Where Rspack's loader context falls short of webpack's.
import fs from 'node:fs';
import type { ResolveOptions } from 'webpack';
import { isRspack } from './build';
import { oncePerCompilation, type Loader } from './context';
import { addDependencies } from './other-modules';

type Resolve = (folder: string, request: string) => Promise<string | false>;

/** `loader.getResolve`. Rspack's makes a new native resolver for each module, which is slow. */
export function resolverFor(loader: Loader, options: ResolveOptions): Resolve {
  const factory = isRspack(loader) ? loader._compilation?.resolverFactory : undefined;
  if (!factory) return loader.getResolve(options) as Resolve;
  const resolver = oncePerCompilation(loader, options, () =>
    factory.get('normal').withOptions(options),
  );
  const reads = {
    fileDependencies: { add: loader.addDependency },
    contextDependencies: { add: loader.addContextDependency },
    missingDependencies: { add: loader.addMissingDependency },
  };
  return (folder, request) =>
    new Promise((done, fail) => {
      resolver.resolve({}, folder, request, reads, (error, found) =>
        error ? fail(error) : done(found!),
      );
    });
}

/**
 * In watch mode, Rspack first rebuilds the changed modules that `importModule` once loaded, as it
 * does for extraction. Until that is done, it refuses their loaders an `importModule` of their own.
 */
export function isImportRefused(error: unknown): boolean {
  return /executor stopped before importModule/i.test(String(error));
}

interface RuleOptions {
  __internal__ruleSet?: { references: Map<string, object> };
}

function loaderObject(
  loader: Loader,
  request: string,
): { loader: string; options?: unknown; ident?: string } {
  const [, path, query] = /^([^?]*)\??(.*)$/s.exec(request)!;
  const file = path.replace(/\0|\u200b(?=#)/g, '');
  if (!query.startsWith('?')) return { loader: file, options: query || undefined };
  const ident = query.slice(1);
  const options = (loader._compiler as RuleOptions).__internal__ruleSet?.references.get(ident);
  return { loader: file, options, ident };
}

function getOptions(this: Loader): unknown {
  const { query } = this;
  if (typeof query !== 'string') return query;
  const text = query.slice(1);
  return text.startsWith('{') ? JSON.parse(text) : Object.fromEntries(new URLSearchParams(text));
}

/**
 * Runs loaders on a file with no module, for when `importModule` is refused.
 * Warnings and files are dropped, since the file's own build gives them.
 */
export function runLoadersDirectly(
  loader: Loader,
  chain: string[],
  resource: string,
): Promise<string> {
  const { runLoaders } = require('loader-runner') as typeof import('loader-runner');
  const ignore = (): void => {};
  const plainFields = Object.entries(Object.getOwnPropertyDescriptors(loader))
    .filter(([, { writable }]) => writable)
    .map(([name, { value }]) => [name, value]);
  const context = {
    ...Object.fromEntries(plainFields),
    _module: undefined,
    addBuildDependency: loader.addBuildDependency,
    emitWarning: ignore,
    emitFile: ignore,
    getOptions,
  };
  // Rspack's native loaders cannot be called from JavaScript. They lower syntax and keep names.
  const scripted = chain.filter((request) => !request.startsWith('builtin:'));
  const loaders = scripted.map((request) => loaderObject(loader, request));
  const job = {
    resource: resource.replaceAll('\u200b#', '\0#'),
    loaders,
    context,
    readResource: fs.readFile,
  };
  return new Promise((done, fail) => {
    runLoaders(job, (error, run) => {
      if (error) return fail(error);
      const { fileDependencies: files, contextDependencies: folders } = run;
      const { missingDependencies: missing = [] } = run as { missingDependencies?: string[] };
      addDependencies(loader, { files, folders, missing });
      if (!run.cacheable) loader.cacheable(false);
      done(String(run.result![0]));
    });
  });
}
