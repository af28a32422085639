import { checkEachBuild } from '@x/class-usage/checks/check-classes';
import { failOnCollisions } from '@x/class-usage/checks/collisions';
import type { Compiler, RuleSetRule } from 'webpack';
import { checkOptions } from '../rules/check-options';
import { planExtraction } from '../rules/extraction';
import { createRules, entriesOf, type Target } from '../rules/loader-chain';
import { CheckClassesPlugin } from './check-classes-plugin';
import { isProduction, isServer, namingFor } from './defaults';
import { extractOptionsFor } from './extract-options';
import { fileNamesFor, fixedFolderOf } from './file-names';
import {
  attributesKeyOf,
  holdBackAttributeBranches,
  keepFromOtherMinimizers,
  ruleWithForms,
  type Forms,
} from './import-forms';
import { loweringSteps } from './lowering-step';
import { pluginSchema, type StylesPluginOptions } from './options';
import { useOtherExtractor } from './other-extractor';
import { clarifyRuleMessages } from './rule-messages';
import { rulesToStepAside } from './user-rules';
import { comesAfterVue } from './vue';

/** All that a project's styles need: the rules, and in production extraction and shrinking. */
export class StylesPlugin {
  constructor(private readonly options: StylesPluginOptions = {}) {
    checkOptions(pluginSchema, options, '{ css: { dts: true } }');
    // A trial run, so that the stack of an entry's error points at the user's config.
    createRules(options, {});
  }

  apply(compiler: Compiler): void {
    const config = compiler.options;
    const { server = isServer(config), unknownClasses, unusedClasses, styles } = this.options;
    const extract = extractOptionsFor(compiler, this.options);
    const planned = planExtraction({ extract, server });
    const extraction = planned && (useOtherExtractor(compiler, this.options) ?? planned);
    const lowering = loweringSteps(compiler, this.options);
    const target: Target = { server, extraction, lowering, naming: namingFor(config) };
    const forms: Forms = {
      stepAside: rulesToStepAside(config.module.rules),
      attributesKey: attributesKeyOf(compiler),
      folder: fixedFolderOf((extract || fileNamesFor(config)).filename),
      minify: this.options.minify,
    };
    const oneOf = entriesOf(this.options).map((entry) => ruleWithForms(entry, target, forms));
    holdBackAttributeBranches(compiler, oneOf);
    (config.module.rules as RuleSetRule[]).push({ oneOf });

    for (const plugin of extraction?.createPlugins() ?? []) plugin.apply(compiler);
    keepFromOtherMinimizers(compiler);
    clarifyRuleMessages(compiler, {
      hasStyles: styles !== undefined,
      isAfterVue: comesAfterVue(compiler, this),
    });
    new CheckClassesPlugin({ unknownClasses, unusedClasses }).apply(compiler);
    if (isProduction(config)) checkEachBuild(compiler, failOnCollisions);
  }
}
