// Extracting plugins all give their modules the same type, so two in one build would each write
// the other's stylesheets. Where the config has one already, `StylesPlugin` adds none.
import type { Compiler } from 'webpack';
import type { ExtractOptions } from '../options';
import { planExtraction, type Extraction } from '../rules/extraction';
import type { StylesPluginOptions } from './options';

const extractorName = /^(?:MiniCssExtractPlugin|CssExtractRspackPlugin)$/;

type PluginClass = NonNullable<ExtractOptions['implementation']> & { pluginName?: string };

function isExtractor({ name, loader, pluginName }: PluginClass): boolean {
  return Boolean(loader) && (extractorName.test(name) || pluginName === '@x/extract-plugin');
}

function warnOfExtractor(compiler: Compiler, name: string): void {
  const message =
    `StylesPlugin and ${name} in "plugins" both write CSS files, so only ${name} is used, with ` +
    `its own options. Remove ${name} and its rules to let StylesPlugin write and minify the files.`;
  compiler.hooks.thisCompilation.tap('StylesPlugin', ({ warnings }) => {
    warnings.push(new compiler.webpack.WebpackError(message));
  });
}

/** The extraction through the config's own plugin, with a warning, if there is such a plugin. */
export function useOtherExtractor(
  compiler: Compiler,
  { extract }: StylesPluginOptions,
): Extraction | undefined {
  const given = typeof extract === 'object' ? extract : {};
  // Two instances of the same plugin get along, and the user has asked for this one.
  if (given.implementation) return undefined;
  const classes = compiler.options.plugins.map((plugin) => plugin && plugin.constructor);
  const implementation = (classes as PluginClass[]).find((each) => each && isExtractor(each));
  if (!implementation) return undefined;
  const isOurs = implementation.pluginName === '@x/extract-plugin';
  warnOfExtractor(compiler, isOurs ? 'ExtractPlugin' : implementation.name);
  const extraction = planExtraction({ extract: { ...given, implementation } })!;
  return { ...extraction, createPlugins: () => [] };
}
