import { applyEdits, type Edit } from '@x/css-syntax/edits';
import { cssString, cssUrl } from '@x/css-syntax/escapes';
import { placeAt, type Place } from '../common/diagnostics';
import { shiftMap } from '../common/edit-maps';
import { placeTracer, type SourceMap } from '../common/source-maps';
import type { Compiled, Job } from './job';
import { surroundingsOf } from './surroundings';
import { mayHoldReferences, referencesIn } from './url-references';
import { partialFolders, UrlTargets } from './url-targets';

export interface Rebasing {
  /** True if the compiler has put each partial's folder before its urls, even before aliases. */
  isPrefixed: boolean;
  /** Compiles again with a map. Called only when a url could have come from several folders. */
  makeMap(): Promise<SourceMap | undefined>;
}

/** Gives a function that finds, through the map, the sources of the url at an offset of `css`. */
function originFinder(
  { css, map }: Compiled,
  makeMap: Rebasing['makeMap'],
): (offset: number) => Promise<Place[]> {
  let tracer: Promise<(place: Place) => Place> | undefined;
  return async (offset) => {
    tracer ??= Promise.resolve(map ?? makeMap()).then(placeTracer);
    const trace = await tracer;
    // In a mixin, the url may come from an argument, so the rule that includes it is a source too.
    const ruleStart = css.lastIndexOf('{', offset);
    const declarationColon = Math.max(ruleStart, css.lastIndexOf(':', offset));
    const offsets = [offset, declarationColon - 1, ruleStart - 1].filter((at) => at >= 0);
    const places = offsets.map((at) => trace(placeAt('', css, at)));
    return places.filter(({ file }) => file);
  };
}

/**
 * The next loader resolves every url from the entry's folder. This rewrites those that lead nowhere
 * from there, and somewhere from the partial that they were written in. For a url that leads
 * somewhere from both, it follows `urlsFrom`.
 */
export async function rebaseUrls(
  job: Job,
  compiled: Compiled,
  { isPrefixed, makeMap }: Rebasing,
): Promise<Compiled> {
  const { css, map } = compiled;
  if (!mayHoldReferences(css) || partialFolders(job).length === 0) return compiled;
  const isResolved = surroundingsOf(job.loader).isUrlResolved;
  if (!isResolved) return compiled;

  const targets = new UrlTargets(job, isPrefixed);
  const originsAt = originFinder(compiled, makeMap);
  const edits: Edit[] = [];
  for (const { start, end, value } of referencesIn(css, isResolved)) {
    const url = await targets.correct(value, () => originsAt(start));
    if (!url) continue;
    const isQuoted = /["']/.test(css[start]);
    edits.push({ start, end, text: isQuoted ? cssString(url) : cssUrl(url) });
  }
  return { css: applyEdits(css, edits), map: map && shiftMap(map, css, edits) };
}
