import type { RuleSetRule, WebpackPluginInstance } from 'webpack';
import { createAliases } from './installed/aliases';
import { schema, type Options } from './options';
import { checkOptions } from './rules/check-options';
import { planExtraction } from './rules/extraction';
import { createRules } from './rules/loader-chain';

export { schema };
export { CheckClassesPlugin } from './plugin/check-classes-plugin';
export { StylesPlugin } from './plugin/styles-plugin';
export type { CheckOptions } from '@x/class-usage/checks/options';
export type { StylesPluginOptions } from './plugin/options';
export type {
  ExtractOptions,
  Loaders,
  Options,
  Options as StyleRulesOptions,
  StyleEntry,
  StyleType,
} from './options';

const example = '{ styles: [{ type: "sass" }] }';

/** Plain rules for `module.rules`. The first entry that matches a file is the only one. */
export function styleRules(options: Options = {}): RuleSetRule[] {
  checkOptions(schema, options, example);
  return createRules(options, { server: options.server, extraction: planExtraction(options) });
}

/** The plugins that `styleRules(options)` needs: one with `extract`, else none. */
export function stylePlugins(options: Options = {}): WebpackPluginInstance[] {
  checkOptions(schema, options, example);
  return planExtraction(options)?.createPlugins() ?? [];
}

/** For `resolveLoader.alias`: points `css`, `css-loader` and the other usual names at ours. */
export const loaderAliases: Record<string, string> = createAliases();
