// What the extracting loader needs of webpack beyond the loader API: a dependency of its own on
// the module being built, and the address of an asset without running any code.
import type { AssetInfo, Compilation, Dependency, Module, NormalModule, sources } from 'webpack';
import { remember } from '../common/remember';
import type { Loader } from './context';

export interface EmittedFile {
  name: string;
  source: sources.Source;
  info?: AssetInfo;
}

export interface BuiltAsset {
  /** Starts with the given public path, unless it is a data url or its rule has another one. */
  url: string;
  files: EmittedFile[];
}

export function isRspackCompiler(compiler: Compilation['compiler']): boolean {
  return 'rspack' in compiler;
}

export function addModuleDependency(loader: Loader, dependency: Dependency): void {
  loader._module!.addDependency(dependency);
}

/** A change to any file that `module` was made from then rebuilds the loader's module too. */
export function watchInputsOf(loader: Loader, module: Module): void {
  const { LazySet } = loader._compiler!.webpack.util;
  const [files, folders, missing, build] = [0, 1, 2, 3].map(() => new LazySet<string>());
  module.addCacheDependencies(files, folders, missing, build);
  for (const file of files) loader.addDependency(file);
  for (const folder of folders) loader.addContextDependency(folder);
  for (const file of missing) loader.addMissingDependency(file);
  for (const file of build) loader.addBuildDependency(file);
}

/** The files that the module's loaders have emitted. */
export function filesEmittedBy({ buildInfo }: Module): EmittedFile[] {
  const assets = (buildInfo?.assets ?? {}) as Record<string, sources.Source>;
  const infos = buildInfo?.assetsInfo as Map<string, AssetInfo> | undefined;
  return Object.entries(assets).map(([name, source]) => ({ name, source, info: infos?.get(name) }));
}

/**
 * Has the loader's module emit files that belong to another module. `emitFile` is not used, because
 * `webpack-manifest-plugin` wraps it and would list each file under the stylesheet's name.
 */
export function adoptFiles(loader: Loader, files: EmittedFile[]): void {
  const buildInfo = loader._module!.buildInfo!;
  for (const { name, source, info } of files) {
    (buildInfo.assets ??= Object.create(null))[name] = source;
    (buildInfo.assetsInfo ??= new Map()).set(name, info);
  }
}

/**
 * Waits for a module that another loader has asked for. A waiting loader holds one of the build
 * queue's places, and a hundred of them would leave none for that module.
 */
export async function waitForModule(loader: Loader, building: Promise<Module>): Promise<Module> {
  const { buildQueue } = loader._compilation!;
  buildQueue.increaseParallelism();
  try {
    return await building;
  } finally {
    buildQueue.decreaseParallelism();
  }
}

const urlDependencies = new WeakMap<object, new (request: string) => Dependency>();

function defineUrlDependency(
  webpack: Compilation['compiler']['webpack'],
): new (request: string) => Dependency {
  return class extends webpack.dependencies.ModuleDependency {
    override get type(): string {
      return 'extracted url()';
    }

    /** Rules match this as `dependency: 'url'`, and webpack's default makes the file an asset. */
    override get category(): string {
      return 'url';
    }

    /** Never active: the asset is not a part of any script. */
    override getCondition(): false {
      return false;
    }
  };
}

/** Builds the module that `new URL(request, import.meta.url)` would lead to. */
export function buildUrlModule(loader: Loader, request: string): Promise<Module> {
  const compilation = loader._compilation!;
  const { webpack } = compilation.compiler;
  const UrlDependency = remember(urlDependencies, webpack, () => defineUrlDependency(webpack));
  const dependency = new UrlDependency(request);
  dependency.loc = { name: request };
  const creation = {
    factory: compilation.params.normalModuleFactory,
    dependencies: [dependency],
    originModule: loader._module!,
    context: loader.context,
    connectOrigin: false,
    checkCycle: true,
  };
  const building = new Promise<Module>((done, fail) => {
    compilation.handleModuleCreation(creation, (error, module) => {
      if (module && !error && module.getNumberOfErrors() === 0) done(module);
      else fail(error ?? new Error(`"${request}" could not be built. See its own error.`));
    });
  });
  return waitForModule(loader, building);
}

const exportedAddress = /^\w+\.exports = (__webpack_require__\.p \+ )?(".*");$/s;

/**
 * Reads an asset module's address from its code, which is one string after the public path.
 * Gives nothing for any other module or code.
 */
export function readAsset(
  loader: Loader,
  module: Module,
  publicPath: string,
): BuiltAsset | undefined {
  const { generator, buildInfo } = module as NormalModule;
  if (!/^asset(?:\/resource|\/inline)?$/.test(module.type) || !generator) return undefined;
  const { runtimeTemplate, moduleGraph, dependencyTemplates, compiler, outputOptions } =
    loader._compilation!;
  // There, an address depends on the chunk that holds it.
  if (outputOptions.module) return undefined;

  const data = new Map<string, unknown>();
  const code = generator.generate(
    module as never,
    {
      type: 'javascript',
      runtime: undefined,
      runtimeRequirements: new Set(),
      chunkGraph: new compiler.webpack.ChunkGraph(moduleGraph, outputOptions.hashFunction),
      runtimeTemplate,
      moduleGraph,
      dependencyTemplates,
      getData: () => data,
    } as Parameters<typeof generator.generate>[1],
  ) as sources.Source | null;
  const [, usesPublicPath, literal] = exportedAddress.exec(String(code?.source?.())) ?? [];
  if (!literal) return undefined;

  const url = (usesPublicPath ? publicPath : '') + JSON.parse(literal);
  const files = filesEmittedBy(module);
  if (buildInfo?.dataUrl || (generator as { emit?: boolean }).emit === false) return { url, files };
  const name = data.get('filename');
  if (typeof name !== 'string') return undefined;
  const info = data.get('assetInfo') as AssetInfo;
  return { url, files: [...files, { name, source: module.originalSource()!, info }] };
}

/** The plain way to an asset's address: run its module. */
export function executeAsset(
  loader: Loader,
  module: Module,
  publicPath: string,
): Promise<BuiltAsset> {
  return new Promise((done, fail) => {
    const options = { entryOptions: { publicPath } };
    loader._compilation!.executeModule(module, options, (error, result) => {
      if (error || !result) return fail(error);
      const files = [...result.assets].map(([name, asset]) => ({ name, ...asset }));
      done({ url: String(result.exports?.default ?? result.exports), files });
    });
  });
}

/** Goes by the plugin's tap, since the dev server applies it without adding it to `plugins`. */
export function hasHotReplacement({ compiler }: Compilation): boolean {
  return compiler.hooks.compilation.taps.some(({ name }) => name === 'HotModuleReplacementPlugin');
}
