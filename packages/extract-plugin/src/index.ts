import path from 'node:path';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { validateOptions } from '@x/loader-kit/common/options';
import type { Compilation, Compiler } from 'webpack';
import { hooksOf, type CompilationHooks } from './lazy-links/hooks';
import { ownBehaviour, peerBehaviours, type Behaviour } from './model/behaviours';
import { classesFor } from './model/classes';
import type { CssModuleClass } from './model/css-module';
import { pluginSymbol } from './model/loader-link';
import type { SheetDependencyClass } from './model/sheet-dependency';
import { schema, type PluginOptions } from './options';
import { applyPlugin } from './plugin/apply';

export { schema } from './options';
export type { LoaderOptions, PluginOptions, PluginOptions as Options } from './options';

export default class ExtractPlugin {
  static loader: string = path.join(__dirname, 'loader.js');
  static pluginName: string = '@x/extract-plugin';
  static pluginSymbol: symbol = pluginSymbol;
  protected static behaviour: Behaviour = ownBehaviour;

  /** Read by `apply`, so a tool that adjusts a finished config may still change them. */
  options: PluginOptions;

  constructor(options: PluginOptions = {}) {
    validateOptions(schema, options);
    this.options = { ignoreOrder: false, runtime: true, ...options };
  }

  static getCompilationHooks(compilation: Compilation): CompilationHooks {
    return hooksOf(compilation);
  }

  /** The class of the modules whose type is `css/mini-extract`, for `instanceof`. */
  static getCssModule(webpack: Compiler['webpack']): CssModuleClass {
    return classesFor(webpack).CssModule;
  }

  /** The class of the dependencies that lead to those modules. */
  static getCssDependency(webpack: Compiler['webpack']): SheetDependencyClass {
    return classesFor(webpack).SheetDependency;
  }

  apply(compiler: Compiler): void {
    applyPlugin(compiler, this.options, (this.constructor as typeof ExtractPlugin).behaviour);
  }
}

/**
 * The plugin as it acts under the name of `mini-css-extract-plugin`: the same files, with the same
 * rules in the same order. `loaderPath` is a file that exports `require(ExtractPlugin.loader)`,
 * for frameworks that find the loader by its path.
 */
export function standInFor(major: number, loaderPath = ExtractPlugin.loader): typeof ExtractPlugin {
  const behaviour = peerBehaviours[major];
  if (!behaviour) {
    const known = Object.keys(peerBehaviours).join(', ');
    throw new Diagnostic(
      `@x/extract-plugin stands in for mini-css-extract-plugin ${known}, and not for ${major}.`,
    );
  }
  // Frameworks look for the plugin in a config by this name.
  return class MiniCssExtractPlugin extends ExtractPlugin {
    static override loader = loaderPath;
    static override pluginName = 'mini-css-extract-plugin';
    static default = this;
    protected static override behaviour = behaviour!;
  };
}
