import { Char, isQuote } from './characters';
import { unescapeCss } from './escapes';
import type { LinkedName, Origin } from './findings';
import type { Block, ScanState } from './scan-state';
import type { Statement } from './statement';
import { skipName, skipToken, skipTrivia, stringValue } from './tokens';

/** A token of a `composes` or a `@value` import. These are rare and short, so objects are no cost here. */
export interface LinkToken {
  kind: 'name' | 'string' | 'sign';
  text: string;
  offset: number;
}

export function linkTokens(css: string, start: number, end: number): LinkToken[] {
  const tokens: LinkToken[] = [];
  for (let offset = skipTrivia(css, start); offset < end;) {
    const nameEnd = skipName(css, css.charCodeAt(offset) === Char.Dollar ? offset + 1 : offset);
    if (nameEnd > offset)
      tokens.push({ kind: 'name', text: unescapeCss(css.slice(offset, nameEnd)), offset });
    else if (isQuote(css.charCodeAt(offset)))
      tokens.push({ kind: 'string', text: stringValue(css, offset), offset });
    else tokens.push({ kind: 'sign', text: css[offset], offset });
    offset = skipTrivia(css, Math.max(nameEnd, skipToken(css, offset)));
  }
  return tokens;
}

export function splitAtCommas(tokens: LinkToken[]): LinkToken[][] {
  const lists: LinkToken[][] = [[]];
  for (const token of tokens) {
    if (token.kind === 'sign' && token.text === ',') lists.push([]);
    else lists[lists.length - 1].push(token);
  }
  return lists.filter((list) => list.length > 0);
}

/** Takes a closing `from "file"` or `from word` off the list. */
export function takeOrigin(tokens: LinkToken[]): Origin | undefined {
  const [from, file] = tokens.slice(-2);
  if (
    tokens.length < 3 ||
    from.kind !== 'name' ||
    from.text.toLowerCase() !== 'from' ||
    file.kind === 'sign'
  )
    return undefined;
  tokens.length -= 2;
  return { text: file.text, quoted: file.kind === 'string' };
}

export function readComposes(
  state: ScanState,
  { start, colon, end }: Statement,
  { owners }: Block,
): void {
  if (!owners) {
    return state.fail(
      start,
      'composes works only in a rule that is not nested, and whose selector is one local class. Move it to such a rule.',
    );
  }
  const names: LinkedName[] = [];
  for (const tokens of splitAtCommas(linkTokens(state.css, colon + 1, end))) {
    const from = takeOrigin(tokens);
    for (let index = 0; index < tokens.length; index++) {
      const { kind, text, offset } = tokens[index];
      if (kind !== 'name')
        return state.fail(
          offset,
          'composes takes class names, as in: composes: a b from "./file.css". Leave out the dot, and put the path in quotes.',
        );
      if (text === 'global' && tokens[index + 1]?.text === '(' && tokens[index + 3]?.text === ')') {
        names.push({ name: tokens[index + 2].text, from: { text, quoted: false }, offset });
        index += 3;
      } else names.push({ name: text, from, offset });
    }
  }
  state.found.compositions.push({ owners, names });
}
