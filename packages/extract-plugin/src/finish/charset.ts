// A browser reads a stylesheet in the encoding of its page, unless the file or server names one.
import { isAscii } from 'node:buffer';
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, sources } from 'webpack';
import { pluginName } from '../plugin/settings';
import { extractedFiles } from './extracted-files';

const charsetRule = '@charset "UTF-8";\n';
const declaresEncoding = /^(?:\uFEFF|@charset ")/;

/** A watcher writes a file again unless it gets the same object as in the last build. */
const declared = new WeakMap<sources.Source, sources.Source>();

export function declareCharsets(compilation: Compilation): void {
  const { webpack } = compilation.compiler;
  const { ConcatSource } = webpack.sources;
  // After the minifiers, which drop the rule, and after banners, which would stand before it.
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1;
  compilation.hooks.processAssets.tap({ name: pluginName, stage }, () => {
    for (const { name, source } of extractedFiles(compilation)) {
      const bytes = source.buffer();
      if (isAscii(bytes) || declaresEncoding.test(bytes.toString('utf8', 0, 16))) continue;
      const withRule = remember(declared, source, () => new ConcatSource(charsetRule, source));
      compilation.updateAsset(name, withRule);
    }
  });
}
