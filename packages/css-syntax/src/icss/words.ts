import { Char } from '../characters';
import type { Word } from '../findings';
import type { ScanState } from '../statements/scan-state';
import { findBareUrlEnd, keywordAt, skipName, skipToken } from '../tokens';

/**
 * The places in a range where one of `names` is a whole token: not in a string, a comment, a colour
 * or a longer url.
 */
export function wordsIn(
  css: string,
  names: { has(name: string): boolean },
  start = 0,
  end = css.length,
  isSelector = false,
): Word[] {
  const words: Word[] = [];
  const add = (from: number, to: number, value: string, isUrl: boolean): void => {
    if (names.has(value)) words.push({ start: from, end: to, value, isUrl });
  };
  for (let offset = start; offset < end;) {
    const code = css.charCodeAt(offset);
    const hasPrefix = code === Char.Dollar || (code === Char.Hash && !isSelector);
    const nameStart = hasPrefix ? offset + 1 : offset;
    const nameEnd = skipName(css, nameStart);
    if (nameEnd === nameStart) {
      offset = skipToken(css, offset);
    } else if (css.charCodeAt(nameEnd) === Char.OpenParen) {
      const isUrl = keywordAt(css, offset, nameEnd) === 'url';
      const urlEnd = isUrl ? findBareUrlEnd(css, nameEnd + 1) : -1;
      if (urlEnd >= 0) add(offset, urlEnd + 1, css.slice(nameEnd + 1, urlEnd).trim(), true);
      offset = Math.max(urlEnd, nameEnd);
    } else {
      const isPseudo = isSelector && css.charCodeAt(offset - 1) === Char.Colon;
      if (!isPseudo) add(offset, nameEnd, css.slice(offset, nameEnd), false);
      offset = nameEnd;
    }
  }
  return words;
}

export function findWords(state: ScanState, start: number, end: number, isSelector = false): void {
  for (const word of wordsIn(state.css, state.options.words!, start, end, isSelector))
    state.found.words.push(word);
}
