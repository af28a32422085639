import { Char } from '../characters';
import { applyEdits } from '../edits';
import type { Origin } from '../findings';
import * as messages from '../statements/messages';
import type { ScanState } from '../statements/scan-state';
import { skipSpaceBack, skipToken, skipTrivia, textWithoutComments } from '../tokens';
import { urlsIn } from '../urls';
import { isSign, linkTokens, splitAtCommas, takeOrigin, type LinkToken } from './link-tokens';

/** Where a comment can go in front of a url: before its `url(`, or before a string elsewhere. */
function placeForComment(text: string, urlStart: number): number {
  const afterParen = skipSpaceBack(text, urlStart, 0);
  const functionStart = afterParen - 'url('.length;
  const inUrlFunction = text.slice(functionStart, afterParen).toLowerCase() === 'url(';
  return inUrlFunction ? functionStart : urlStart;
}

/**
 * The text of a `@value` or of an entry in `:export`. It is used elsewhere, so it loses its
 * comments, but an ignored url takes a `webpackIgnore` comment along.
 */
export function definedText(state: ScanState, start: number, end: number): string {
  const text = textWithoutComments(state.css, start, end);
  if (!text.includes('(')) return text;
  const asWritten = urlsIn(state.css.slice(start, end), state.ignoreUrls);
  const ignored = urlsIn(text).filter((_, index) => asWritten[index]?.ignored);
  const comments = ignored.map((url) => {
    const at = placeForComment(text, url.start);
    return { start: at, end: at, text: '/* webpackIgnore: true */ ' };
  });
  return applyEdits(text, comments);
}

/** `a, b as c`, with or without brackets around it. */
function readValueImports(state: ScanState, tokens: LinkToken[], from: Origin): void {
  const withoutBrackets = tokens.filter((token) => !isSign(token, '(') && !isSign(token, ')'));
  for (const item of splitAtCommas(withoutBrackets)) {
    const [{ text: name, kind, offset }] = item;
    if (kind !== 'name') {
      state.fail(offset, messages.malformedValueImport);
      continue;
    }
    const isRenamed = item[1]?.text === 'as' && item[2]?.kind === 'name';
    const alias = isRenamed ? item[2].text : name;
    const stray = item[isRenamed ? 3 : 1];
    if (stray) state.warn(stray.offset, messages.strayTextInValueImport(alias));
    state.found.importedValues.push({ name, alias, from, offset, exported: true });
  }
}

/** `@value name: text` or `@value a, b as c from "file"`. The range is what follows the keyword. */
export function readValueRule(state: ScanState, start: number, end: number): void {
  const { css, found } = state;
  const tokens = linkTokens(css, start, end);
  const hasColon = isSign(tokens[1], ':');
  const from = hasColon ? undefined : takeOrigin(tokens);
  if (from) return readValueImports(state, tokens, from);
  if (tokens[0]?.kind !== 'name') return state.warn(start, messages.valueWithoutName);

  const { text: name, offset } = tokens[0];
  const afterDollar = css.charCodeAt(offset) === Char.Dollar ? offset + 1 : offset;
  const nameEnd = skipToken(css, afterDollar);
  const textStart = hasColon ? skipTrivia(css, nameEnd) + 1 : nameEnd;
  const text = definedText(state, textStart, end);
  if (text === '') state.warn(offset, messages.emptyValue(name));
  found.values.push({ name, text, offset });
}
