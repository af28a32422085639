import { Char, isQuote } from '../characters';
import { lastIgnoreDirective } from './comments';
import * as messages from './messages';
import type { ImportRule, Span } from '../findings';
import type { ScanState } from './scan-state';
import { readSelectors } from '../names/selectors';
import {
  findClosing,
  keywordAt,
  skipName,
  skipSpaceBack,
  skipTrivia,
  textWithoutComments,
} from '../tokens';
import { readUrlFunction, readUrlString } from '../urls';
import { findWords } from '../icss/words';

/** Those of CSS Values 5. With any other modifier the url is invalid. */
const requestModifiers = /^(?:(?:cross-origin|integrity|referrer-policy)\([^()]*\)\s*)+$/i;

interface Target {
  url: string | undefined;
  modifiers?: string;
  isSrc?: boolean;
  /** The offset after the string or the function. */
  end: number;
}

/** Reads the string, `url()` or `src()` at the start of a prelude. */
function readTarget(css: string, start: number, limit: number): Target {
  if (isQuote(css.charCodeAt(start))) {
    const { value, end } = readUrlString(css, start);
    return { url: value, end };
  }
  const none = { url: undefined, end: limit };
  const paren = skipName(css, start);
  if (css.charCodeAt(paren) !== Char.OpenParen) return none;

  const name = keywordAt(css, start, paren);
  const argument = skipTrivia(css, paren + 1);
  const isSrc = name === 'src' && isQuote(css.charCodeAt(argument));
  if (name !== 'url' && !isSrc) return none;
  const token = isSrc ? readUrlString(css, argument) : readUrlFunction(css, paren + 1);
  const afterUrl = skipTrivia(css, token.end);
  if (css.charCodeAt(afterUrl) === Char.CloseParen)
    return { url: token.value, isSrc, end: afterUrl + 1 };

  const close = findClosing(css, paren, limit);
  if (close === limit) return none;
  return { url: token.value, modifiers: textWithoutComments(css, afterUrl, close), end: close + 1 };
}

/** `layer` comes first, then `supports()` and `scope()` in either order, then the media list. */
function readConditions(css: string, offset: number, end: number, rule: ImportRule): void {
  for (let first = true; (offset = skipTrivia(css, offset)) < end; first = false) {
    const nameEnd = skipName(css, offset);
    const name = keywordAt(css, offset, nameEnd);
    const isFunction = css.charCodeAt(nameEnd) === Char.OpenParen;
    const close = isFunction ? findClosing(css, nameEnd, end) : nameEnd;
    const inside: Span = { start: isFunction ? nameEnd + 1 : nameEnd, end: close };
    const hasArgument = isFunction && skipTrivia(css, inside.start) < close;
    const isLayer = name === 'layer' && first && hasArgument === isFunction;
    if (isLayer) rule.layer = inside;
    else if (name === 'supports' && hasArgument && !rule.supports) rule.supports = inside;
    else if (name === 'scope' && isFunction && !rule.scope) rule.scope = inside;
    else {
      rule.media = { start: offset, end: skipSpaceBack(css, end, offset) };
      return;
    }
    offset = close + Number(isFunction);
  }
}

/** `whole` is the rule with its semicolon, and `prelude` what stands between keyword and `;`. */
export function readImportRule(state: ScanState, whole: Span, prelude: Span, local: boolean): void {
  const { css, found } = state;
  const start = skipTrivia(css, prelude.start);
  if (state.options.words) findWords(state, start, prelude.end);
  const target = readTarget(css, start, prelude.end);
  const ignored = lastIgnoreDirective(css, prelude.start, target.end) ?? state.ignoreUrls;
  const url = target.url?.trim();
  if (!url) {
    if (!ignored) state.warn(whole.start, messages.importWithoutUrl);
    return;
  }
  const { modifiers, isSrc } = target;
  if (modifiers && !requestModifiers.test(modifiers)) {
    if (!ignored) state.warn(whole.start, messages.unknownUrlModifier(modifiers));
    return;
  }
  const mayBeMissing = Boolean(isSrc || modifiers);
  const late = state.section !== 'imports';
  const rule: ImportRule = { ...whole, url, ignored, late, mayBeMissing };
  if (modifiers) rule.modifiers = modifiers;
  readConditions(css, target.end, prelude.end, rule);
  if (state.scopes && rule.scope) readSelectors(state, rule.scope.start, rule.scope.end, local);
  if (!rule.late) found.headerEnd = whole.end;
  found.imports.push(rule);
}
