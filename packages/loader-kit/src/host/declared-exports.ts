// For each name in an `export` statement, webpack makes a variable, a dependency and a getter: a sixth of a build of CSS Modules.
// Where it will not rename or drop exports anyway, it is told the names instead, and the module sets them all at once.
import type { Loader } from './context';
import type { Compilation, Compiler, Dependency } from 'webpack';

type DependencyOfNames = new (names: string[]) => Dependency;

const classes = new WeakMap<Compiler, DependencyOfNames>();

function defineDependency(root: Compiler): DependencyOfNames {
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
  root.hooks.compilation.tap('@x/style-loader', (compilation) =>
    addTemplate(compilation, DeclaredExports),
  );
  classes.set(root, DeclaredExports);
  return DeclaredExports;
}

function addTemplate(
  { compiler, dependencyTemplates }: Compilation,
  dependency: DependencyOfNames,
): void {
  if (!dependencyTemplates.get(dependency))
    dependencyTemplates.set(
      dependency,
      new compiler.webpack.dependencies.NullDependency.Template(),
    );
}

function keepsExportsAsTheyAre({ options: { optimization, output, cache } }: Compilation): boolean {
  // A module from the filesystem cache could be read before this loader, and so the dependency's class, is loaded.
  const isStored = typeof cache === 'object' && cache.type === 'filesystem';
  return !(
    isStored ||
    output.module ||
    optimization.usedExports ||
    optimization.mangleExports ||
    optimization.concatenateModules
  );
}

/** If this gives true, the module must assign the names to `__webpack_exports__`. */
export function declareExports(
  { _compilation: compilation, _compiler: compiler, _module: module, loaderIndex }: Loader,
  names: string[],
): boolean {
  // A loader that runs later, such as Babel, may turn the module into CommonJS.
  if (loaderIndex > 0) return false;
  // Rspack and `thread-loader` have no `dependencyTemplates`.
  if (
    !compilation?.dependencyTemplates ||
    !compiler ||
    !module ||
    !keepsExportsAsTheyAre(compilation)
  )
    return false;
  if (names.includes('__proto__') || names.includes('__esModule')) return false;
  const DeclaredExports = classes.get(compiler.root) ?? defineDependency(compiler.root);
  addTemplate(compilation, DeclaredExports);
  module.addDependency(new DeclaredExports(names));
  return true;
}
