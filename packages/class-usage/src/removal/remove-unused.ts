// The steps of `removeUnused`, in order.
import { hasHotReplacement } from '@x/loader-kit/host/extraction';
import type { Compilation } from 'webpack';
import type { Extraction } from '../extraction';
import { namesInUseWith, type ChildReads } from '../reads/build-time-reads';
import type { SheetReads } from '../reads/sheet-reads';
import { assetsOfSheets, dropDeadAssets } from './dead-assets';
import { dropEmptiedFiles } from './emptied-files';
import { removeDeadRules, type Thinning } from './remove-rules';
import { extractedSheets, findUnusedNames } from './unused-names';
import {
  describeWholeSheets,
  hasUnknownImporter,
  keepExposedSheetsWhole,
  type RemoveUnused,
} from './whole-sheets';

export interface RemovalJob {
  mode: RemoveUnused;
  extraction: Extraction;
  childReads(): ChildReads[];
}

const loggerName = '@x/extract-plugin';
/** The stats show so many by default. */
const shownSheetCount = 20;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function log(compilation: Compilation, thinning: Thinning, wholeSheets: string[]): void {
  const sizes = extractedSheets(compilation).map(({ css }) => Buffer.byteLength(css));
  const total = sizes.reduce((sum, size) => sum + size, thinning.bytes);
  if (total === 0) return;
  const logger = compilation.getLogger(loggerName);
  const parts = `${counted(thinning.rules.length, 'rule')} and ${counted(thinning.selectorCount, 'selector')}`;
  logger.info(`Removed as unused: ${parts}, ${thinning.bytes} of ${total} bytes of CSS.`);
  for (const line of wholeSheets.slice(0, shownSheetCount)) logger.info(line);
  const rest = wholeSheets.slice(shownSheetCount);
  if (rest.length > 0)
    logger.info(`${rest.length} more stay whole. To list them, set stats: { logging: 'log' }.`);
  for (const line of rest) logger.log(line);
}

/** Call it from `whenBuilt`, while the module graph still shows each script's imports. */
export function removeUnused(
  compilation: Compilation,
  sheets: SheetReads[],
  job: RemovalJob,
): void {
  keepExposedSheetsWhole(compilation, sheets, job.mode);
  const doubtful = new Set(
    extractedSheets(compilation).filter((sheet) => hasUnknownImporter(compilation, sheet)),
  );
  const assets = assetsOfSheets(compilation);
  let thinning: Thinning | undefined;

  function thin(): Thinning {
    const used = namesInUseWith(job.childReads(), sheets);
    const unused = findUnusedNames(compilation, sheets, used, doubtful);
    const result = removeDeadRules(compilation, unused, job.extraction);
    dropDeadAssets(compilation, assets, result.rules);
    log(compilation, result, describeWholeSheets(compilation, sheets, doubtful));
    return result;
  }

  // Child builds have ended by now, and nothing is hashed yet.
  compilation.hooks.afterOptimizeChunkModules.tap(loggerName, () => {
    // A plugin may have webpack seal a build again.
    thinning ??= thin();
    // A hot update needs the file's link, to keep its place.
    if (!hasHotReplacement(compilation)) dropEmptiedFiles(compilation, thinning.sheets);
  });
}
