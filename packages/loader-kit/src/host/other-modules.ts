// Looks at other modules from inside a loader, through webpack's own factory and build queue.
// Rspack and `thread-loader` have neither, and there `canSeeOtherModules` is false.
import type { Compilation, Module, NormalModule } from 'webpack';
import { remember } from '../common/remember';
import { oncePerCompilation, type Loader } from './context';

/** What a result was made from. */
export interface Dependencies {
  files: string[];
  folders: string[];
  missing: string[];
}

export interface RuleLoader {
  path: string;
  request: string;
  /** As the loader would find it in `this.query`. */
  query: unknown;
}

interface BuiltModule extends Dependencies {
  buildInfo: Module['buildInfo'];
  buildFiles: string[];
  isCacheable: boolean;
}

class ModuleBuilds {
  readonly identifiers = new Map<string, Promise<string | undefined>>();
  readonly results = new Map<string, Promise<BuiltModule | undefined>>();
  /** The module that each waiting module waits for. */
  readonly waits = new Map<string, string>();

  waitsFor(from: string, to: string): boolean {
    let step: string | undefined = from;
    while (step !== undefined && step !== to) step = this.waits.get(step);
    return step === to;
  }
}

export function canSeeOtherModules(loader: Loader): boolean {
  const compilation = loader._compilation;
  const hasQueue = typeof compilation?.buildQueue?.increaseParallelism === 'function';
  const hasFactory = typeof compilation?.params?.normalModuleFactory?.create === 'function';
  return hasQueue && hasFactory && loader._module !== undefined;
}

export function layerOf(loader: Loader): string {
  return loader._module?.layer ?? '';
}

export function dependenciesOf(loader: Loader): Dependencies {
  return {
    files: loader.getDependencies(),
    folders: loader.getContextDependencies(),
    missing: loader.getMissingDependencies(),
  };
}

export function addDependencies(loader: Loader, { files, folders, missing }: Dependencies): void {
  for (const file of files) loader.addDependency(file);
  for (const folder of folders) loader.addContextDependency(folder);
  for (const path of missing) loader.addMissingDependency(path);
}

/** The module that an import would give. It is not built, and not added to the compilation. */
function unbuiltModule(loader: Loader, request: string): Promise<Module | undefined> {
  const { compiler, params } = loader._compilation!;
  const issuer = loader._module!;
  const data = {
    context: loader.context,
    contextInfo: {
      issuer: issuer.nameForCondition() ?? '',
      issuerLayer: issuer.layer,
      compiler: compiler.name,
    },
    resolveOptions: issuer.resolveOptions,
    dependencies: [new compiler.webpack.dependencies.ModuleDependency(request)],
  };
  // A failure is reported when the import itself is followed.
  return new Promise((done) =>
    params.normalModuleFactory.create(data, (_, made) => done(made?.module)),
  );
}

function queryOf({ options, ident }: NormalModule['loaders'][number]): string {
  if (!options) return '';
  if (typeof options === 'string') return `?${options}`;
  return ident ? `??${ident}` : `?${JSON.stringify(options)}`;
}

/** The loaders that the user's rules give a file. */
export async function loadersByRule(loader: Loader, resource: string): Promise<RuleLoader[]> {
  const module = (await unbuiltModule(loader, resource)) as NormalModule | undefined;
  return (module?.loaders ?? []).map((item) => {
    const query = queryOf(item);
    return {
      path: item.loader,
      request: item.loader.replaceAll('#', '\0#') + query,
      query: item.options && typeof item.options === 'object' ? item.options : query,
    };
  });
}

/** The loader context as another file's loader would see it, for reading that loader's options. */
export function contextForOther(loader: Loader, resource: string, query: unknown): Loader {
  const [, path, resourceQuery, resourceFragment] = /^((?:\0.|\u200b#|[^?#])*)([^#]*)(.*)$/s.exec(
    resource,
  )!;
  const resourcePath = path.replace(/\0|\u200b(?=#)/g, '');
  const fields = { query, resourcePath, resourceQuery, resourceFragment, _module: undefined };
  return Object.create(loader, Object.getOwnPropertyDescriptors(fields));
}

/** All that `addCacheDependencies` needs of webpack's `LazySet`. */
class PathSet extends Set<string> {
  addAll(paths: Iterable<string>): void {
    for (const path of paths) this.add(path);
  }
}

function summaryOf(compilation: Compilation, identifier: string): BuiltModule | undefined {
  const module = compilation.findModule(identifier) as NormalModule | undefined;
  if (!module?.buildInfo) return undefined;
  const sets = [new PathSet(), new PathSet(), new PathSet(), new PathSet()];
  module.addCacheDependencies(...(sets as unknown as Parameters<Module['addCacheDependencies']>));
  const [files, folders, missing, buildFiles] = sets.map((set) => [...set]);
  const isCacheable = module.buildInfo.cacheable !== false && !module.error;
  return { buildInfo: module.buildInfo, files, folders, missing, buildFiles, isCacheable };
}

/**
 * Has webpack build a module, or take it from a cache, and gives its `buildInfo`, also if it has
 * errors. The caller is from then on rebuilt whenever that module is.
 *
 * Of two requests for one module, the first gives it its id. So that the id does not depend on
 * timing, the module is asked for as `usualRequest` if that leads to it too.
 *
 * If that module is itself waiting for the caller, this gives what it has recorded so far.
 */
export async function buildInfoOfOther(
  loader: Loader,
  request: string,
  usualRequest = request,
): Promise<Module['buildInfo']> {
  const compilation = loader._compilation!;
  const builds = oncePerCompilation(loader, ModuleBuilds, () => new ModuleBuilds());
  const identify = async (): Promise<string | undefined> =>
    (await unbuiltModule(loader, request))?.identifier();
  const other = await remember(builds.identifiers, `${layerOf(loader)}|${request}`, identify);
  if (other === undefined) return undefined;

  const own = loader._module!.identifier();
  if (builds.waitsFor(other, own)) {
    // What the other module depends on is not known yet.
    if (other !== own) loader.cacheable(false);
    return compilation.findModule(other)?.buildInfo;
  }

  const build = async (): Promise<BuiltModule | undefined> => {
    const usual = await unbuiltModule(loader, usualRequest);
    const chosen = usual?.identifier() === other ? usualRequest : request;
    await new Promise((done) => loader.loadModule(chosen, done));
    return summaryOf(compilation, other);
  };
  // webpack builds only so many modules at once. If all of those waited, none would ever end.
  compilation.buildQueue.increaseParallelism();
  builds.waits.set(own, other);
  const built = await remember(builds.results, other, build);
  builds.waits.delete(own);
  compilation.buildQueue.decreaseParallelism();

  if (!built?.isCacheable) loader.cacheable(false);
  if (built) addDependencies(loader, built);
  for (const file of built?.buildFiles ?? []) loader.addBuildDependency(file);
  return built?.buildInfo;
}
