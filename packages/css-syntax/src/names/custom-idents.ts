// The remaining names that one rule makes up and another uses. A name that HTML or a script
// defines is left alone: parts, custom states, highlights and the types of view transitions.
import { Char } from '../characters';
import { findClosing, keywordAt, skipToken } from '../tokens';
import { splitAt } from './components';
import type { ValueReader } from '../statements/scan-state';
import { nameListReader } from './name-lists';

// CSS Lists 3, Paged Media 3 and Generated Content for Paged Media: the browser counts these.
const builtInCounters = 'none list-item page pages footnote';

// CSS Counter Styles 3, and on the last two lines the further styles that browsers have.
const builtInCounterStyles = `none decimal decimal-leading-zero arabic-indic armenian
  upper-armenian lower-armenian bengali cambodian khmer cjk-decimal devanagari georgian gujarati
  gurmukhi hebrew kannada lao malayalam mongolian myanmar oriya persian lower-roman upper-roman
  tamil telugu thai tibetan lower-alpha lower-latin upper-alpha upper-latin lower-greek hiragana
  hiragana-iroha katakana katakana-iroha disc circle square disclosure-open disclosure-closed
  cjk-earthly-branch cjk-heavenly-stem japanese-informal japanese-formal korean-hangul-formal
  korean-hanja-informal korean-hanja-formal simp-chinese-informal simp-chinese-formal
  trad-chinese-informal trad-chinese-formal cjk-ideographic ethiopic-numeric
  hangul hangul-consonant urdu ethiopic-halehame ethiopic-halehame-am ethiopic-halehame-ti-er
  ethiopic-halehame-ti-et`;

function counterStyleReader(otherKeywords = ''): ValueReader {
  const keywords = `${builtInCounterStyles} ${otherKeywords}`;
  return nameListReader({ kind: 'counter-style', role: 'use', keywords });
}

const counterStyle = counterStyleReader();
const counter = nameListReader({ kind: 'counter', role: 'use', keywords: builtInCounters });
const counterReset = nameListReader({
  kind: 'counter',
  role: 'definition',
  keywords: builtInCounters,
  continuesIn: 'reversed',
});

// CSS View Transitions 2. `root` is the name that the browser gives to the page.
const transitionKeywords = 'none auto match-element root';
const transitionName = nameListReader({
  kind: 'transition-name',
  role: 'definition',
  keywords: transitionKeywords,
});
const transitionGroup = nameListReader({
  kind: 'transition-name',
  role: 'use',
  keywords: `${transitionKeywords} normal contain nearest`,
});
const transitionClass = nameListReader({ kind: 'transition-class', role: 'use', keywords: 'none' });
const transitionClassHint = nameListReader({ kind: 'transition-class', role: 'hint' });

/** The name in `::view-transition-group()` and its like. */
export const readTransitionName = nameListReader({
  kind: 'transition-name',
  role: 'use',
  keywords: transitionKeywords,
});

/** Without `customIdents`, a class is scoped only if one of the file's selectors has it. */
export const readTransitionClasses: ValueReader = (state, value, local) => {
  if (state.scoped?.customIdents) transitionClass(state, value, local);
  else transitionClassHint(state, value, true);
};

// Named pages, strings, flows and font features are mostly defined in a global sheet, so a use of
// one is only a hint.
const page = nameListReader({ kind: 'page', role: 'hint', keywords: 'auto' });
const fontFeature = nameListReader({ kind: 'font-feature', role: 'hint' });
const content = nameListReader({ kind: 'named-content', role: 'hint', keywords: 'none' });
const contentDefinition = nameListReader({
  kind: 'named-content',
  role: 'definition',
  keywords: 'none element content text attr counter',
});

export const customIdentProperties: Record<string, ValueReader> = {
  'counter-reset': counterReset,
  'counter-increment': counter,
  'counter-set': counter,
  'list-style': counterStyleReader('inside outside'),
  'list-style-type': counterStyle,
  'view-transition-name': transitionName,
  'view-transition-group': transitionGroup,
  page,
  'string-set': contentDefinition,
  'copy-into': contentDefinition,
  'flow-into': contentDefinition,
  'flow-from': content,
};

export const counterStyleDescriptors = new Map([
  ['system', counterStyleReader('cyclic numeric alphabetic symbolic additive fixed extends')],
  ['fallback', counterStyle],
  ['speak-as', counterStyleReader('auto bullets numbers words spell-out')],
]);

export const readCounterStyleName = nameListReader({
  kind: 'counter-style',
  role: 'definition',
  keywords: builtInCounterStyles,
});

/** The prelude of `@page`, whose pseudo-classes are spelled like names. */
export const readPageNames = nameListReader({
  kind: 'page',
  role: 'definition',
  keywords: 'auto first left right blank',
});

/** Each is an at-rule in `@font-feature-values`, and a function in `font-variant-alternates`. */
export const fontFeatureTypes = new Set([
  'stylistic',
  'styleset',
  'character-variant',
  'swash',
  'ornaments',
  'annotation',
]);

export const readFontFeatureName = nameListReader({ kind: 'font-feature', role: 'definition' });

/** Functions that may stand in any value, with the reader of each argument that is a name. */
const namingFunctions = new Map<string, (ValueReader | undefined)[]>([
  ['counter', [counter, counterStyle]],
  ['counters', [counter, undefined, counterStyle]],
  ['target-counter', [undefined, counter, counterStyle]],
  ['target-counters', [undefined, counter, undefined, counterStyle]],
  ['string', [content]],
  ['element', [content]],
  ['running', [contentDefinition]],
]);

/** Reads `counter()` and its like, however deep in a value they stand. */
export const readNamingFunctions: ValueReader = (state, value, local) => {
  const { css } = state;
  for (let offset = value.start, next; offset < value.end; offset = next) {
    next = skipToken(css, offset);
    if (css.charCodeAt(next) !== Char.OpenParen) continue;
    const name = keywordAt(css, offset, next);
    const readers = namingFunctions.get(name);
    if (!readers && !fontFeatureTypes.has(name)) continue;

    const inside = { start: next + 1, end: findClosing(css, next, value.end) };
    if (!readers) fontFeature(state, inside, local);
    for (const [index, argument] of splitAt(css, inside, ',').entries())
      readers?.[index]?.(state, argument, local);
    next = inside.end;
  }
};
