import { Char, isQuote, isSpace } from './characters';
import { ignoreDirective } from './comments';
import { unescapeCss } from './escapes';
import type { UrlReference } from './findings';
import { ScanState } from './scan-state';
import {
  findBareUrlEnd,
  findStringEnd,
  keywordAt,
  skipSpace,
  skipSpaceBack,
  skipToken,
  startsComment,
  stringValue,
} from './tokens';

export interface UrlToken {
  start: number;
  end: number;
  /** Missing if a browser would not read a url here. */
  value: string | undefined;
}

export function readUrlString(css: string, start: number): UrlToken {
  const quote = findStringEnd(css, start);
  const closed = css.charCodeAt(quote) === css.charCodeAt(start);
  return {
    start,
    end: quote + Number(closed),
    value: closed ? stringValue(css, start) : undefined,
  };
}

/** From just after `url(`. */
export function readUrlFunction(css: string, offset: number): UrlToken {
  const start = skipSpace(css, offset);
  const close = findBareUrlEnd(css, start);
  if (close < 0) return readUrlString(css, start);
  let end = skipSpaceBack(css, close, start);
  if (css.charCodeAt(end - 1) === Char.Backslash && isSpace(css.charCodeAt(end))) end++;
  const text = css.slice(start, end);
  // A space is also wrong here, but `css-loader` takes it as part of the name, and working sites depend on that.
  return {
    start,
    end,
    value: /["'(]/.test(text.replace(/\\[^]/g, '')) ? undefined : unescapeCss(text),
  };
}

/** Reports each `url()`, and each string of an `image-set()`, in a declaration's value. */
export function findUrls(
  state: ScanState,
  start: number,
  end: number,
  resolvedOnUse: boolean,
): void {
  const { css } = state;
  let ignored = state.ignoreUrls;
  let depth = 0;
  let imageSetDepth = -1;

  const add = ({ start: from, end: to, value }: UrlToken, inImageSet: boolean): number => {
    if (value !== undefined)
      state.found.urls.push({ start: from, end: to, value, ignored, inImageSet, resolvedOnUse });
    else if (!isQuote(css.charCodeAt(from)))
      state.warn(
        from,
        'A url without quotes cannot hold a quote or a bracket, so a browser drops it. Put it in quotes.',
      );
    ignored = state.ignoreUrls;
    return to;
  };

  for (let offset = start; offset < end;) {
    const code = css.charCodeAt(offset);
    let next = skipToken(css, offset);
    if (code === Char.OpenParen) depth++;
    else if (code === Char.CloseParen) {
      if (depth-- === imageSetDepth) imageSetDepth = -1;
    } else if (isQuote(code)) {
      if (depth === imageSetDepth) add(readUrlString(css, offset), true);
    } else if (startsComment(css, offset)) {
      ignored = ignoreDirective(css.slice(offset, next)) ?? ignored;
    } else if (css.charCodeAt(next) === Char.OpenParen) {
      const name = keywordAt(css, offset, next);
      if (name === 'image-set' || name === '-webkit-image-set') imageSetDepth = depth + 1;
      else if (name === 'url') {
        depth++;
        next = add(readUrlFunction(css, next + 1), false);
      }
    }
    offset = next;
  }
}

/** The urls of a value that stands alone, such as a `@value`'s. */
export function urlsIn(value: string): UrlReference[] {
  const state = new ScanState(value, {});
  findUrls(state, 0, value.length, false);
  return state.found.urls;
}
