import { isRspackCompiler } from '@x/loader-kit/host/extraction';
import type { Compiler } from 'webpack';
import { locateExtractPlugin } from '../installed/locate';
import type { ExtractOptions } from '../options';
import { entriesOf } from '../rules/loader-chain';
import { isProduction } from './defaults';
import { fileNamesFor } from './file-names';
import type { StylesPluginOptions } from './options';

/** The loader has lowered each stylesheet, but for those of an entry with `postcss: false`. */
function lowersFiles(options: StylesPluginOptions): boolean {
  return options.lower !== false && entriesOf(options).some(({ isAsPublished }) => isAsPublished);
}

/** The options for the extracting plugin, or `false` where the styles are injected. */
export function extractOptionsFor(
  compiler: Compiler,
  options: StylesPluginOptions,
): ExtractOptions | false {
  const config = compiler.options;
  const { extract = isProduction(config), minify, removeUnused } = options;
  if (!extract) return false;
  const given = extract === true ? {} : extract;
  const fileNames = given.filename ? {} : fileNamesFor(config);
  // Another plugin class would not know our own options.
  if (given.implementation) return { ...fileNames, ...given };

  // Rspack does not tell all that a script reads, so there the default is to remove nothing.
  const canRemove = isProduction(config) && !isRspackCompiler(compiler);
  const shrinking = {
    minify,
    lower: lowersFiles(options),
    removeUnused: removeUnused ?? (canRemove && 'hashed'),
  };
  return { implementation: require(locateExtractPlugin()), ...fileNames, ...shrinking, ...given };
}
