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

/** By name, since the project may have another copy of the package, or a class that extends it. */
function isStylesPlugin(plugin: unknown): boolean {
  if (typeof plugin !== 'object' || plugin === null) return false;
  return (
    plugin.constructor?.name === 'StylesPlugin' || isStylesPlugin(Object.getPrototypeOf(plugin))
  );
}

/**
 * What bears on a stylesheet's text. Plugins are left out, since they may change files, except for
 * `StylesPlugin`, which adds the rules.
 */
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
    plugins: options.plugins?.filter(isStylesPlugin),
    experiments: { css, ...(layers && { layers }) },
    cache: false,
    performance: false,
    optimization: { minimize: false, concatenateModules: false },
  };
}

function queryOf({ options = {} }: ChainItem): unknown {
  return typeof options === 'string' ? `?${options}` : options;
}

/** Cuts each stylesheet's chain at its CSS loader, and adds those that have one to `matched`. */
function replaceCssLoaders(compiler: Compiler, job: Job, matched: Set<string>): void {
  const known = new Map<string, CssLoader | undefined>();
  const cssLoaderOf = ({ loader }: ChainItem): CssLoader | undefined =>
    remember(known, loader, () => cssLoaderAt(loader));
  const loader = declarationsLoaderPath();
  const declaring = (
    { readOptions }: CssLoader,
    query: unknown,
    front: LoaderChain = [],
  ): ChainItem => {
    const frontLoaders = front.map((item) => ({ path: item.loader, query: queryOf(item) }));
    const options = declarationsRequest(job, readOptions, query, frontLoaders);
    return { loader, options: { ...options }, ident: pluginName, type: null };
  };

  replaceEntryLoaders(compiler, pluginName, (stylesheet, chain) => {
    if (!job.outcomes.has(stylesheet)) return chain;
    const index = chain.findIndex(cssLoaderOf);
    if (index < 0) return [declaring(ownCssLoader(), { modules: false })];
    matched.add(stylesheet);
    const [cssLoader, ...earlierSteps] = chain.slice(index);
    const front = chain.slice(0, index);
    return [declaring(cssLoaderOf(cssLoader)!, queryOf(cssLoader), front), ...earlierSteps];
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

function foldersIn(rule: unknown): string[] {
  if (Array.isArray(rule)) return rule.flatMap(foldersIn);
  if (typeof rule !== 'object' || rule === null) return [];
  const { dts, rules, oneOf, use, options, modules } = rule as Record<string, unknown>;
  if (typeof dts === 'string') return [dts];
  return [rules, oneOf, use, options, modules].flatMap(foldersIn);
}

/** The folders that the rules name in `modules.dts`. They matter once no stylesheet leads there. */
export function declarationFoldersOf(config: Config): string[] {
  // A compiler's options also hold the rules that `StylesPlugin` adds.
  const { options } = createCompiler(config, [config.root]);
  return [...new Set(foldersIn(options.module.rules))];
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
