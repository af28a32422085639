// The `minify` option: what `@x/minify-plugin` does, after a step for older browsers.
import { minifyAsset } from '@x/minifier/assets';
import type { Compilation, Compiler } from 'webpack';
import { pluginName } from '../model/settings';
import { extractedFiles } from '../render/extracted-files';
import { loweredSource, targetsOf } from './lower-files';

export interface Minifying {
  lower: boolean;
  /** The config's own minimizers get the files first. The default ones do not. */
  isAfterMinimizers: boolean;
}

/** It has to be asked while plugins are applied, before the defaults are filled in. */
export function namesMinimizers({ options }: Compiler): boolean {
  return (
    options.optimization.minimizer?.some((minimizer) => minimizer && minimizer !== '...') ?? false
  );
}

export function minifyFiles(
  compilation: Compilation,
  { lower, isAfterMinimizers }: Minifying,
): void {
  // A minimizer marks the files that it has done, and passes over those that are marked.
  const { PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE } = compilation.compiler.webpack.Compilation;
  const stage = PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + (isAfterMinimizers ? 1 : -1);
  compilation.hooks.processAssets.tap({ name: pluginName, stage }, () => {
    const assets = extractedFiles(compilation).filter(({ info }) => !info.minimized);
    const targets = lower && assets.length > 0 && targetsOf(compilation);
    for (const asset of assets) {
      const source = targets ? loweredSource(compilation, asset, targets) : asset.source;
      minifyAsset(compilation, asset.name, source);
    }
  });
}
