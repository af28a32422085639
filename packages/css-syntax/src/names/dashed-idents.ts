// CSS keeps `--names` for authors, so one is a name wherever it stands. No list of properties is
// needed, and new ones are covered.
import { Char, isQuote } from '../characters';
import { unescapeCss } from '../escapes';
import type { Findings, Name, NameRole, Span } from '../findings';
import * as messages from '../statements/messages';
import { ScanState } from '../statements/scan-state';
import { keywordAt, skipName, skipToken, skipTrivia, stringValue } from '../tokens';

/** The offset of what follows the keyword `from`, if that comes next, or else -1. */
function findOrigin(css: string, nameEnd: number): number {
  const start = skipTrivia(css, nameEnd);
  const end = skipName(css, start);
  const saysFrom = end - start === 'from'.length && keywordAt(css, start, end) === 'from';
  return saysFrom ? skipTrivia(css, end) : -1;
}

/** Whether the range is a `--name` with `from` after it. */
export function hasOrigin(css: string, start: number, end: number): boolean {
  return css.startsWith('--', start) && findOrigin(css, end) >= 0;
}

/** Reads and removes any `from global` or `from "file"` after the name. */
function readOrigin(state: ScanState, name: Name): void {
  const { css } = state;
  const start = findOrigin(css, name.end);
  if (start < 0) return;
  const end = skipToken(css, start);
  if (isQuote(css.charCodeAt(start))) name.from = stringValue(css, start);
  else if (keywordAt(css, start, end) !== 'global') {
    // `from` is also plain CSS, as in `conic-gradient(in --space from 0deg, …)`.
    const isNumber = /^[-+]?\.?\d/.test(css.slice(start, start + 3));
    const isFunction = css.charCodeAt(end) === Char.OpenParen;
    if (!isNumber && !isFunction) state.fail(start, messages.notAnOrigin);
    return;
  }
  name.local = false;
  name.explicit = true;
  state.remove(name.end, end);
}

/** If `wrapper` is the word of a `local()` or `global()` around the name, obeys and removes it. */
function unwrap(state: ScanState, name: Name, wrapper: Span, range: Span): boolean {
  const { css } = state;
  const keyword = keywordAt(css, wrapper.start, wrapper.end);
  if (keyword !== 'local' && keyword !== 'global') return false;
  const close = skipTrivia(css, name.end);
  const isAlone = skipTrivia(css, wrapper.end + 1) === name.start;
  if (!isAlone || css.charCodeAt(close) !== Char.CloseParen) return false;
  name.local = keyword === 'local';
  name.explicit = true;
  // The colon of `:global(` goes too, but not the one of `else:global(`.
  const colon = wrapper.start - 1;
  const startsRange = skipTrivia(css, range.start) === colon;
  const hasColon = css[colon] === ':' && (startsRange || /[\s,(]/.test(css[colon - 1]));
  state.remove(hasColon ? colon : wrapper.start, name.start);
  state.remove(name.end, close + 1);
  return true;
}

/** Reports each `--name` in a range. One inside a function is always a use. */
export function readDashedIdents(
  state: ScanState,
  range: Span,
  role: NameRole,
  local: boolean,
): void {
  const { css } = state;
  const roleInFunction = role === 'hint' ? role : 'use';
  let depth = 0;
  /** The name of the last function, if it is long enough to be `local` or `global`. */
  let wrapper: Span | undefined;
  for (let start = range.start, end; start < range.end; start = end) {
    const code = css.charCodeAt(start);
    // What follows `#` or `$` is part of that token.
    const hasTail = code === Char.Hash || code === Char.Dollar;
    end = hasTail ? skipName(css, start + 1) : skipToken(css, start);
    if (code === Char.OpenParen) depth++;
    else if (code === Char.CloseParen) depth--;
    else if (code === Char.Hyphen || code === Char.Backslash) {
      const value = unescapeCss(css.slice(start, end));
      if (value.length <= 2 || !value.startsWith('--')) continue;
      const context = { kind: 'dashed', role: depth > 0 ? roleInFunction : role, local } as const;
      const name = state.addName(start, end, value, context);
      const isWrapped = wrapper && unwrap(state, name, wrapper, range);
      if (isWrapped && depth === 1) name.role = role;
      wrapper = undefined;
      readOrigin(state, name);
    } else if (end - start >= 'local'.length && css.charCodeAt(end) === Char.OpenParen) {
      wrapper = { start, end };
    }
  }
}

/** The `--names` of a value that stands alone, such as a `@value`'s. */
export function dashedIdentsIn(value: string, local: boolean): Findings {
  const state = new ScanState(value, {});
  readDashedIdents(state, { start: 0, end: value.length }, 'use', local);
  return state.found;
}
