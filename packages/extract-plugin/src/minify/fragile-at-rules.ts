// The at-rules that Lightning CSS must not recognise by their name or their query.
import type { Rule } from '../syntax/rule-tree';

export interface AtRule {
  rule: Rule;
  /** All that stands between the keyword and the block. */
  prelude: string;
  /** It is inside a rule other than `@layer`. */
  isConditional: boolean;
}

const isLayer = ({ rule, prelude }: AtRule): boolean => rule.atName === 'layer' && prelude !== '';
const isKeyframes = ({ rule }: AtRule): boolean => rule.atName!.endsWith('keyframes');

export function fragileAtRules(atRules: AtRule[]): AtRule[] {
  // It moves a later block up to the first one of that name. That is wrong if it passes a block
  // that the same name has in another place: under a condition, or written as `outer.inner`.
  const layers = atRules.filter(isLayer);
  const mayPassLayer = layers.some((each) => each.isConditional || each.prelude.includes('.'));
  const keyframes = atRules.filter(isKeyframes);
  const conditional = keyframes.filter(({ isConditional }) => isConditional);
  const conditionalNames = new Set(conditional.map(({ prelude }) => prelude));

  // `@media screen\9` is for one old browser. Without its escape, it would be for all.
  const hacks = atRules.filter(
    ({ rule, prelude }) => rule.atName === 'media' && prelude.includes('\\'),
  );
  return [
    ...(mayPassLayer ? layers : []),
    ...keyframes.filter(({ prelude }) => conditionalNames.has(prelude)),
    ...hacks,
  ];
}
