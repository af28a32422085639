import type { RuleSetRule, WebpackPluginInstance } from 'webpack';
import { validateOptions } from '@x/loader-kit/common/options';
import { isObject } from '@x/loader-kit/common/schema';
import { createAliases } from './aliases';
import { planExtraction } from './extract';
import type { Options } from './options';
import { createRule } from './rule';
import { schema } from './schema';
import { readEntries } from './style-entries';

export { schema };
export type {
  ExtractOptions,
  Loaders,
  Options,
  Options as StyleRulesOptions,
  StyleEntry,
  StyleType,
} from './options';

function check(options: unknown): void {
  try {
    if (!isObject(options))
      throw new Error(
        '@x/style-rules takes an object of options, such as { styles: [{ type: "sass" }] }.',
      );
    validateOptions(schema, options);
  } catch (error) {
    // A loader's diagnostic has no stack, and Node would print a config's error without its message.
    throw new Error((error as Error).message);
  }
}

/** Plain rules for `module.rules`. Their entries are in a `oneOf`, so the first that matches a file is the only one. */
export function styleRules(options: Options = {}): RuleSetRule[] {
  check(options);
  const target = { server: options.server, extraction: planExtraction(options) };
  return [{ oneOf: readEntries(options).map((entry) => createRule(entry, target)) }];
}

/** The plugins that `styleRules(options)` needs: one with `extract`, else none. */
export function stylePlugins(options: Options = {}): WebpackPluginInstance[] {
  check(options);
  return planExtraction(options)?.createPlugins() ?? [];
}

/** For `resolveLoader.alias`: points `css`, `css-loader` and the other usual names at these loaders. */
export const loaderAliases: Record<string, string> = createAliases();
