// Whether a selector can match, given that no element has certain classes.
import { Char } from '@x/css-syntax/characters';
import { unescapeCss } from '@x/css-syntax/escapes';
import { findClosing, keywordAt, skipName, skipToken } from '@x/css-syntax/tokens';

export interface Selector {
  start: number;
  end: number;
  /** No element can match it. */
  isDead: boolean;
  /** It holds a `&`, at any depth. */
  namesParent: boolean;
}

export interface Knowledge {
  unusedClasses: ReadonlySet<string>;
  /** No element matches the rule around this one. */
  parentIsDead: boolean;
}

/** They match only if something matches a selector of their list. `:not()` is no such function. */
const listFunctions = new Set(
  'is where has matches -webkit-any -moz-any host host-context slotted'.split(' '),
);
const countingFunctions = new Set(['nth-child', 'nth-last-child']);

/** Deeper functions are left unread, so that no stylesheet can overflow the stack. */
const maxDepth = 32;

/** Where a function's list of selectors starts, if it has one that something must match. */
function requiredListStart(
  css: string,
  name: string,
  start: number,
  end: number,
): number | undefined {
  if (listFunctions.has(name)) return start;
  if (!countingFunctions.has(name)) return undefined;
  const beforeList = /^[\w\s+-]*?\sof(?![\w-])/i.exec(css.slice(start, end));
  return beforeList ? start + beforeList[0].length : undefined;
}

function holdsAmpersand(css: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset = skipToken(css, offset)) {
    if (css[offset] === '&') return true;
  }
  return false;
}

/** Splits a list of selectors, and judges each. */
export function judgeSelectors(
  css: string,
  start: number,
  end: number,
  known: Knowledge,
  depth = 0,
): Selector[] {
  let selector: Selector = { start, end, isDead: false, namesParent: false };
  const selectors = [selector];
  let pseudoName = '';
  for (let offset = start; offset < end;) {
    const code = css.charCodeAt(offset);
    let next = skipToken(css, offset);
    if (code === Char.Comma) {
      selector.end = offset;
      selector = { start: next, end, isDead: false, namesParent: false };
      selectors.push(selector);
    } else if (code === Char.Dot) {
      next = skipName(css, next);
      selector.isDead ||= known.unusedClasses.has(unescapeCss(css.slice(offset + 1, next)));
    } else if (code === Char.Colon) {
      next = skipName(css, next);
      pseudoName = css[next] === '(' ? keywordAt(css, offset + 1, next) : '';
    } else if (code === Char.OpenParen || code === Char.OpenBracket) {
      const close = findClosing(css, offset, end);
      const listStart =
        depth < maxDepth ? requiredListStart(css, pseudoName, next, close) : undefined;
      const inner =
        listStart === undefined ? [] : judgeSelectors(css, listStart, close, known, depth + 1);
      selector.isDead ||= inner.length > 0 && inner.every(({ isDead }) => isDead);
      selector.namesParent ||= holdsAmpersand(css, next, close);
      pseudoName = '';
      next = close + 1;
    } else if (css[offset] === '&') {
      selector.namesParent = true;
      selector.isDead ||= known.parentIsDead;
    }
    offset = next;
  }
  return selectors;
}

const name = String.raw`-?[a-z_][\w-]*(?![\w-])`;
const oldPseudoClass =
  ':(?:hover|focus|active|visited|checked|disabled|empty|(?:first|last)-child)';
const subclass = `(?:[.#]${name}|${oldPseudoClass}(?![\\w-]))`;
const compound = `(?:(?:${name}|\\*)${subclass}*|${subclass}+)`;
const combinator = String.raw`(?:\s*[>+~]\s*|\s+)`;
const universallyValid = new RegExp(
  `^${compound}(?:${combinator}${compound})*(?:::?(?:before|after))?$`,
  'i',
);

/**
 * A browser ignores a whole rule if it does not know one of its selectors, so taking that one out
 * would bring the rule to life. This is true only for forms that every browser knows.
 */
export function isValidEverywhere(css: string, { start, end }: Selector): boolean {
  return universallyValid.test(css.slice(start, end).trim());
}
