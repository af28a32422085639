// The classes extend those of the webpack that is running, so each copy of it gets its own.
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, Compiler, Dependency } from 'webpack';
import { defineCssModule, type CssModule } from './css-module';
import { defineNamesDependency } from './names-dependency';
import type { Sheet } from './sheet';

type Webpack = Compiler['webpack'];
type Factory = Parameters<Compilation['dependencyFactories']['set']>[1];

/** Leads from a stylesheet's script module to one sheet of its list. */
interface SheetDependency extends Dependency {
  sheet: Sheet;
  index: number;
}

export interface Classes {
  CssModule: new (sheet: Sheet) => CssModule;
  SheetDependency: new (sheet: Sheet, index: number) => SheetDependency;
  NamesDependency: ReturnType<typeof defineNamesDependency>;
}

function defineDependency(webpack: Webpack): Classes['SheetDependency'] {
  class CssDependency extends webpack.Dependency {
    constructor(
      readonly sheet: Sheet,
      readonly index: number,
    ) {
      super();
      // webpack sorts a module's dependencies by place, and this keeps them in the list's order.
      this.loc = { name: 'extracted CSS', index };
    }

    override get type(): string {
      return 'extracted CSS';
    }

    override getResourceIdentifier(): string {
      return `css|${this.sheet.id}`;
    }

    override getReferencedExports(): string[][] {
      return webpack.Dependency.NO_EXPORTS_REFERENCED;
    }

    override couldAffectReferencingModule(): boolean {
      return false;
    }
  }

  webpack.util.serialization.register(CssDependency, __filename, 'CssDependency', {
    serialize({ sheet, index }: CssDependency, { write }): void {
      write(sheet);
      write(index);
    },
    deserialize: ({ read }) => new CssDependency(read() as Sheet, read() as number),
  });
  return CssDependency;
}

function defineClasses(webpack: Webpack): Classes {
  return {
    CssModule: defineCssModule(webpack),
    SheetDependency: defineDependency(webpack),
    NamesDependency: defineNamesDependency(webpack),
  };
}

const classes = new WeakMap<Webpack['Module'], Classes>();

export function classesFor(webpack: Webpack): Classes {
  return remember(classes, webpack.Module, () => defineClasses(webpack));
}

/** For one build. A sheet that a thousand stylesheets compose from is made into a module once. */
export function sheetFactory({ CssModule }: Classes): Factory {
  const modules = new Map<string, CssModule>();
  return {
    create({ dependencies }, callback) {
      const [{ sheet }] = dependencies as SheetDependency[];
      callback(null, { module: remember(modules, sheet.id, () => new CssModule(sheet)) });
    },
  };
}
