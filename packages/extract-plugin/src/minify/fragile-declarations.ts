// Lightning CSS joins, reorders and drops declarations, and for some that changes the page.
// This says which ones. Each rule here has an example in `test/minify-safety.test.ts`.
import { remember } from '@x/loader-kit/common/remember';
import { mayJoinOrSplit } from './fragile-shorthands';

export interface Declaration {
  property: Property;
  /** With any `!important`. */
  value: string;
  /** Where the rule that holds it starts. */
  ruleStart: number;
}

export interface Property {
  name: string;
  unprefixed: string;
  /** Two properties that can set the same thing are in one family, so their order matters. */
  family: string;
  /** Lightning CSS gets it wrong, whatever its value. */
  isFragile: boolean;
}

/** Any other property is in the family that its first word names. */
const families: [pattern: RegExp, family: string][] = [
  [/^(?:top|right|bottom|left)$/, 'inset'],
  [/^(?:min-|max-)?(?:width|height|inline-size|block-size)$/, 'size'],
  [/(?:^|-)gap$/, 'gap'],
  [/^(?:place|align|justify)-/, 'align'],
  [/^line-height$/, 'font'],
  [/^text-align/, 'text-align'],
  [/^text-decoration/, 'text-decoration'],
];

const logicalName = /-(?:inline|block)\b|(?:inline|block)-size|-(?:start|end)-radius/i;

const fragileProperties = [
  // Scripts read these as text: `200ms` must not become `.2s`.
  /^--/,
  // It folds them into `transform`, which another rule can then no longer override separately.
  /^(?:translate|rotate|scale)$/,
  // For older browsers it replaces logical properties by rules with a higher specificity.
  logicalName,
  // It does not know these longhands, and moves them before the shorthand that resets them.
  /^font-(?!family$|size$|style$|weight$|stretch$)/,
  /^animation-(?:range|composition|timeline|trigger)/,
  /^(?:transition-behavior|background-blend-mode|grid-(?:row-|column-)?gap)$/,
];

/** An escape may be a hack for one browser, and numbers and quotients are cut to six digits. */
const fragileValue = /\\|[1-9](?:\.?\d){6}(?<!#\w+)|calc\([^]*\//;

const animationKeyword = new RegExp(
  '^(?:linear|ease(?:-in)?(?:-out)?|step-\\w+|infinite|normal|(?:alternate-)?reverse|alternate|' +
    'none|forwards|backwards|both|running|paused|important)$',
  'i',
);

/** Another rule may give the name. Lightning CSS takes the animation to be `none`. */
function lacksAnimationName(value: string): boolean {
  if (value.includes('var(')) return false;
  const animations = value.replace(/[\w-]+\([^)]*\)/g, '').split(',');
  const isName = (word: string): boolean => /^-?[^\d.-]/.test(word) && !animationKeyword.test(word);
  return animations.some((animation) => !animation.split(/[\s!]+/).some(isName));
}

const matching =
  (pattern: RegExp) =>
  (value: string): boolean =>
    pattern.test(value);
const always = (): boolean => true;
const namesLogicalProperty = matching(logicalName);
// The repeated name stops browsers from shrinking the text.
const repeatsMonospace = matching(/monospace\s*,\s*monospace/i);

const fragileValuesByProperty = new Map([
  ['animation', lacksAnimationName],
  // Without a line or a mark, it drops the colour and the style.
  ['text-decoration', matching(/^(?![^]*(?:line|var\())(?!\s*none\s*$)/i)],
  ['text-emphasis', always],
  // These would be written with no value at all.
  ['border-image', matching(/none/i)],
  ['mask-box-image', always],
  // It would become `0 0`, which is another position.
  ['background', matching(/^\s*(?:(?:none|transparent|#0000|#00000000)\b|rgba?\([0\s,/]+\))/i)],
  // It asks for a compositing layer, and would become `translate()`.
  ['transform', matching(/translate3d/i)],
  ['font', repeatsMonospace],
  ['font-family', repeatsMonospace],
  ['text-align', matching(/start|end/i)],
  ['transition', namesLogicalProperty],
  ['transition-property', namesLogicalProperty],
]);

function describe(name: string): Property {
  if (name.startsWith('--')) return { name, unprefixed: name, family: name, isFragile: true };
  const lowerCase = name.toLowerCase();
  const unprefixed = lowerCase.replace(/^-\w+-/, '');
  const listed = families.find(([pattern]) => pattern.test(unprefixed));
  const family = listed ? listed[1] : unprefixed.split('-')[0];
  const isFragile = fragileProperties.some((pattern) => pattern.test(unprefixed));
  return { name: lowerCase, unprefixed, family, isFragile };
}

/** Gives a function that describes each name only once. */
export function propertyReader(): (name: string) => Property {
  const known = new Map<string, Property>();
  return (name) => remember(known, name, () => describe(name));
}

function isFragileAlone({ property, value }: Declaration, hasBrowserslist: boolean): boolean {
  if (property.isFragile) return true;
  if (fragileValuesByProperty.get(property.unprefixed)?.(value)) return true;
  // It would judge these by browsers that the project has not named.
  const isForSomeBrowsers = property.name !== property.unprefixed || property.name === 'inset';
  if (isForSomeBrowsers && !hasBrowserslist) return true;
  return fragileValue.test(value) && !value.includes('url(');
}

const oneLength = /^\s*[\d.]+[a-z%]*\s*$/i;

/** Lightning CSS knows which browsers need a prefix or a unit. It drops any other fallback. */
function canJudgeFallback(earlier: Declaration, later: Declaration): boolean {
  const isSameValue = earlier.value.trim() === later.value.trim();
  const { name, unprefixed, family } = later.property;
  // With the prefixed one last, it may drop the standard one.
  if (earlier.property.name !== name) return isSameValue && name === unprefixed;
  const isInOneRule = earlier.ruleStart === later.ruleStart;
  return isSameValue || (isInOneRule && family === 'size' && oneLength.test(later.value));
}

/** As in `mask: …; -webkit-mask-position-x: …`, whose order it would not keep. */
function mixesWithPrefixed({ property }: Declaration, declarations: Declaration[]): boolean {
  const { name, unprefixed, family } = property;
  if (name === unprefixed) return false;
  return declarations.some(
    ({ property: other }) => other.family === family && other.unprefixed !== unprefixed,
  );
}

/**
 * The families that have to stay as they are written, among the declarations for one selector.
 * It is all of a family or none, since Lightning CSS moves the ones it handles behind the others.
 */
export function fragileFamilies(
  declarations: Declaration[],
  hasBrowserslist: boolean,
): Set<string> {
  const fragile = new Set<string>();
  const lastByName = new Map<string, Declaration>();
  for (const declaration of declarations) {
    const { unprefixed, family } = declaration.property;
    const earlier = lastByName.get(unprefixed);
    lastByName.set(unprefixed, declaration);
    if (fragile.has(family)) continue;
    const losesFallback = earlier && !canJudgeFallback(earlier, declaration);
    const losesOrder = mixesWithPrefixed(declaration, declarations);
    if (losesFallback || losesOrder || isFragileAlone(declaration, hasBrowserslist))
      fragile.add(family);
  }
  const allFamilies = new Set(declarations.map(({ property }) => property.family));
  const names = [...lastByName.keys()];
  for (const family of allFamilies) if (mayJoinOrSplit(family, names)) fragile.add(family);
  // `all` overlaps every family.
  const resetsAll = fragile.size > 0 && lastByName.has('all');
  return resetsAll ? allFamilies : fragile;
}
