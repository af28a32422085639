// A browser reads a stylesheet in the encoding of its page, unless the file or server names one.
import { isAscii } from 'node:buffer';
import type { Compilation } from 'webpack';
import { pluginName } from '../plugin/settings';
import { extractedFiles } from './extracted-files';

const declaresEncoding = /^(?:\uFEFF|@charset ")/;

export function declareCharsets(compilation: Compilation): void {
  const { Compilation, sources } = compilation.compiler.webpack;
  // After the minifiers, which drop the rule, and after banners, which would stand before it.
  const stage = Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1;
  compilation.hooks.processAssets.tap({ name: pluginName, stage }, () => {
    for (const { name, source } of extractedFiles(compilation)) {
      const bytes = source.buffer();
      if (isAscii(bytes) || declaresEncoding.test(bytes.toString('utf8', 0, 16))) continue;
      compilation.updateAsset(name, new sources.ConcatSource('@charset "UTF-8";\n', source));
    }
  });
}
