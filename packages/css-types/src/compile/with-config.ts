// With a config, webpack itself matches the rules and runs the loaders, so that aliases, PostCSS
// and the compilers' options act as in a build. Only the CSS loader is replaced.
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, Compiler, Configuration, NormalModule } from 'webpack';
import { UsageError } from '../options';
import { cssLoaderAt, declarationsLoaderPath, ownCssLoader, type CssLoader } from './loaders';
import { declarationsRequest, type Job, type Outcome } from './outcome';
import type { Config } from './webpack-config';

type Loaders = NormalModule['loaders'];

const pluginName = 'x-css-types';

/** What bears on a stylesheet's text. Plugins are left out, since they may change files. */
function reducedConfig({ options, root }: Config, stylesheets: string[]): Configuration {
  const { mode = 'production', target, devtool, module, resolve, resolveLoader, loader } = options;
  const { css, layers } = (options.experiments ?? {}) as { css?: boolean; layers?: boolean };
  return {
    context: root,
    entry: stylesheets.map(escapeRequestPath),
    mode,
    target,
    devtool,
    module,
    resolve,
    resolveLoader,
    loader,
    experiments: { css, ...(layers && { layers }) },
    cache: false,
    performance: false,
    optimization: { minimize: false, concatenateModules: false },
  };
}

/** Cuts each stylesheet's chain at its CSS loader, and adds those that have one to `matched`. */
function replaceCssLoaders(compiler: Compiler, job: Job, matched: Set<string>): void {
  const known = new Map<string, CssLoader | undefined>();
  const cssLoaderOf = ({ loader }: Loaders[number]): CssLoader | undefined =>
    remember(known, loader, () => cssLoaderAt(loader));
  const loader = declarationsLoaderPath();
  const declaring = ({ readOptions }: CssLoader, query: unknown): Loaders[number] => {
    const options = declarationsRequest(job, readOptions, query);
    return { loader, options: { ...options }, ident: pluginName, type: null };
  };

  compiler.hooks.normalModuleFactory.tap(pluginName, (factory) => {
    factory.hooks.afterResolve.tap(pluginName, ({ createData, contextInfo }) => {
      const stylesheet = createData.resourceResolveData?.path;
      // A file with an issuer is one that a loader asks for.
      if (contextInfo.issuer || !stylesheet || !job.outcomes.has(stylesheet)) return;
      const chain = createData.loaders ?? [];
      const index = chain.findIndex(cssLoaderOf);
      if (index < 0) {
        createData.loaders = [declaring(ownCssLoader(), { modules: false })];
        return;
      }
      matched.add(stylesheet);
      const { options = {} } = chain[index];
      const query = typeof options === 'string' ? `?${options}` : options;
      createData.loaders = [
        declaring(cssLoaderOf(chain[index])!, query),
        ...chain.slice(index + 1),
      ];
    });
  });
}

/** webpack wraps a loader's message in one that names the loader. */
function messageOf(problem: Error): string {
  return problem.message.replace(/^Module (?:build failed|Error|Warning).*:\n/, '');
}

function dependenciesOf(module: NormalModule, stylesheet: string): Outcome['dependencies'] {
  const dependencies = { files: [stylesheet], folders: [], missing: [] };
  // webpack asks for sets of its own class, of which it calls only `addAll`.
  const collector = (list: string[]) =>
    ({ addAll: (paths: string[]) => list.push(...paths) }) as never;
  const { files, folders, missing } = dependencies;
  module.addCacheDependencies(
    collector(files),
    collector(folders),
    collector(missing),
    collector([]),
  );
  return dependencies;
}

function recordProblems({ modules, errors }: Compilation, job: Job, matched: Set<string>): void {
  for (const module of modules as Set<NormalModule>) {
    const stylesheet = module.resourceResolveData?.path;
    if (!stylesheet || !matched.has(stylesheet)) continue;
    const outcome = job.outcomes.get(stylesheet)!;
    for (const error of module.getErrors() ?? []) outcome.errors.push(messageOf(error));
    for (const warning of module.getWarnings() ?? []) outcome.warnings.push(messageOf(warning));

    outcome.dependencies = dependenciesOf(module, stylesheet);
  }
  // Such as a loader that is not installed.
  const general = errors.find((error) => !(error as { module?: unknown }).module);
  if (general) throw new UsageError(`webpack cannot use the config. ${general.message}`);
}

function createCompiler(config: Config, stylesheets: string[]): Compiler {
  try {
    return config.webpack(reducedConfig(config, stylesheets))!;
  } catch (error) {
    throw new UsageError(`webpack cannot use the config. ${(error as Error).message}`);
  }
}

/** Gives the stylesheets to which no rule of the config gives a CSS loader. */
export async function compileWithConfig(
  stylesheets: string[],
  job: Job,
  config: Config,
): Promise<string[]> {
  if (stylesheets.length === 0) return [];
  const matched = new Set<string>();
  const compiler = createCompiler(config, stylesheets);
  replaceCssLoaders(compiler, job, matched);
  compiler.hooks.shouldEmit.tap(pluginName, () => false);
  compiler.hooks.thisCompilation.tap(pluginName, (compilation) => {
    compilation.hooks.succeedModule.tap(pluginName, job.tick);
  });

  const compilation = await new Promise<Compilation>((done, fail) => {
    compiler.run((error, stats) => {
      compiler.close(() => (stats ? done(stats.compilation) : fail(error)));
    });
  });
  recordProblems(compilation, job, matched);
  return stylesheets.filter((stylesheet) => !matched.has(stylesheet));
}
