// The classes extend those of the webpack that is running, so each copy of it gets its own.
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, Compiler } from 'webpack';
import { defineCssModule, type CssModule, type CssModuleClass } from './css-module';
import { defineNamesDependency } from './names-dependency';
import type { Settings } from './settings';
import {
  defineSheetDependency,
  type SheetDependency,
  type SheetDependencyClass,
} from './sheet-dependency';
import { withKnownUrls } from './url-marks';

type Webpack = Compiler['webpack'];
type Factory = Parameters<Compilation['dependencyFactories']['set']>[1];

export interface Classes {
  CssModule: CssModuleClass;
  SheetDependency: SheetDependencyClass;
  NamesDependency: ReturnType<typeof defineNamesDependency>;
}

function defineClasses(webpack: Webpack): Classes {
  return {
    CssModule: defineCssModule(webpack),
    SheetDependency: defineSheetDependency(webpack),
    NamesDependency: defineNamesDependency(webpack),
  };
}

const classes = new WeakMap<Webpack['Module'], Classes>();

export function classesFor(webpack: Webpack): Classes {
  return remember(classes, webpack.Module, () => defineClasses(webpack));
}

/** For one build. A sheet that a thousand stylesheets compose from is made into a module once. */
export function sheetFactory(compilation: Compilation, settings: Settings): Factory {
  const { CssModule } = classesFor(compilation.compiler.webpack);
  const modules = new Map<string, CssModule>();
  return {
    create({ dependencies }, callback) {
      const [{ sheet }] = dependencies as SheetDependency[];
      const make = (): CssModule => new CssModule(withKnownUrls(sheet, compilation, settings));
      callback(null, { module: remember(modules, sheet.id, make) });
    },
  };
}
