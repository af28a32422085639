// Adds the prefixes and fallbacks that the project's browsers need, in every mode.
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import { diagnostic } from '@x/loader-kit/common/diagnostics';
import {
  normalizeMap,
  originalPlace,
  type IncomingMap,
  type SourceMap,
} from '@x/loader-kit/common/source-maps';
import { isBeingProbed } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';
import { lower, needsLowering } from '@x/lowering/lower';
import { watchedTargets } from '../lowering/browsers';
import { definitionsFor } from '../lowering/definitions';
import type { LowerOptions } from '../options';

interface Changed {
  css: string;
  map?: SourceMap;
}

/** Gives nothing for a stylesheet that stays as it is. */
async function lowered(loader: Loader, input: Buffer, given: IncomingMap): Promise<Changed | void> {
  const targets = watchedTargets(loader);
  const css = decodeStylesheet(loader, input);
  const { definitions: sharedFiles = [] } = loader.query as LowerOptions;
  const definitions = await definitionsFor(loader, css, sharedFiles);
  if (!definitions && !needsLowering(css, targets)) return;

  const file = loader.resourcePath;
  const map = normalizeMap(loader, given);
  const wantsMap = Boolean(map || loader.sourceMap);
  const result = lower({ css, file, map, wantsMap, definitions }, targets);
  for (const { message, line, column } of result.warnings) {
    const place = originalPlace({ file, line, column, source: css }, map);
    loader.emitWarning(diagnostic(loader, place, message));
  }
  if (result.css !== css) return result;
}

export default function lowerLoader(
  this: Loader,
  input: Buffer,
  map?: IncomingMap,
  meta?: object,
): void {
  const callback = this.async() as (error: unknown, ...results: unknown[]) => void;
  if (isBeingProbed(this)) return callback(null, input, map, meta);
  lowered(this, input, map).then((changed) => {
    if (!changed) return callback(null, input, map, meta);
    // The syntax tree from PostCSS no longer fits the text.
    callback(null, changed.css, changed.map, { ...meta, ast: undefined });
  }, callback);
}

export const raw = true;
