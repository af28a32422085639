import { Char, isSpace } from './characters';
import { unescapeCss } from './escapes';
import type { ScanState } from './scan-state';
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
} from './tokens';

export interface Selectors {
  /** Each selector of the list has a local name. */
  allLocal: boolean;
  /** The mode at the end, which the rule's animations take. */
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

/** Reports the classes and ids of a selector list, and takes `:local` and `:global` out of it. */
export function readSelectors(
  state: ScanState,
  start: number,
  end: number,
  startsLocal: boolean,
): Selectors {
  const { css } = state;
  const groups: Group[] = [];
  let local = startsLocal;
  let allLocal = true;
  let hasLocal = false;
  let endsWithSwitch = false;
  let loneClasses: string[] | undefined = [];
  let parts = 0;
  let nextGroup: Group['kind'] = 'other';

  for (let offset = start; offset < end;) {
    const code = css.charCodeAt(offset);
    if (code === Char.Dot || code === Char.Hash) {
      const nameEnd = skipName(css, ++offset);
      if (nameEnd === offset) continue;
      const value = unescapeCss(css.slice(offset, nameEnd));
      state.addName(
        offset,
        nameEnd,
        value,
        groups.at(-1)?.kind === 'transition' ? 'transition' : 'selector',
        local,
      );
      hasLocal ||= local;
      if (parts++ === 0 && local && code === Char.Dot) loneClasses?.push(value);
      else loneClasses = undefined;
      offset = nameEnd;
    } else if (isSpace(code)) {
      offset++;
    } else if (code === Char.Colon) {
      const nameEnd = skipName(css, offset + 1);
      const pseudo = keywordAt(css, offset + 1, nameEnd);
      if (pseudo !== 'global' && pseudo !== 'local') {
        if (pseudo.startsWith('view-transition-') && css.charCodeAt(nameEnd) === Char.OpenParen)
          nextGroup = 'transition';
        loneClasses = undefined;
        offset = nameEnd;
      } else if (css.charCodeAt(nameEnd) === Char.OpenParen) {
        const inside = skipSpace(css, nameEnd + 1);
        if (css.charCodeAt(inside) === Char.CloseParen)
          state.fail(offset, `:${pseudo}() is empty. Put a selector inside it.`);
        groups.push({ outerLocal: local, kind: 'switch' });
        local = pseudo === 'local';
        state.remove(offset, inside);
        offset = inside;
      } else {
        local = pseudo === 'local';
        endsWithSwitch = skipTrivia(css, nameEnd) >= end;
        // In `.a:global .b` the space is a combinator, and has to stay.
        const joined = offset > start && !/[\s(,>+~]/.test(css[offset - 1]);
        state.remove(offset, joined ? nameEnd : skipSpace(css, nameEnd));
        offset = nameEnd;
      }
    } else if (code === Char.OpenParen) {
      groups.push({ outerLocal: local, kind: nextGroup });
      nextGroup = 'other';
      offset++;
    } else if (code === Char.CloseParen) {
      const group = groups.pop();
      if (group?.kind === 'switch') state.remove(skipSpaceBack(css, offset, start), offset + 1);
      local = group?.outerLocal ?? local;
      offset++;
    } else if (code === Char.Comma) {
      // Inside brackets, a bare `:global` reaches past a comma, as it does in `css-loader`.
      if (groups.length === 0) {
        allLocal &&= hasLocal;
        hasLocal = false;
        parts = 0;
        local = startsLocal;
      }
      offset++;
    } else if (startsComment(css, offset)) {
      offset = skipComment(css, offset);
    } else {
      loneClasses = undefined;
      offset =
        code === Char.OpenBracket ? findClosing(css, offset, end) + 1 : skipToken(css, offset);
    }
  }
  return { allLocal: allLocal && hasLocal, endsLocal: local, endsWithSwitch, loneClasses };
}
