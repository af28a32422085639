// Finds the parts of a file that have to be hidden from Lightning CSS.
import { skipName } from '@x/css-syntax/tokens';
import { remember } from '@x/loader-kit/common/remember';
import { parseRules, type Rule } from '../syntax/rule-tree';
import { fragileAtRules, type AtRule } from './fragile-at-rules';
import { fragileFamilies, propertyReader, type Declaration } from './fragile-declarations';

interface Span {
  start: number;
  end: number;
}

type PlacedDeclaration = Declaration & Span;

export interface HiddenPart extends Span {
  /** What to write in the minified file. */
  text: string;
  isDeclaration: boolean;
}

const propertyName = /^[\w\u0080-\uffff-]+(?=\s*:)/;

const quoted = String.raw`"(?:[^"\\\n]+|\\[^])*["\n]?|'(?:[^'\\\n]+|\\[^])*['\n]?`;
const urlOrEscape = String.raw`url\([^"')]*\)|\\[\da-f]{1,6}\s?|\\[^]`;
const spacesAndComments = String.raw`,?(?:[ \t\n\r\f]|/\*[^]*?\*/)+`;
/** Strings, urls and escapes are matched only to pass over them. */
const spaceOrText = new RegExp(`${quoted}|${urlOrEscape}|(${spacesAndComments})`, 'gi');

function compact({ property, value }: Declaration): string {
  const isCustom = property.name.startsWith('--');
  const shorter = value.replace(spaceOrText, (text, gap: string | undefined, offset: number) => {
    if (gap === undefined) return text;
    const end = offset + gap.length;
    // Older browsers reject `var(--name,)`.
    if (gap.startsWith(',')) return isCustom || value[end] === ')' ? ', ' : ',';
    const isAtEdge = offset === 0 || end === value.length;
    if (isAtEdge) return '';
    return /^\s|\s$/.test(gap) ? ' ' : '/**/';
  });
  // Older browsers take a custom property to be empty only if it has a space.
  return `${property.name}:${shorter || ' '}`;
}

/** Gives the top-level rules, and the declarations that stand directly in each rule. */
function parse(css: string): { rules: Rule[]; declared: Map<Rule, PlacedDeclaration[]> } {
  const propertyNamed = propertyReader();
  const declared = new Map<Rule, PlacedDeclaration[]>();
  const rules = parseRules(css, (rule, start, end) => {
    const text = css.slice(start, end);
    const name = propertyName.exec(text)?.[0];
    if (name === undefined) return;
    const value = text.slice(text.indexOf(':') + 1);
    const declaration = { property: propertyNamed(name), value, ruleStart: rule.start, start, end };
    remember(declared, rule, () => []).push(declaration);
  });
  return { rules, declared };
}

interface Outline {
  /** Lightning CSS joins rules with the same selector and conditions, so those are one list. */
  declarationLists: Iterable<PlacedDeclaration[]>;
  /** Those that have a block. */
  atRules: AtRule[];
}

const preludeStart = (css: string, rule: Rule): number => skipName(css, rule.start + 1);

function outlineOf(css: string): Outline {
  const { rules, declared } = parse(css);
  const bySelector = new Map<string, PlacedDeclaration[]>();
  const atRules: AtRule[] = [];
  const pending = rules.map((rule) => ({ rule, outerPath: '', isConditional: false })).toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { rule, outerPath, isConditional } = next;
    const head = css.slice(rule.start, rule.preludeEnd);
    const path = `${outerPath}{${head.replace(/\s+/g, '')}`;
    const own = declared.get(rule);
    const earlier = own && bySelector.get(path);
    if (earlier) for (const declaration of own) earlier.push(declaration);
    else if (own) bySelector.set(path, own);

    if (rule.atName !== undefined && css[rule.preludeEnd] === '{') {
      const prelude = css.slice(preludeStart(css, rule), rule.preludeEnd).trim();
      atRules.push({ rule, prelude, isConditional });
    }
    const inside = { outerPath: path, isConditional: isConditional || rule.atName !== 'layer' };
    for (const child of rule.children.toReversed()) pending.push({ rule: child, ...inside });
  }
  return { declarationLists: bySelector.values(), atRules };
}

export function partsToHide(css: string, hasBrowserslist: boolean): HiddenPart[] {
  const { declarationLists, atRules } = outlineOf(css);
  const parts: HiddenPart[] = fragileAtRules(atRules).map(({ rule, prelude }) => ({
    start: preludeStart(css, rule),
    end: rule.preludeEnd,
    text: prelude,
    isDeclaration: false,
  }));
  for (const declarations of declarationLists) {
    const families = fragileFamilies(declarations, hasBrowserslist);
    if (families.size === 0) continue;
    for (const declaration of declarations) {
      if (!families.has(declaration.property.family)) continue;
      const { start, end } = declaration;
      parts.push({ start, end, text: compact(declaration), isDeclaration: true });
    }
  }
  return parts;
}
