import { Char, isQuote } from './characters';
import { unescapeCss } from './escapes';
import type { ScanState } from './scan-state';
import { findClosing, keywordAt, skipName, skipToken, skipTrivia, stringValue } from './tokens';

/** The shorthand takes one keyword of each group. A second one is the animation's name. */
const keywordGroups = new Map(
  [
    'linear ease ease-in ease-out ease-in-out step-start step-end steps cubic-bezier',
    'infinite',
    'normal reverse alternate alternate-reverse',
    'forwards backwards both',
    'running paused',
    'auto',
  ].flatMap((words, group) => words.split(' ').map((word) => [word, group] as const)),
);

const neverNames = new Set(['none', 'initial', 'inherit', 'unset', 'revert', 'revert-layer']);

const identifierStart = /^(?:-?[^\d-]|--)/;

/**
 * Reads the name in `local(a)`, `global(a)`, `:local(a)` or `:global(a)`, and removes the wrapping.
 * Gives the offset after it, or -1 if there is none at `start`.
 */
export function readWrappedName(
  state: ScanState,
  start: number,
  end: number,
  kind: 'keyframes' | 'animation',
): number {
  const { css } = state;
  const wordStart = css.charCodeAt(start) === Char.Colon ? start + 1 : start;
  const paren = skipName(css, wordStart);
  if (css.charCodeAt(paren) !== Char.OpenParen) return -1;
  const word = keywordAt(css, wordStart, paren);
  if (word !== 'local' && word !== 'global') return -1;
  const close = findClosing(css, paren, end);
  const nameStart = skipTrivia(css, paren + 1);
  const nameEnd = skipName(css, nameStart);
  if (close === end || nameEnd === nameStart) return -1;
  state.remove(start, nameStart);
  state.addName(
    nameStart,
    nameEnd,
    unescapeCss(css.slice(nameStart, nameEnd)),
    kind,
    word === 'local',
    true,
  );
  state.remove(nameEnd, close + 1);
  return close + 1;
}

/** `hintsOnly` is for a custom property, whose value is known to reach an animation but not which part of it. */
export function readAnimation(
  state: ScanState,
  start: number,
  end: number,
  local: boolean,
  isShorthand: boolean,
  hintsOnly = false,
): void {
  const { css } = state;
  let groupsTaken = 0;
  let named = false;
  let fallbackDepth = 0;

  for (let offset = skipTrivia(css, start); offset < end; offset = skipTrivia(css, offset)) {
    const code = css.charCodeAt(offset);
    const afterWrapped = hintsOnly ? -1 : readWrappedName(state, offset, end, 'animation');
    const tokenStart = offset;
    offset = afterWrapped < 0 ? skipToken(css, offset) : afterWrapped;
    if (afterWrapped >= 0) named = true;
    else if (code === Char.Comma)
      [groupsTaken, named] = fallbackDepth > 0 ? [groupsTaken, named] : [0, false];
    else if (code === Char.CloseParen) fallbackDepth = Math.max(0, fallbackDepth - 1);
    else if (code === Char.Bang) return;
    else if (isQuote(code))
      state.addName(tokenStart, offset, stringValue(css, tokenStart), 'hint', local);
    else if (code === Char.Dollar || code === Char.Dot || code === Char.Hash)
      offset = skipName(css, offset);
    else if (
      skipName(css, tokenStart) === offset &&
      identifierStart.test(css.slice(tokenStart, offset))
    ) {
      const keyword = keywordAt(css, tokenStart, offset);
      const isFunction = css.charCodeAt(offset) === Char.OpenParen;
      const group = isShorthand ? keywordGroups.get(keyword) : undefined;
      const isKeyword = group !== undefined && !(groupsTaken & (1 << group));
      if (isKeyword) groupsTaken |= 1 << group;
      if (isFunction && keyword === 'var') {
        const variable = skipTrivia(css, offset + 1);
        offset = skipName(css, variable);
        state.animationVariables.add(css.slice(variable, offset));
        fallbackDepth++;
      } else if (isFunction) offset = findClosing(css, offset, end) + 1;
      else if (!isKeyword && !neverNames.has(keyword)) {
        // A keyword that stands alone in `animation-name` names keyframes only if the file has them.
        const sure: boolean =
          !hintsOnly &&
          !named &&
          fallbackDepth === 0 &&
          (isShorthand || !keywordGroups.has(keyword));
        state.addName(
          tokenStart,
          offset,
          unescapeCss(css.slice(tokenStart, offset)),
          sure ? 'animation' : 'hint',
          local,
        );
        named ||= sure;
      }
    }
  }
}

/** Runs after the scan, when it is known which custom properties animations read. */
export function findAnimationHints(state: ScanState): void {
  if (state.animationVariables.size === 0) return;
  const byName = new Map<string, ScanState['customProperties']>();
  for (const property of state.customProperties) {
    if (!byName.has(property.name)) byName.set(property.name, []);
    byName.get(property.name)!.push(property);
  }
  // The set grows as one property turns out to read another.
  for (const name of state.animationVariables) {
    for (const { start, end } of byName.get(name) ?? [])
      readAnimation(state, start, end, true, true, true);
  }
}

export function readTransitionClasses(state: ScanState, start: number, end: number): void {
  const { css } = state;
  for (let offset = start; offset < end; offset = skipToken(css, offset)) {
    const nameEnd = skipName(css, offset);
    if (nameEnd > offset)
      state.addName(
        offset,
        nameEnd,
        unescapeCss(css.slice(offset, nameEnd)),
        'transition-class',
        true,
      );
  }
}
