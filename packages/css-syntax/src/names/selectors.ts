import { Char, isSpace } from '../characters';
import { unescapeCss } from '../escapes';
import type { Span } from '../findings';
import * as messages from '../statements/messages';
import type { ScanState } from '../statements/scan-state';
import {
  findClosing,
  keywordAt,
  skipComment,
  skipName,
  skipSpace,
  skipSpaceBack,
  skipToken,
  skipTrivia,
  startsComment,
} from '../tokens';
import { readTransitionName } from './custom-idents';
import { readDashedIdents } from './dashed-idents';

export interface Selectors {
  /** Each selector of the list has a local name. */
  allLocal: boolean;
  /** The mode at the end, which the names in the rule's declarations take. */
  endsLocal: boolean;
  /** It ends with a bare `:global` or `:local`, which the nested rules take. */
  endsWithSwitch: boolean;
  /** If each selector is one local class and no more, those classes. */
  loneClasses: string[] | undefined;
}

interface Group {
  /** The mode to go back to at the `)`. */
  outerLocal: boolean;
  kind: 'switch' | 'transition' | 'other';
}

/** A word, or a word in a function, such as `global(name)`. */
function transitionNameAt(css: string, start: number): Span {
  const wordEnd = skipName(css, start);
  if (css.charCodeAt(wordEnd) !== Char.OpenParen) return { start, end: wordEnd };
  const nameEnd = skipName(css, skipTrivia(css, wordEnd + 1));
  const close = skipTrivia(css, nameEnd);
  return { start, end: css.charCodeAt(close) === Char.CloseParen ? close + 1 : start };
}

/** Reads one selector list from left to right. */
class SelectorReader implements Selectors {
  allLocal = true;
  endsLocal: boolean;
  endsWithSwitch = false;
  loneClasses: string[] | undefined = [];
  private readonly groups: Group[] = [];
  /** About the selector of the list that is being read. */
  private hasLocal = false;
  private nameCount = 0;
  private hasSwitchList = false;

  constructor(
    private readonly state: ScanState,
    private readonly start: number,
    private readonly end: number,
    private readonly startsLocal: boolean,
  ) {
    this.endsLocal = startsLocal;
  }

  read(): this {
    const { start, end } = this;
    const { css, found } = this.state;
    for (let offset = start; offset < end;) {
      const code = css.charCodeAt(offset);
      if (code === Char.Dot || code === Char.Hash) offset = this.readName(offset);
      else if (isSpace(code)) offset++;
      else if (code === Char.Colon) offset = this.readPseudo(offset);
      else if (code === Char.OpenParen) offset = this.open('other', offset);
      else if (code === Char.CloseParen) this.close(offset++);
      else if (code === Char.Comma) offset = this.readComma(offset);
      else if (startsComment(css, offset)) offset = skipComment(css, offset);
      else {
        this.loneClasses = undefined;
        const isAttribute = code === Char.OpenBracket;
        offset = isAttribute ? findClosing(css, offset, end) + 1 : skipToken(css, offset);
      }
    }
    this.allLocal &&= this.hasLocal;
    if (this.hasSwitchList) found.switchLists.push({ start, end });
    return this;
  }

  // The methods that give a number give the offset after what they have read.

  private readName(sign: number): number {
    const { css } = this.state;
    const local = this.endsLocal;
    const isClass = css.charCodeAt(sign) === Char.Dot;
    // The dot is a token of its own, so a comment may follow it.
    let start = sign + 1;
    while (isClass && startsComment(css, start)) start = skipComment(css, start);
    const end = skipName(css, start);
    if (end === start) return end;

    const value = unescapeCss(css.slice(start, end));
    const inTransition = this.groups.at(-1)?.kind === 'transition';
    const isDashed = this.state.scoped?.dashedIdents && value.startsWith('--');
    const kind = inTransition ? (isDashed ? 'dashed' : 'transition-class') : 'selector';
    this.state.addName(start, end, value, { kind, role: 'definition', local });
    this.hasLocal ||= local;
    if (!local && !this.startsLocal && this.state.options.mode !== 'global')
      this.state.found.classesInGlobalBlocks.add(value);
    const isFirst = this.nameCount++ === 0;
    if (isFirst && local && isClass) this.loneClasses?.push(value);
    else this.loneClasses = undefined;
    return end;
  }

  private readPseudo(colon: number): number {
    const { state } = this;
    const end = skipName(state.css, colon + 1);
    const keyword = keywordAt(state.css, colon + 1, end);
    const isFunction = state.css.charCodeAt(end) === Char.OpenParen;
    if (keyword === 'global' || keyword === 'local')
      return isFunction
        ? this.openSwitch(keyword, colon, end)
        : this.readBareSwitch(keyword, colon, end);

    this.loneClasses = undefined;
    if (isFunction && keyword.startsWith('view-transition-')) return this.openTransition(end);
    if (state.scoped?.dashedIdents && keyword.startsWith('--')) {
      // A custom selector is defined by `@custom-selector :--name`, the first thing in its prelude.
      const definesIt = state.css.endsWith('@custom-selector', this.start);
      const role = definesIt && colon === skipTrivia(state.css, this.start) ? 'definition' : 'hint';
      readDashedIdents(state, { start: colon + 1, end }, role, this.endsLocal);
    }
    return end;
  }

  /** `::view-transition-group(name.class)` */
  private openTransition(paren: number): number {
    const { state } = this;
    const name = transitionNameAt(state.css, skipTrivia(state.css, paren + 1));
    if (state.scoped?.customIdents) readTransitionName(state, name, this.endsLocal);
    if (state.scoped?.dashedIdents) readDashedIdents(state, name, 'use', this.endsLocal);
    return this.open('transition', paren);
  }

  /** `:global(` or `:local(` */
  private openSwitch(keyword: string, colon: number, paren: number): number {
    const { state } = this;
    const inside = skipSpace(state.css, paren + 1);
    const isEmpty = state.css.charCodeAt(skipTrivia(state.css, inside)) === Char.CloseParen;
    if (isEmpty) state.warn(colon, messages.emptySwitch(keyword));
    this.open('switch', paren);
    this.endsLocal = keyword === 'local';
    state.remove(colon, inside);
    return inside;
  }

  /** `:global` or `:local` without brackets. */
  private readBareSwitch(keyword: string, colon: number, end: number): number {
    const { css } = this.state;
    this.endsLocal = keyword === 'local';
    this.endsWithSwitch = skipTrivia(css, end) >= this.end;
    // In `.a:global .b` the space is a combinator, and has to stay.
    const isJoined = colon > this.start && !/[\s(,>+~]/.test(css[colon - 1]);
    this.state.remove(colon, isJoined ? end : skipSpace(css, end));
    return end;
  }

  private open(kind: Group['kind'], paren: number): number {
    this.groups.push({ outerLocal: this.endsLocal, kind });
    return paren + 1;
  }

  private close(paren: number): void {
    const group = this.groups.pop();
    if (!group) return;
    this.endsLocal = group.outerLocal;
    if (group.kind !== 'switch') return;
    this.state.remove(skipSpaceBack(this.state.css, paren, this.start), paren + 1);
  }

  private readComma(comma: number): number {
    const group = this.groups.at(-1);
    if (group?.kind === 'switch') this.hasSwitchList = true;
    // Inside brackets, a bare `:global` reaches past a comma, as it does in `css-loader`.
    if (!group) {
      this.allLocal &&= this.hasLocal;
      this.hasLocal = false;
      this.nameCount = 0;
      this.endsLocal = this.startsLocal;
    }
    return comma + 1;
  }
}

/** Reports the classes and ids of a selector list, and takes `:local` and `:global` out of it. */
export function readSelectors(
  state: ScanState,
  start: number,
  end: number,
  startsLocal: boolean,
): Selectors {
  return new SelectorReader(state, start, end, startsLocal).read();
}
