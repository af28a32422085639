// Exports a CSS Module's names without `export` statements. webpack would parse those twice, and
// the minifier once more, mostly to drop them again. This writes only those that are still used.
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, Compiler, Dependency, Module, ModuleGraph } from 'webpack';

export type Template = Parameters<Compilation['dependencyTemplates']['set']>[1];

export interface Names {
  values: [name: string, text: string][];
  /** Each name is an export. */
  named: boolean;
  /** The default export is an object of them all. */
  asDefault: boolean;
}

export interface NamesDependency extends Dependency {
  names: Names;
}

const dependencyType = 'exported class names';

/** For each build, since a watcher reuses the dependencies of stylesheets that did not change. */
const keysByBuild = new WeakMap<ModuleGraph, Map<Dependency, Set<string>>>();

/** Leaves only `keys` in the object that is the stylesheet's default export. */
export function narrowDefaultExport(graph: ModuleGraph, module: Module, keys: Set<string>): void {
  const dependency = module.dependencies.find(({ type }) => type === dependencyType);
  if (dependency) remember(keysByBuild, graph, () => new Map()).set(dependency, keys);
}

export function defineNamesDependency(
  webpack: Compiler['webpack'],
): new (names: Names) => NamesDependency {
  class NamesDependency extends webpack.Dependency {
    constructor(readonly names: Names) {
      super();
    }

    override get type(): string {
      return dependencyType;
    }

    /** A module's code is cached under its hash, and here it depends on what scripts read. */
    override updateHash(...[hash, { chunkGraph }]: Parameters<Dependency['updateHash']>): void {
      const keys = keysByBuild.get(chunkGraph.moduleGraph)?.get(this);
      if (keys) hash.update(JSON.stringify([...keys].sort()));
    }

    override getExports(): ReturnType<Dependency['getExports']> {
      const { values, named, asDefault } = this.names;
      const exports = named ? values.map(([name]) => name) : [];
      if (asDefault) exports.push('default');
      return { exports, priority: 1, terminalBinding: true };
    }

    override getModuleEvaluationSideEffectsState(): boolean {
      return false;
    }

    override couldAffectReferencingModule(): boolean {
      return false;
    }
  }

  webpack.util.serialization.register(NamesDependency, __filename, 'NamesDependency', {
    serialize: ({ names }: NamesDependency, { write }) => void write(JSON.stringify(names)),
    deserialize: ({ read }) => new NamesDependency(JSON.parse(read() as string)),
  });
  return NamesDependency;
}

export const namesTemplate: Template = {
  apply(dependency, source, context) {
    const { module, moduleGraph, runtime, runtimeRequirements, concatenationScope } = context;
    const { values, named, asDefault } = (dependency as NamesDependency).names;
    const exportsInfo = moduleGraph.getExportsInfo(module);
    // In a joined module, an export is a variable. A wrapped one keeps its object of exports.
    const scope = concatenationScope?.isWrapped?.() ? undefined : concatenationScope;
    const statements: string[] = [];

    function writeIfUsed(name: string, expression: () => string): void {
      const usedName = exportsInfo.getUsedName(name, runtime);
      if (usedName === false) return;
      if (scope) {
        const variable = `className${statements.length}`;
        scope.registerExport(name, variable);
        statements.push(`var ${variable} = ${expression()};\n`);
      } else {
        runtimeRequirements.add('__webpack_exports__');
        const key = stringLiteral(usedName as string);
        statements.push(`${module.exportsArgument}[${key}] = ${expression()};\n`);
      }
    }

    for (const [name, text] of named ? values : []) writeIfUsed(name, () => stringLiteral(text));
    function object(): string {
      const keys = keysByBuild.get(moduleGraph)?.get(dependency);
      const entries = keys ? values.filter(([name]) => keys.has(name)) : values;
      return objectLiteral(entries.map(([name, text]) => [name, stringLiteral(text)]));
    }
    if (asDefault) writeIfUsed('default', object);
    source.insert(0, statements.join(''));
  },
};
