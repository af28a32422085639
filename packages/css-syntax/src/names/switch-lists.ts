// `:global()` and `:local()` are removed from a selector, which would set a comma in them free:
// `.a :global(.b, .c)` would become `.a .b, .c`. So the selector is first repeated for each item,
// as `.a :global(.b), .a :global(.c)`. `:is()` would be shorter, but changes the specificity and
// takes no pseudo-elements.
import { Char } from '../characters';
import type { Span } from '../findings';
import { findClosing, keywordAt, skipName, skipSpaceBack, skipToken, skipTrivia } from '../tokens';
import { componentsOf, splitAt, wordSet } from './components';

/** Each list multiplies the selectors, so a short text could otherwise fill the memory. */
const maxSplitLength = 1_000_000;
const maxDepth = 64;

/** These take one selector and no list, so the selector around them is repeated too. */
const singleSelectorPseudos = wordSet('global local host host-context slotted');

class TooLong extends Error {}

function combine(heads: string[], tails: string[]): string[] {
  const sizeOf = (texts: string[]): number => texts.reduce((sum, text) => sum + text.length, 0);
  const size = sizeOf(heads) * tails.length + sizeOf(tails) * heads.length;
  if (size > maxSplitLength) throw new TooLong();
  return heads.flatMap((head) => tails.map((tail) => head + tail));
}

/** In `:nth-child(2n of .a)`, the list starts after `of`. */
function listStart(css: string, pseudo: string, inside: Span): number {
  if (!pseudo.startsWith('nth-')) return inside.start;
  const keyword = componentsOf(css, inside).find((part) => part.keyword === 'of');
  return keyword ? skipTrivia(css, keyword.end) : inside.start;
}

/** The texts that take the place of what the brackets of a pseudo-class hold. */
function splitArgument(css: string, pseudo: string, inside: Span, depth: number): string[] {
  if (depth > maxDepth) throw new TooLong();
  const start = listStart(css, pseudo, inside);
  const selectors = splitList(css, { start, end: inside.end }, depth + 1);
  if (singleSelectorPseudos.has(pseudo) || pseudo.startsWith('view-transition-')) return selectors;
  return [css.slice(inside.start, start) + selectors.join(', ')];
}

function splitSelector(css: string, { start, end }: Span, depth: number): string[] {
  let selectors = [''];
  let copied = start;
  let pseudo = '';
  for (let offset = start, next; offset < end; offset = next) {
    const code = css.charCodeAt(offset);
    next = skipToken(css, offset);
    if (code === Char.Colon) {
      next = skipName(css, next);
      const isFunction = css.charCodeAt(next) === Char.OpenParen;
      pseudo = isFunction ? keywordAt(css, offset + 1, next) : '';
    } else if (code === Char.OpenBracket) {
      next = findClosing(css, offset, end);
    } else if (code === Char.OpenParen) {
      next = findClosing(css, offset, end);
      const inside = { start: offset + 1, end: next };
      selectors = combine(selectors, [css.slice(copied, inside.start)]);
      selectors = combine(selectors, splitArgument(css, pseudo, inside, depth));
      copied = inside.end;
      pseudo = '';
    }
  }
  return combine(selectors, [css.slice(copied, end)]);
}

function splitList(css: string, list: Span, depth: number): string[] {
  const selectors = splitAt(css, list, ',').flatMap((item) => splitSelector(css, item, depth));
  return selectors.map((selector) => selector.trim());
}

/** The new text for one of the scan's `switchLists`, or nothing if it would be too long. */
export function splitSwitchLists(css: string, { start, end }: Span): string | undefined {
  // In `@custom-selector :--name .a`, the list starts after the name.
  const first = skipTrivia(css, start);
  const definesName = css.endsWith('@custom-selector', start);
  const list = { start: definesName ? skipTrivia(css, skipName(css, first + 1)) : first, end };
  const trailingSpace = css.slice(skipSpaceBack(css, end, list.start), end);
  try {
    return css.slice(start, list.start) + splitList(css, list, 0).join(', ') + trailingSpace;
  } catch (error) {
    if (error instanceof TooLong) return undefined;
    throw error;
  }
}
