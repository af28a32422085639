import { Char, isQuote, isSpace } from './characters';
import { ignoreDirective, lastIgnoreDirective } from './statements/comments';
import * as messages from './statements/messages';
import { unescapeCss } from './escapes';
import type { UrlReference } from './findings';
import { ScanState } from './statements/scan-state';
import {
  findBareUrlEnd,
  findStringEnd,
  keywordAt,
  skipSpace,
  skipSpaceBack,
  skipToken,
  skipTrivia,
  startsComment,
  stringValue,
} from './tokens';

export interface UrlToken {
  start: number;
  end: number;
  /** Missing if a browser would not read a url here. */
  value: string | undefined;
}

type UrlUse = Pick<UrlReference, 'ignored' | 'mayBeMissing'>;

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
  // A browser rejects a space too. `css-loader` takes it as part of the path, and sites rely on it.
  const isMalformed = /["'(]/.test(text.replace(/\\[^]/g, ''));
  return { start, end, value: isMalformed ? undefined : unescapeCss(text) };
}

/** Functions that take paths as strings. */
const pathFunctions = new Set(['src', 'image', 'image-set', '-webkit-image-set', 'filter']);

/** Functions that stand for one of their arguments, so a string in them may become such a path. */
const choosingFunctions = new Set(['var', 'env', 'if', 'first-valid']);

/** What an open `(` means for the text directly inside it. */
interface Brackets {
  /** The file of a possible path need not exist. */
  strings: 'paths' | 'possible-paths' | 'text';
  /** A `webpackIgnore` comment before a function such as `image-set()` covers all of it. */
  ignored: boolean;
}

function stringsIn(name: string, outer: Brackets): Brackets['strings'] {
  if (pathFunctions.has(name)) return name.endsWith('image-set') ? 'paths' : 'possible-paths';
  return choosingFunctions.has(name) && outer.strings !== 'text' ? 'possible-paths' : 'text';
}

/** Reads the inside of the `url(` at `paren`, and gives the offset after the url. */
function addUrlFunction(state: ScanState, paren: number, limit: number, use: UrlUse): number {
  const { css } = state;
  const token = readUrlFunction(css, paren + 1);
  const isString = isQuote(css.charCodeAt(token.start));
  if (token.value === undefined && !isString) state.warn(token.start, messages.malformedUrl);
  if (!isString) return addUrl(state, token, use, false);

  // Comments and modifiers may follow a string, and neither may follow a bare url.
  const afterSpace = skipSpace(css, token.end);
  const needsQuotes = afterSpace < limit && css.charCodeAt(afterSpace) !== Char.CloseParen;
  const directive = lastIgnoreDirective(css, afterSpace, skipTrivia(css, afterSpace));
  addUrl(state, token, { ...use, ignored: directive ?? use.ignored }, needsQuotes);
  return skipTrivia(css, afterSpace);
}

function addUrl(state: ScanState, token: UrlToken, use: UrlUse, needsQuotes: boolean): number {
  const { start, end, value } = token;
  if (value !== undefined) state.found.urls.push({ start, end, value, needsQuotes, ...use });
  return end;
}

/** Reports each `url()` in a range, and each string that names a file. */
export function findUrls(
  state: ScanState,
  start: number,
  end: number,
  mayBeMissing: boolean,
): void {
  const { css } = state;
  const outer: Brackets[] = [];
  let brackets: Brackets = { strings: 'text', ignored: state.ignoreUrls };
  /** What a comment has said about the next url. */
  let directive: boolean | undefined;

  for (let offset = start, next; offset < end; offset = next) {
    next = skipToken(css, offset);
    const code = css.charCodeAt(offset);
    const ignored: boolean = directive ?? brackets.ignored;
    if (startsComment(css, offset)) {
      directive = ignoreDirective(css.slice(offset, next)) ?? directive;
    } else if (isQuote(code)) {
      if (brackets.strings === 'text') continue;
      const use = { ignored, mayBeMissing: mayBeMissing || brackets.strings !== 'paths' };
      addUrl(state, readUrlString(css, offset), use, true);
      directive = undefined;
    } else if (code === Char.CloseParen) {
      brackets = outer.pop() ?? brackets;
    } else if (code === Char.OpenParen) {
      outer.push(brackets);
      brackets = { strings: 'text', ignored: brackets.ignored };
    } else if (css.charCodeAt(next) === Char.OpenParen) {
      const name = keywordAt(css, offset, next);
      const namesFiles = name === 'url' || pathFunctions.has(name);
      outer.push(brackets);
      brackets = {
        strings: stringsIn(name, brackets),
        ignored: namesFiles ? ignored : brackets.ignored,
      };
      if (namesFiles) directive = undefined;
      const hasEscapes = next - offset > name.length;
      const use = { ignored, mayBeMissing: mayBeMissing || hasEscapes };
      if (name === 'url') next = addUrlFunction(state, next, end, use);
      else next++;
    }
  }
}

/** The urls of a value that stands alone, such as a `@value`'s. */
export function urlsIn(value: string, ignoreUrls = false): UrlReference[] {
  const state = new ScanState(value, {});
  state.ignoreUrls = ignoreUrls;
  findUrls(state, 0, value.length, false);
  return state.found.urls;
}
