// A browser reads a stylesheet in the encoding of its page, unless the file or server names one.
import { isAscii } from 'node:buffer';
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, sources } from 'webpack';
import { pluginName, type Settings } from '../model/settings';
import { extractedFiles } from './extracted-files';

const charsetRule = '@charset "UTF-8";';
const declaresEncoding = /^(?:\uFEFF|@charset ")/;

/** A watcher writes a file again unless it gets the same object as in the last build. */
const declared = new WeakMap<sources.Source, sources.Source>();

export function declareCharsets(compilation: Compilation, { declaresCharset }: Settings): void {
  // A stand-in only puts back a rule that a stylesheet had, and adds no line of its own.
  const rule = declaresCharset ? `${charsetRule}\n` : charsetRule;
  const { webpack } = compilation.compiler;
  const { ConcatSource } = webpack.sources;
  // After the minifiers, which drop the rule, and after banners, which would stand before it.
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1;
  compilation.hooks.processAssets.tap({ name: pluginName, stage }, () => {
    for (const { name, source, info } of extractedFiles(compilation)) {
      if (!declaresCharset && !info.hadCharset) continue;
      const bytes = source.buffer();
      if (isAscii(bytes) || declaresEncoding.test(bytes.toString('utf8', 0, 16))) continue;
      const withRule = remember(declared, source, () => new ConcatSource(rule, source));
      compilation.updateAsset(name, withRule);
    }
  });
}
