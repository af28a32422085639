// For each name in an `export` statement, webpack makes a variable, a dependency and a getter:
// a sixth of a build of CSS Modules. Where it will not rename or drop exports anyway, it is told
// the names instead, and the module sets them all at once.
import type { Compilation, Compiler, Dependency } from 'webpack';
import { remember } from '../common/remember';
import type { Loader } from './context';

type ExportsDependency = new (names: string[], canMangle: false) => Dependency;

const ownClasses = new WeakMap<Compiler, ExportsDependency>();

function addTemplate(compilation: Compilation, dependency: ExportsDependency): void {
  const { compiler, dependencyTemplates } = compilation;
  if (dependencyTemplates.get(dependency)) return;
  dependencyTemplates.set(dependency, new compiler.webpack.dependencies.NullDependency.Template());
}

function defineDependency(root: Compiler): ExportsDependency {
  const { NullDependency } = root.webpack.dependencies;
  class DeclaredExports extends NullDependency {
    constructor(private readonly names: string[]) {
      super();
    }

    override getExports(): ReturnType<Dependency['getExports']> {
      return { exports: this.names, canMangle: false };
    }
  }
  // In watch mode, later compilations have the module without running the loader.
  root.hooks.compilation.tap('@x/style-loader', (later) => addTemplate(later, DeclaredExports));
  return DeclaredExports;
}

/** webpack's own class for this where it has one, and else ours. */
function dependencyClass(compilation: Compilation): ExportsDependency | undefined {
  const { compiler, dependencyTemplates, options } = compilation;
  const builtIn = Reflect.get(compiler.webpack.dependencies, 'StaticExportsDependency');
  if (builtIn && dependencyTemplates.get(builtIn)) return builtIn;

  // The filesystem cache could read a module back before this loader has defined its class.
  if (typeof options.cache === 'object' && options.cache.type === 'filesystem') return undefined;
  const own = remember(ownClasses, compiler.root, () => defineDependency(compiler.root));
  addTemplate(compilation, own);
  return own;
}

function keepsExportsAsTheyAre({ options: { optimization, output } }: Compilation): boolean {
  const { usedExports, mangleExports, concatenateModules } = optimization;
  return !(output.module || usedExports || mangleExports || concatenateModules);
}

/** True if webpack is the next to read this loader's code, and will not optimize its exports. */
export function shipsCodeAsWritten(loader: Loader): boolean {
  const { _compilation: compilation, _module: module } = loader;
  // A loader that runs later, such as Babel, may turn the module into CommonJS.
  if (loader.loaderIndex > 0) return false;
  // Rspack and `thread-loader` have no `dependencyTemplates`.
  if (!compilation?.dependencyTemplates || !module) return false;
  return keepsExportsAsTheyAre(compilation);
}

/** If this gives true, the module must assign the names to `__webpack_exports__`. */
export function declareExports(loader: Loader, names: string[]): boolean {
  if (!shipsCodeAsWritten(loader)) return false;
  if (names.includes('__proto__') || names.includes('__esModule')) return false;

  const DeclaredExports = dependencyClass(loader._compilation!);
  if (DeclaredExports) loader._module!.addDependency(new DeclaredExports(names, false));
  return DeclaredExports !== undefined;
}
