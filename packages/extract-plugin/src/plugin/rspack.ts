// Rspack has no modules written in JavaScript, so its own plugin does the extraction.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Compilation, Compiler, WebpackError } from 'webpack';
import { tappedHooks } from '../lazy-links/hooks';
import { offerToLoader, type RspackExports } from '../model/loader-link';
import { pluginName, type Settings } from '../model/settings';
import type { PluginOptions } from '../options';

function warnOfIdleParts(compilation: Compilation, options: PluginOptions): void {
  const idleOptions = (['removeUnused', 'experimentalUseImportModule'] as const)
    .filter((name) => options[name])
    .map((name) => `The option "${name}"`);
  if (options.externalImports === 'in-place') idleOptions.push(`The option "externalImports"`);
  const idleHooks = tappedHooks(compilation).map((name) => `The hook "${name}"`);
  for (const part of [...idleOptions, ...idleHooks]) {
    const message = `${pluginName}: ${part} has no effect on Rspack. Take it out of this config.`;
    compilation.warnings.push(new Diagnostic(message) as WebpackError);
  }
}

export function applyOnRspack(
  compiler: Compiler,
  options: PluginOptions,
  settings: Settings,
): void {
  const { CssExtractRspackPlugin } = compiler.webpack as unknown as RspackExports;
  const { filename, chunkFilename, ignoreOrder, insert, attributes, linkType, runtime } = settings;
  const known = { filename, chunkFilename, ignoreOrder, insert, attributes, linkType, runtime };
  const given = Object.entries(known).filter(([, value]) => value !== undefined);
  new CssExtractRspackPlugin(Object.fromEntries(given)).apply(compiler);

  compiler.hooks.compilation.tap(pluginName, (compilation) => {
    offerToLoader(compilation, { behaviour: settings });
  });
  compiler.hooks.thisCompilation.tap(pluginName, (compilation) => {
    compilation.hooks.processAssets.tap(pluginName, () => warnOfIdleParts(compilation, options));
  });
}
