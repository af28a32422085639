import { validateOptions } from '@x/loader-kit/common/options';
import { minifyAsset } from '@x/minifier/assets';
import type { Compilation, Compiler } from 'webpack';
import { isChosen, schema, type Options } from './options';

export { schema } from './options';
export type { Options } from './options';

const pluginName = '@x/minify-plugin';

function minifyChosenFiles(compilation: Compilation, options: Options): void {
  // Ahead of the minimizers that `'...'` stands for, which pass over a file that is done.
  const stage = compilation.compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE - 1;
  const tap = { name: pluginName, stage, additionalAssets: true };
  compilation.hooks.processAssets.tap(tap, (assets) => {
    for (const name of Object.keys(assets)) {
      const asset = isChosen(options, name) && compilation.getAsset(name);
      if (asset && !asset.info.minimized) minifyAsset(compilation, name, asset.source);
    }
  });
}

export default class MinifyPlugin {
  options: Options;

  constructor(options: Options = {}) {
    validateOptions(schema, options);
    this.options = options;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(pluginName, (compilation) => {
      minifyChosenFiles(compilation, this.options);
    });
  }
}
