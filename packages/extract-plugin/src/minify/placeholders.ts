// Hides from Lightning CSS the parts that it would get wrong. Each is replaced by a name that it
// does not know, and so passes through in order, and is put back afterwards.
import { remember } from '@x/loader-kit/common/remember';
import type { Compiler, sources } from 'webpack';
import { parseRules, type Rule } from '../syntax/rule-tree';
import { fragileFamilies, propertyReader, type Declaration } from './fragile-declarations';

export type Sources = Compiler['webpack']['sources'];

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

const prefix = 'x-hidden-from-minifier-';
const placeholders = new RegExp(`${prefix}(\\d+)(?::0)?`, 'g');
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

/** `@media screen\9` is for one old browser. Without its escape, it would be for all. */
function escapedMediaQuery(css: string, rule: Rule): HiddenPart | undefined {
  if (rule.atName !== 'media') return undefined;
  const start = rule.start + '@media'.length;
  const query = css.slice(start, rule.preludeEnd);
  if (!query.includes('\\')) return undefined;
  return { start, end: rule.preludeEnd, text: query.trimStart(), isDeclaration: false };
}

export function partsToHide(css: string, hasBrowserslist: boolean): HiddenPart[] {
  const { rules, declared } = parse(css);
  const parts: HiddenPart[] = [];

  // Lightning CSS joins rules with the same selector and conditions, so they are judged together.
  const bySelector = new Map<string, PlacedDeclaration[]>();
  const pending = rules.map((rule) => ({ rule, outerPath: '' })).toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { rule, outerPath } = next;
    const prelude = css.slice(rule.start, rule.preludeEnd);
    const path = `${outerPath}{${prelude.replace(/\s+/g, '')}`;
    const own = declared.get(rule);
    const earlier = own && bySelector.get(path);
    if (earlier) for (const declaration of own) earlier.push(declaration);
    else if (own) bySelector.set(path, own);
    for (const child of rule.children.toReversed()) pending.push({ rule: child, outerPath: path });
    const query = escapedMediaQuery(css, rule);
    if (query) parts.push(query);
  }

  for (const declarations of bySelector.values()) {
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

export interface Hidden {
  source: sources.Source;
  /** Puts the hidden parts back into the minified CSS. */
  reveal(minified: sources.Source): sources.Source;
}

export function hide(source: sources.Source, parts: HiddenPart[], classes: Sources): Hidden {
  if (parts.length === 0) return { source, reveal: (minified) => minified };
  // Equal parts get the same number, so that equal rules can still be joined.
  const numbers = new Map<string, number>();
  const withPlaceholders = new classes.ReplaceSource(source);
  for (const { start, end, text, isDeclaration } of parts) {
    const name = prefix + remember(numbers, text, () => numbers.size);
    withPlaceholders.replace(start, end - 1, isDeclaration ? `${name}:0` : ` ${name}`);
  }

  const texts = [...numbers.keys()];
  function reveal(minified: sources.Source): sources.Source {
    const revealed = new classes.ReplaceSource(minified);
    for (const found of minified.source().toString().matchAll(placeholders)) {
      const [placeholder, number] = found;
      revealed.replace(found.index, found.index + placeholder.length - 1, texts[Number(number)]);
    }
    return new classes.CachedSource(revealed);
  }
  return { source: withPlaceholders, reveal };
}
