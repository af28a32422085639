// Removes the rules of unused classes from the extracted stylesheets. This runs before webpack
// hashes them. So when a script starts to use a class, the CSS file gets a new hash and a hot update.
import { remember } from '@x/loader-kit/common/remember';
import type { Chunk, Compilation } from 'webpack';
import { sheetType, type Extraction, type SheetModule } from '../extraction';
import { findDeadRules, withoutRemovals, type Removal } from './dead-rules';
import { endsInsideRule, parseRules, type Rule } from './rule-tree';
import type { Copies, Unused } from './unused-names';

export interface Thinning {
  /** The sheets that have lost something. */
  sheets: Set<SheetModule>;
  /** The text of each rule that went. */
  rules: string[];
  selectorCount: number;
  bytes: number;
}

export function sheetsIn({ chunkGraph }: Compilation, chunk: Chunk): SheetModule[] {
  const sheets = chunkGraph.getChunkModulesIterableBySourceType(chunk, sheetType) ?? [];
  return [...sheets] as SheetModule[];
}

function mapWithout(
  { compiler, requestShortener }: Compilation,
  sheet: SheetModule,
  removals: Removal[],
): string | undefined {
  const map = sheet.sourceMap?.toString();
  if (!map) return undefined;
  const { ReplaceSource, SourceMapSource } = compiler.webpack.sources;
  const name = sheet.readableIdentifier(requestShortener);
  const shorter = new ReplaceSource(new SourceMapSource(sheet.css, name, map));
  for (const { start, end, text = '' } of removals) shorter.replace(start, end - 1, text);
  const result = shorter.map();
  return result ? JSON.stringify(result) : undefined;
}

export function removeDeadRules(
  compilation: Compilation,
  unused: Map<Copies, Unused>,
  extraction: Extraction,
): Thinning {
  const thinning: Thinning = { sheets: new Set(), rules: [], selectorCount: 0, bytes: 0 };
  const trees = new Map<string, Rule[]>();
  const rulesOf = (css: string): Rule[] => remember(trees, css, () => parseRules(css));
  const knownChunks = new Map<Chunk, boolean>();
  const hasUnfinishedSheet = (chunk: Chunk): boolean =>
    remember(knownChunks, chunk, () =>
      sheetsIn(compilation, chunk).some(({ css }) => endsInsideRule(css, rulesOf(css))),
    );

  for (const [copies, names] of unused) {
    const [{ css }] = copies;
    const chunks = copies.flatMap((sheet) => compilation.chunkGraph.getModuleChunks(sheet));
    const removals = findDeadRules(css, rulesOf(css), names, chunks.some(hasUnfinishedSheet));
    if (removals.length === 0) continue;

    const shorter = withoutRemovals(css, removals);
    for (const sheet of copies) {
      extraction.rewriteSheet(sheet, shorter, mapWithout(compilation, sheet, removals));
      thinning.sheets.add(sheet);
    }
    thinning.bytes += Buffer.byteLength(css) - Buffer.byteLength(shorter);
    for (const { start, end, isRule } of removals) {
      if (isRule) thinning.rules.push(css.slice(start, end));
      else thinning.selectorCount++;
    }
  }
  return thinning;
}
