import { checkEachBuild } from '@x/class-usage/checks/check-classes';
import { failOnCollisions } from '@x/class-usage/checks/collisions';
import { isRspackCompiler } from '@x/loader-kit/host/extraction';
import type { Compiler, RuleSetRule } from 'webpack';
import { locateExtractPlugin } from '../installed/locate';
import type { ExtractOptions } from '../options';
import { checkOptions } from '../rules/check-options';
import { planExtraction } from '../rules/extraction';
import { createRules } from '../rules/loader-chain';
import { CheckClassesPlugin } from './check-classes-plugin';
import { fileNamesFor, isProduction, isServer, namingFor } from './defaults';
import { pluginSchema, type StylesPluginOptions } from './options';

/** All that a project's styles need: the rules, and in production extraction and shrinking. */
export class StylesPlugin {
  constructor(private readonly options: StylesPluginOptions = {}) {
    checkOptions(pluginSchema, options, '{ styles: [{ type: "sass" }] }');
    // A trial run, so that the stack of an entry's error points at the user's config.
    createRules(options, {});
  }

  apply(compiler: Compiler): void {
    const config = compiler.options;
    const { server = isServer(config), unknownClasses, unusedClasses } = this.options;
    const extraction = planExtraction({ extract: this.extractOptions(compiler), server });
    const rules = createRules(this.options, { server, extraction, naming: namingFor(config) });
    (config.module.rules as RuleSetRule[]).push(...rules);

    for (const plugin of extraction?.createPlugins() ?? []) plugin.apply(compiler);
    new CheckClassesPlugin({ unknownClasses, unusedClasses }).apply(compiler);
    if (isProduction(config)) checkEachBuild(compiler, failOnCollisions);
  }

  private extractOptions(compiler: Compiler): ExtractOptions | false {
    const config = compiler.options;
    const { extract = isProduction(config), minify, removeUnused } = this.options;
    if (!extract) return false;
    const given = extract === true ? {} : extract;
    const fileNames = given.filename ? {} : fileNamesFor(config);
    // Another plugin class would not know our own options.
    if (given.implementation) return { ...fileNames, ...given };

    // Rspack does not tell all that a script reads, so there the default is to remove nothing.
    const canRemove = isProduction(config) && !isRspackCompiler(compiler);
    const shrinking = { minify, removeUnused: removeUnused ?? (canRemove && 'hashed') };
    return { implementation: require(locateExtractPlugin()), ...fileNames, ...shrinking, ...given };
  }
}
