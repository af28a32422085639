import fs from 'node:fs';
import { runLoaders } from 'loader-runner';
import { requireBuilt, requireTool } from './locations';
import type { Project } from './project';

/** A loader's name, with or without a query, or its name and options. */
export type Use = string | { loader: string; options?: object };

export interface ChainResult {
  code: string;
  map: unknown;
  meta: unknown;
  dependencies: string[];
  missingDependencies: string[];
  contextDependencies: string[];
  /** A thrown error, and those emitted. */
  errors: string[];
  warnings: string[];
}

function locate(use: Use): Use {
  if (typeof use !== 'string')
    return { ...use, loader: requireBuilt.resolve(use.loader), ident: 'options' } as Use;
  const [, name, query] = /^([^?]*)(.*)$/s.exec(use)!;
  return requireBuilt.resolve(name) + query;
}

/**
 * Runs a chain on one file through loader-runner, with webpack's resolver but no compilation.
 * `context` adds to the loader context.
 */
export function runChain(
  project: Project,
  file: string,
  chain: Use[],
  context: object = {},
): Promise<ChainResult> {
  const errors: string[] = [];
  const warnings: string[] = [];
  const { create } = requireTool('enhanced-resolve');
  const loaderContext = {
    rootContext: project.root,
    mode: 'development',
    sourceMap: false,
    fs,
    emitError: (error: Error) => errors.push(error.message),
    emitWarning: (warning: Error) => warnings.push(warning.message),
    getResolve(options: Record<string, unknown> = {}) {
      // '...' stands for the config's own list, and there is no config here.
      const lists = Object.entries(options).map(([key, value]) => [
        key,
        Array.isArray(value) ? value.filter((item) => item !== '...') : value,
      ]);
      const resolve = create({ roots: [project.root], ...Object.fromEntries(lists) });
      return (folder: string, request: string) =>
        new Promise((done, fail) =>
          resolve(folder, request, (error: Error | null, found: string) =>
            error ? fail(error) : done(found),
          ),
        );
    },
    ...context,
  };
  return new Promise((done) => {
    runLoaders(
      {
        resource: project.path(file),
        loaders: chain.map(locate),
        context: loaderContext,
        readResource: fs.readFile,
      },
      (error, run) => {
        const [code, map, meta] = (run.result ?? []) as unknown[];
        done({
          code: String(code ?? ''),
          map,
          meta,
          dependencies: run.fileDependencies,
          missingDependencies: (run as unknown as ChainResult).missingDependencies,
          contextDependencies: run.contextDependencies,
          errors: error ? [error.message, ...errors] : errors,
          warnings,
        });
      },
    );
  });
}
