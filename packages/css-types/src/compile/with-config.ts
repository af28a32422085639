// With a config, webpack itself matches the rules and runs the loaders, so that aliases, PostCSS
// and the compilers' options act as in a build. Only the CSS loader is replaced.
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import { replaceEntryLoaders, reportOf, type LoaderChain } from '@x/loader-kit/host/entry-loaders';
import type { Compilation, Compiler, Configuration, NormalModule } from 'webpack';
import { UsageError } from '../options';
import { cssLoaderAt, declarationsLoaderPath, ownCssLoader, type CssLoader } from './loaders';
import { declarationsRequest, type Job } from './outcome';
import type { Config } from './webpack-config';

type ChainItem = LoaderChain[number];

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
  const cssLoaderOf = ({ loader }: ChainItem): CssLoader | undefined =>
    remember(known, loader, () => cssLoaderAt(loader));
  const loader = declarationsLoaderPath();
  const declaring = ({ readOptions }: CssLoader, query: unknown): ChainItem => {
    const options = declarationsRequest(job, readOptions, query);
    return { loader, options: { ...options }, ident: pluginName, type: null };
  };

  replaceEntryLoaders(compiler, pluginName, (stylesheet, chain) => {
    if (!job.outcomes.has(stylesheet)) return chain;
    const index = chain.findIndex(cssLoaderOf);
    if (index < 0) return [declaring(ownCssLoader(), { modules: false })];
    matched.add(stylesheet);
    const [cssLoader, ...earlierSteps] = chain.slice(index);
    const { options = {} } = cssLoader;
    const query = typeof options === 'string' ? `?${options}` : options;
    return [declaring(cssLoaderOf(cssLoader)!, query), ...earlierSteps];
  });
}

function recordOutcomes(compilation: Compilation, job: Job, matched: Set<string>): void {
  for (const module of compilation.modules as Set<NormalModule>) {
    const { file, errors, warnings, dependencies } = reportOf(module);
    if (!file || !matched.has(file)) continue;
    const outcome = job.outcomes.get(file)!;
    outcome.errors.push(...errors);
    outcome.warnings.push(...warnings);
    outcome.dependencies = { ...dependencies, files: [file, ...dependencies.files] };
  }
  // An error of no module is the config's, such as a loader that is not installed.
  const general = compilation.errors.find((error) => !(error as { module?: unknown }).module);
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
  recordOutcomes(compilation, job, matched);
  return stylesheets.filter((stylesheet) => !matched.has(stylesheet));
}
