import { Char, isQuote } from './characters';
import { ignoreDirective } from './comments';
import type { ImportRule, Span } from './findings';
import type { ScanState } from './scan-state';
import { readSelectors } from './selectors';
import { findClosing, keywordAt, skipName, skipSpaceBack, skipTrivia } from './tokens';
import { readUrlFunction, readUrlString } from './urls';
import { findWords } from './words';

/** The url at the start of a prelude, and the offset after it. */
function readTarget(
  css: string,
  offset: number,
  end: number,
): [url: string | undefined, next: number] {
  if (isQuote(css.charCodeAt(offset))) {
    const string = readUrlString(css, offset);
    return [string.value, string.end];
  }
  const paren = skipName(css, offset);
  if (keywordAt(css, offset, paren) !== 'url' || css.charCodeAt(paren) !== Char.OpenParen)
    return [undefined, end];
  const url = readUrlFunction(css, paren + 1);
  const close = skipTrivia(css, url.end);
  return [css.charCodeAt(close) === Char.CloseParen ? url.value : undefined, close + 1];
}

/** `layer` comes first, then `supports()` and `scope()` in either order. All that is left is the media list. */
function readConditions(css: string, offset: number, end: number, rule: ImportRule): void {
  for (let first = true; (offset = skipTrivia(css, offset)) < end; first = false) {
    const nameEnd = skipName(css, offset);
    const name = keywordAt(css, offset, nameEnd);
    const isFunction = css.charCodeAt(nameEnd) === Char.OpenParen;
    const close = isFunction ? findClosing(css, nameEnd, end) : nameEnd;
    const inside: Span = { start: isFunction ? nameEnd + 1 : nameEnd, end: close };
    const hasArgument = isFunction && skipTrivia(css, inside.start) < close;
    if (name === 'layer' && first && hasArgument === isFunction) rule.layer = inside;
    else if (
      ((name === 'supports' && hasArgument) || (name === 'scope' && isFunction)) &&
      !rule[name]
    )
      rule[name] = inside;
    else {
      rule.media = { start: offset, end: skipSpaceBack(css, end, offset) };
      return;
    }
    offset = close + Number(isFunction);
  }
}

/** `whole` is the rule with its semicolon, and `prelude` what stands between that and the keyword. */
export function readImportRule(state: ScanState, whole: Span, prelude: Span, local: boolean): void {
  const { css } = state;
  const target = skipTrivia(css, prelude.start);
  const ignored = ignoreDirective(css.slice(prelude.start, target)) ?? state.ignoreUrls;
  if (state.options.words) findWords(state, target, prelude.end);
  const [url, next] = readTarget(css, target, prelude.end);
  if (!url?.trim()) {
    if (!ignored)
      state.warn(
        whole.start,
        'This @import does not start with a url, so a browser skips it. Write it as: @import "./file.css";',
      );
    return;
  }
  const rule: ImportRule = { ...whole, url: url.trim(), ignored, late: !state.importsAllowed };
  readConditions(css, next, prelude.end, rule);
  if (state.scopes && rule.scope) readSelectors(state, rule.scope.start, rule.scope.end, local);
  state.found.imports.push(rule);
}
