// Under hot replacement each lazy chunk has one file with all of its sheets. Where many chunks hold
// the same sheets, these are written to a file of their own, which the chunks' files `@import`.
import type { CssModule } from '../model/css-module';
import { needsTop } from '../model/placement';
import { cutWhere, runsOf, sizeOf, type Run } from './runs';

/** In characters. Fewer copies than this in a whole build are not worth more files. */
const affordableCopies = 100_000;
/** Nor are the copies of one run, up to this. */
const smallCopies = 5_000;

const copiesOf = ({ sheets, users }: Run): number => sizeOf(sheets) * (users - 1);

/** `orders` has the sheets of each lazy chunk. Gives the sheets of each such file, by its first. */
export function findSharedFiles(
  orders: CssModule[][],
  mayRepeat: (sheet: CssModule) => boolean,
): Map<CssModule, CssModule[]> {
  const isCut = (before: CssModule, after: CssModule): boolean =>
    needsTop(before) || needsTop(after);
  const rows = orders.flatMap((sheets) => cutWhere(sheets, isCut));
  const shared = [...new Set(runsOf(rows).values())].filter(({ users }) => users > 1);
  const hasManyCopies = shared.reduce((total, run) => total + copiesOf(run), 0) > affordableCopies;

  function deservesFile(run: Run): boolean {
    // The page cannot switch off an external `@import`, but it can a file that holds one.
    if (needsTop(run.sheets[0])) return !mayRepeat(run.sheets[0]);
    return hasManyCopies && copiesOf(run) > smallCopies;
  }
  return new Map(shared.filter(deservesFile).map(({ sheets }) => [sheets[0], sheets]));
}
