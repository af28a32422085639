import { unescapeCss } from '@x/css-syntax/escapes';

const word = /\.?(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)+/gi;

/**
 * Calls back with each word of the text, unescaped. One that may be a class starts with its dot.
 * Comments and strings count too: a word too many only keeps a rule.
 */
export function forEachWord(css: string, visit: (word: string) => void): void {
  for (const found of css.match(word) ?? []) visit(unescapeCss(found));
}
