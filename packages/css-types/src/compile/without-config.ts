// Without a config, each file goes through the loader of its language with default options. That
// needs no webpack, which takes longer to start than a thousand stylesheets take to read.
import fs from 'node:fs';
import path from 'node:path';
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import type { Loader } from '@x/loader-kit/host/context';
import { runLoaders, type RunLoaderOption, type RunLoaderResult } from 'loader-runner';
import { declarationsLoaderPath, findLoader, projectCssLoader } from './loaders';
import { declarationsRequest, type Job, type Outcome } from './outcome';

const compilerLoaders: Record<string, string | undefined> = {
  '.scss': 'sass-loader',
  '.sass': 'sass-loader',
  '.less': 'less-loader',
  '.styl': 'stylus-loader',
  '.stylus': 'stylus-loader',
};

/** Enough to keep a compiler busy, and few enough for the progress to move. */
const filesAtOnce = 50;

type ResolveOptions = Record<string, unknown>;
type Resolver = ReturnType<typeof import('enhanced-resolve').create>;

function createResolver(options: ResolveOptions): Resolver {
  const { create } = require('enhanced-resolve') as typeof import('enhanced-resolve');
  const settings: ResolveOptions = { roots: [process.cwd()], fileSystem: fs };
  for (const [name, value] of Object.entries(options)) {
    // In a list, `...` stands for the config's own entries, and there is no config.
    settings[name] = Array.isArray(value) ? value.filter((item) => item !== '...') : value;
  }
  return create(settings);
}

const resolvers = new WeakMap<ResolveOptions, Resolver>();

/** The loader context's `getResolve`. As in webpack, each place that is tried is a dependency. */
function getResolve(this: Loader, options: ResolveOptions = {}) {
  const resolver = remember(resolvers, options, () => createResolver(options));
  const tracking = {
    fileDependencies: { add: this.addDependency },
    missingDependencies: { add: this.addMissingDependency },
  };
  return (folder: string, request: string) =>
    new Promise((done, fail) => {
      resolver({}, folder, request, tracking, (error, file) => (error ? fail(error) : done(file)));
    });
}

/** What webpack adds to loader-runner's context, as far as the compilers' loaders need it. */
function loaderContext({ errors, warnings }: Outcome): object {
  return {
    rootContext: process.cwd(),
    mode: 'development',
    // A compiler's map leads errors, and "go to definition", to the user's own lines.
    sourceMap: true,
    fs,
    getResolve,
    getOptions: () => ({}),
    emitError: (error: Error) => errors.push(error.message),
    emitWarning: (warning: Error) => warnings.push(warning.message),
  };
}

/** For small files, reading at once is faster than a turn through the thread pool. */
const readResource: RunLoaderOption['readResource'] = (file, callback) => {
  let content: Buffer;
  try {
    content = fs.readFileSync(file);
  } catch (error) {
    return callback(error as NodeJS.ErrnoException, null);
  }
  callback(null, content);
};

function run(outcome: Outcome, loaders: RunLoaderOption['loaders']): Promise<void> {
  const options: RunLoaderOption = {
    resource: escapeRequestPath(outcome.stylesheet),
    loaders,
    context: loaderContext(outcome),
    readResource,
  };
  return new Promise((done) => {
    runLoaders(options, (error, result) => {
      if (error) outcome.errors.unshift(error.message);
      const { fileDependencies, contextDependencies, missingDependencies } =
        result as RunLoaderResult & { missingDependencies: string[] };
      outcome.dependencies = {
        files: [outcome.stylesheet, ...fileDependencies],
        folders: contextDependencies,
        missing: missingDependencies,
      };
      done();
    });
  });
}

export async function compileWithoutConfig(stylesheets: string[], job: Job): Promise<void> {
  if (stylesheets.length === 0) return;
  const options = declarationsRequest(job, projectCssLoader().readOptions, {});
  const declare = { loader: declarationsLoaderPath(), options, ident: 'declarations' };
  const found = new Map<string, string | undefined>();

  async function compile(stylesheet: string): Promise<void> {
    const outcome = job.outcomes.get(stylesheet)!;
    const name = compilerLoaders[path.extname(stylesheet)];
    const compiler = name && remember(found, name, () => findLoader(name));
    if (name && !compiler)
      outcome.errors.push(`It needs @x/${name}. Install it: npm install --save-dev @x/${name}`);
    else await run(outcome, compiler ? [declare, escapeRequestPath(compiler)] : [declare]);
    job.tick();
  }

  for (let start = 0; start < stylesheets.length; start += filesAtOnce)
    await Promise.all(stylesheets.slice(start, start + filesAtOnce).map(compile));
}
