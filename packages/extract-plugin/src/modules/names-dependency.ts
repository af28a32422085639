// Exports a CSS Module's names without `export` statements. webpack would parse those twice, and
// the minifier once more, mostly to drop them again. This writes only those that are still used.
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import type { Compilation, Compiler, Dependency } from 'webpack';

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

export function defineNamesDependency(
  webpack: Compiler['webpack'],
): new (names: Names) => NamesDependency {
  class NamesDependency extends webpack.Dependency {
    constructor(readonly names: Names) {
      super();
    }

    override get type(): string {
      return 'exported class names';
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
    const object = (): string =>
      objectLiteral(values.map(([name, text]) => [name, stringLiteral(text)]));
    if (asDefault) writeIfUsed('default', object);
    source.insert(0, statements.join(''));
  },
};
