// The tokens of a `composes` or a `@value`. These are rare and short, so objects cost little here.
import { Char, isQuote } from '../characters';
import { unescapeCss } from '../escapes';
import type { Origin } from '../findings';
import { skipName, skipToken, skipTrivia, stringValue } from '../tokens';

export interface LinkToken {
  kind: 'name' | 'string' | 'sign';
  text: string;
  offset: number;
  end: number;
}

export function linkTokens(css: string, start: number, end: number): LinkToken[] {
  const tokens: LinkToken[] = [];
  for (let offset = skipTrivia(css, start); offset < end;) {
    const code = css.charCodeAt(offset);
    const nameEnd = skipName(css, code === Char.Dollar ? offset + 1 : offset);
    const span = { offset, end: Math.max(nameEnd, skipToken(css, offset)) };
    if (nameEnd > offset)
      tokens.push({ kind: 'name', text: unescapeCss(css.slice(offset, nameEnd)), ...span });
    else if (isQuote(code))
      tokens.push({ kind: 'string', text: stringValue(css, offset), ...span });
    else tokens.push({ kind: 'sign', text: css[offset], ...span });
    offset = skipTrivia(css, span.end);
  }
  return tokens;
}

export function isSign(token: LinkToken | undefined, sign: string): boolean {
  return token?.kind === 'sign' && token.text === sign;
}

export function splitAtCommas(tokens: LinkToken[]): LinkToken[][] {
  const lists: LinkToken[][] = [[]];
  for (const token of tokens) {
    if (isSign(token, ',')) lists.push([]);
    else lists[lists.length - 1].push(token);
  }
  return lists.filter((list) => list.length > 0);
}

/** Takes a closing `from "file"` or `from word` off the list. */
export function takeOrigin(tokens: LinkToken[]): Origin | undefined {
  if (tokens.length < 3) return undefined;
  const [keyword, file] = tokens.slice(-2);
  const saysFrom = keyword.kind === 'name' && keyword.text.toLowerCase() === 'from';
  if (!saysFrom || file.kind === 'sign') return undefined;
  tokens.length -= 2;
  return { text: file.text, quoted: file.kind === 'string' };
}
