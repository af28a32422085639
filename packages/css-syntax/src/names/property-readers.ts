// Finds the places that look at the value of a custom property.
import { Char, isQuote } from '../characters';
import type { Span } from '../findings';
import { findClosing, findStringEnd, keywordAt, skipName, skipToken, skipTrivia } from '../tokens';

export interface PropertyReaders {
  /** Each `var(--name)`, by where the function starts. */
  reads: { name: string; offset: number }[];
  /** Each `--name: value` in a `style()` of `@container` or `if()`. */
  queries: { name: string; value: Span }[];
}

function dashedNameAfter(css: string, paren: number): Span | undefined {
  const start = skipTrivia(css, paren + 1);
  return css.startsWith('--', start) ? { start, end: skipName(css, start) } : undefined;
}

export function findPropertyReaders(css: string): PropertyReaders {
  const found: PropertyReaders = { reads: [], queries: [] };
  let styleEnd = 0;
  let queryEnd = 0;
  for (let offset = 0, previous = 0; offset < css.length;) {
    if (css.charCodeAt(offset) === Char.OpenParen) {
      const keyword = keywordAt(css, previous, offset);
      if (keyword === 'style' && offset >= styleEnd)
        styleEnd = findClosing(css, offset, css.length);
      const span = dashedNameAfter(css, offset);
      const name = span ? css.slice(span.start, span.end) : '';
      const colon = span ? skipTrivia(css, span.end) : offset;
      const isInCondition = offset < styleEnd && offset >= queryEnd;
      if (name && (keyword === 'var' || keyword === 'inherit')) {
        found.reads.push({ name, offset: previous });
      } else if (name && isInCondition && css.charCodeAt(colon) === Char.Colon) {
        queryEnd = findClosing(css, offset, styleEnd);
        found.queries.push({ name, value: { start: colon + 1, end: queryEnd } });
      }
    }
    previous = offset;
    offset = skipToken(css, offset);
  }
  return found;
}

/** The plain words in the `syntax` of a `@property`: `nav` and `main` in `"nav | main | <length>"`. */
export function syntaxKeywords(css: string, value: Span): Span[] {
  const quote = skipTrivia(css, value.start);
  if (!isQuote(css.charCodeAt(quote))) return [];
  const limit = findStringEnd(css, quote);
  const keywords: Span[] = [];
  for (let start = quote + 1; start < limit;) {
    const end = Math.min(skipName(css, start), limit);
    const isType = css.charCodeAt(start - 1) === Char.LessThan;
    if (end > start && !isType) keywords.push({ start, end });
    start = Math.max(end, start + 1);
  }
  return keywords;
}
