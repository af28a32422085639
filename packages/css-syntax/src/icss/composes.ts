import { unescapeCss } from '../escapes';
import type { LinkedName, Origin, Span } from '../findings';
import * as messages from '../statements/messages';
import type { Block, ScanState } from '../statements/scan-state';
import type { Statement } from '../statements/statement';
import { textWithoutComments } from '../tokens';
import { isSign, linkTokens, splitAtCommas, takeOrigin, type LinkToken } from './link-tokens';

const fromGlobal: Origin = { text: 'global', quoted: false };

/** The items between the commas, without a closing `!important`. */
function itemsOf(css: string, { colon, end }: Statement): LinkToken[][] {
  const tokens = linkTokens(css, colon + 1, end);
  if (isSign(tokens.at(-2), '!') && /^important$/i.test(tokens.at(-1)!.text)) tokens.length -= 2;
  return splitAtCommas(tokens);
}

/** Joins the tokens that no space parts, since a class may be called `w-1/2` or `sm:flex`. */
function wordsOf(tokens: LinkToken[]): Span[] {
  const words: Span[] = [];
  let depth = 0;
  let previous: LinkToken | undefined;
  for (const token of tokens) {
    const continues = depth > 0 || (previous?.end === token.offset && !isSign(previous, ')'));
    if (continues || (previous && isSign(token, '('))) words.at(-1)!.end = token.end;
    else words.push({ start: token.offset, end: token.end });
    if (isSign(token, '(')) depth++;
    if (isSign(token, ')')) depth--;
    previous = token;
  }
  return words;
}

function nameAt(css: string, { start, end }: Span, from: Origin | undefined): LinkedName {
  const text = textWithoutComments(css, start, end);
  const inGlobal = /^global\s*\(\s*(\S+?)\s*\)$/.exec(text);
  if (inGlobal) return { name: unescapeCss(inGlobal[1]), from: fromGlobal, offset: start };
  return { name: unescapeCss(text), from, offset: start };
}

/**
 * A `composes` straight in an at-rule adds to no class. As in `css-loader`, the declaration stays,
 * the files that it names are bundled, and their names in the page take the place of the links.
 */
function readStrayComposes(state: ScanState, statement: Statement): void {
  const { css, found } = state;
  state.warn(statement.start, messages.composesOutsideRule);
  for (const tokens of itemsOf(css, statement)) {
    const itemEnd = tokens.at(-1)!.end;
    const from = takeOrigin(tokens);
    if (!from?.quoted) continue;
    const words = wordsOf(tokens);
    for (const word of words) {
      const { name, offset } = nameAt(css, word, from);
      // No `@value` can have a space in its name, so this alias is free.
      const alias = `${name} from ${from.text}`;
      found.importedValues.push({ name, alias, from, offset, exported: false });
      const end = word === words.at(-1) ? itemEnd : word.end;
      found.words.push({ start: word.start, end, value: alias, isUrl: false });
    }
  }
}

/** `composes: a b from "./file.css", global(c)`. Gives whether the declaration has to be removed. */
export function readComposes(state: ScanState, statement: Statement, block: Block): boolean {
  const { css, found } = state;
  const { owners, condition } = block;
  if (block.kind === 'at-rule' && !block.insideRule) {
    readStrayComposes(state, statement);
    return false;
  }
  if (!owners) {
    state.fail(statement.start, messages.composesMisplaced);
    return true;
  }
  if (condition) state.warn(statement.start, messages.composesUnderCondition(condition));

  const names: LinkedName[] = [];
  for (const tokens of itemsOf(css, statement)) {
    const from = takeOrigin(tokens);
    for (const word of wordsOf(tokens)) {
      const name = nameAt(css, word, from);
      const looksLikeSelectorOrPath = /^[."'/]|^(?:url|global)\(/.test(
        css.slice(word.start, word.end),
      );
      if (!name.from && looksLikeSelectorOrPath) state.fail(word.start, messages.malformedComposes);
      names.push(name);
    }
  }
  found.compositions.push({ owners, names });
  return true;
}
