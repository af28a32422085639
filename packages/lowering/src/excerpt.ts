// Most rules of a large stylesheet need nothing. A comment takes their place while PostCSS runs.
import type { Signs, StepName } from './needs/needs';
import { topLevelPieces, type Piece } from './needs/top-level';

export interface Excerpt {
  css: string;
  /** Puts the rules that were left out back into the lowered excerpt. */
  complete(lowered: string): string;
}

const marker = 'x-rules-left-out';
const markers = new RegExp(String.raw`/\*${marker}\*/`, 'g');

/** These act on other rules than the one that they stand in. */
const reachesOtherRules = new RegExp(`autoprefixer|@custom-|${marker}`, 'i');
/** Autoprefixer looks for these beside a rule, so as not to add them again. */
const prefixedRule = /[:@]-(?:webkit|moz|ms|o)-/i;

export function excerptOf(css: string, steps: StepName[], signs: Signs): Excerpt | undefined {
  if (reachesOtherRules.test(css)) return undefined;
  const isNeeded = ({ text, isNested }: Piece): boolean =>
    steps.some((step) => (step === 'nesting' ? isNested : signs[step]!.test(text))) ||
    prefixedRule.test(text);

  const leftOut: string[] = [];
  let excerpt = '';
  let isLeavingOut = false;
  for (const piece of topLevelPieces(css)) {
    if (isNeeded(piece)) {
      excerpt += piece.text;
      isLeavingOut = false;
    } else if (isLeavingOut) {
      leftOut[leftOut.length - 1] += piece.text;
    } else {
      leftOut.push(piece.text);
      excerpt += `/*${marker}*/`;
      isLeavingOut = true;
    }
  }
  function complete(lowered: string): string {
    let next = 0;
    return lowered.replace(markers, () => leftOut[next++]);
  }
  return { css: excerpt, complete };
}
