import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import type { Compiler, Configuration, Stats } from 'webpack';
import { requireTool } from './locations';
import type { Project } from './project';

/** `webpack`, `webpack-oldest` or `@rspack/core`. */
export type Host = string;

export class Build {
  readonly errors: string[];
  readonly warnings: string[];
  /** The names of the emitted files, sorted. */
  readonly assets: string[];
  readonly folder: string;

  constructor(readonly stats: Stats) {
    const { errors = [], warnings = [] } = stats.toJson({
      all: false,
      errors: true,
      warnings: true,
    });
    this.errors = errors.map(({ message }) => message);
    this.warnings = warnings.map(({ message }) => message);
    this.assets = stats.compilation
      .getAssets()
      .map(({ name }) => name)
      .sort();
    this.folder = stats.compilation.outputOptions.path!;
  }

  read(asset: string): string {
    return fs.readFileSync(path.join(this.folder, asset), 'utf8');
  }

  /** Runs `main.js` where there is no `document`, and gives the entry's exports. */
  execute<Exports>(globals: object = {}): Exports {
    const self = { location: new URL('http://localhost/') };
    const scope = { self, document: undefined, ...globals };
    const run = vm.compileFunction(`${this.read('main.js')}\nreturn entry;`, Object.keys(scope));
    return run(...Object.values(scope));
  }
}

/** The disk cache would first read all of webpack's own files, which no test changes. */
function withLightCache({ cache }: Configuration): Configuration {
  if (typeof cache !== 'object' || cache.type !== 'filesystem') return {};
  const buildDependencies = { defaultWebpack: [], ...cache.buildDependencies };
  return { cache: { ...cache, buildDependencies } };
}

/**
 * By default: `./index.js` into `dist/`, for development without maps, with the entry's exports in
 * the global `entry`.
 */
export function createCompiler(
  project: Project,
  config: Configuration = {},
  host: Host = 'webpack',
): Compiler {
  const webpack = requireTool(host);
  return (webpack.rspack ?? webpack)({
    mode: 'development',
    devtool: false,
    context: project.root,
    entry: './index.js',
    performance: false,
    ...config,
    ...withLightCache(config),
    output: {
      path: project.path('dist'),
      publicPath: '/',
      library: { type: 'var', name: 'entry' },
      ...config.output,
    },
  });
}

export function build(project: Project, config?: Configuration, host?: Host): Promise<Build> {
  const compiler = createCompiler(project, config, host);
  return new Promise((done, fail) => {
    compiler.run((error, stats) => {
      const result = stats && new Build(stats);
      compiler.close(() => (error || !result ? fail(error) : done(result)));
    });
  });
}
