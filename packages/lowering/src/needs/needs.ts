// Which steps a stylesheet needs for its targets. This loads no library.
import { remember } from '@x/loader-kit/common/remember';
import type { Targets } from '../targets';
import { colorPattern, lackedFeatures } from './features';
import { prefixPattern } from './prefixes';
import { topLevelPieces } from './top-level';
import { oldestVersions } from './versions';

/** In the order in which they run. */
const stepNames = [
  'customMedia',
  'customSelectors',
  'nesting',
  'mediaRanges',
  'inset',
  'clamp',
  'colors',
  'prefixes',
] as const;

export type StepName = (typeof stepNames)[number];

/** For each step that the targets call for, a pattern that matches wherever it may have work. */
export type Signs = Partial<Record<StepName, RegExp>>;

function findSigns({ browsers }: Targets): Signs {
  const oldest = oldestVersions(browsers);
  const lacked = lackedFeatures(oldest);
  return {
    customMedia: /@custom-media\b|@media\b[^{;]*\(\s*--/i,
    customSelectors: /@custom-selector\b/i,
    nesting: lacked.has('nesting') ? /\{[^{}]*\{/ : undefined,
    mediaRanges: lacked.has('mediaRanges') ? /@(?:custom-)?media\b[^{;]*[<>=]/i : undefined,
    inset: lacked.has('inset') ? /\binset\s*:(?<!-inset\s*:)/i : undefined,
    clamp: lacked.has('clamp') ? /\bclamp\(/i : undefined,
    colors: colorPattern(lacked),
    prefixes: prefixPattern(oldest),
  };
}

const signsByTargets = new WeakMap<Targets, Signs>();

export function signsFor(targets: Targets): Signs {
  return remember(signsByTargets, targets, () => findSigns(targets));
}

export function neededSteps(css: string, targets: Targets): StepName[] {
  const signs = signsFor(targets);
  return stepNames.filter((name) => {
    if (!signs[name]?.test(css)) return false;
    // A rule in `@media` is a block in a block too.
    return name !== 'nesting' || topLevelPieces(css).some(({ isNested }) => isNested);
  });
}
