// Takes the dead rules out of the finished CSS files, ahead of any minifier.
import type { Chunk, Compilation } from 'webpack';
import { sheetType, type Extraction } from '../extraction';
import { findDeadRules } from './dead-rules';
import type { Unused } from './unused-names';

/** An edit to a script can change a CSS file, whose hash so far covers only its stylesheets. */
export function unusedNamesIn(compilation: Compilation, chunk: Chunk, unused: Unused): string {
  const sheets = compilation.chunkGraph.getChunkModulesIterableBySourceType(chunk, sheetType) ?? [];
  const names = [...sheets].flatMap((sheet) => unused.bySheet.get(sheet) ?? []);
  return names.sort().join(' ');
}

export function extendContentHash(compilation: Compilation, chunk: Chunk, unused: Unused): void {
  const before = chunk.contentHash[sheetType];
  const names = unusedNamesIn(compilation, chunk, unused);
  if (!before || !names) return;
  const { hashFunction, hashDigest } = compilation.outputOptions;
  const hash = compilation.compiler.webpack.util.createHash(hashFunction!).update(before + names);
  chunk.contentHash[sheetType] = String(hash.digest(hashDigest as 'hex')).slice(0, before.length);
}

/** Gives a sentence for the stats, or nothing if there was no CSS. */
export function removeDeadRules(
  compilation: Compilation,
  unused: Unused,
  extraction: Extraction,
): string | undefined {
  const { ReplaceSource } = compilation.compiler.webpack.sources;
  const counts = { rules: 0, selectors: 0, removedBytes: 0, bytes: 0 };
  for (const { name, source } of extraction.files(compilation)) {
    const css = source.source().toString();
    const removals = findDeadRules(css, unused);
    counts.bytes += Buffer.byteLength(css);
    if (removals.length === 0) continue;

    const shorter = new ReplaceSource(source);
    for (const { start, end, isRule } of removals) {
      shorter.replace(start, end - 1, '');
      counts[isRule ? 'rules' : 'selectors']++;
      counts.removedBytes += Buffer.byteLength(css.slice(start, end));
    }
    compilation.updateAsset(name, shorter);
  }
  if (counts.bytes === 0) return undefined;
  const parts = `${counts.rules} rules and ${counts.selectors} selectors`;
  return `Removed as unused: ${parts}, ${counts.removedBytes} of ${counts.bytes} bytes of CSS.`;
}
