import type { Span } from '../findings';
import type { NameContext, ScanState, ValueReader } from '../statements/scan-state';
import { skipName, stringValue } from '../tokens';
import { addIdent, componentsOf, cssWideKeywords, readWrappedName } from './components';
import type { Component } from './components';
import { substitutionOf, type Substitution } from './substitutions';

/** The shorthand takes one keyword of each group. A second one is the animation's name. */
const keywordGroups = [
  'linear ease ease-in ease-out ease-in-out step-start step-end steps cubic-bezier',
  'infinite',
  'normal reverse alternate alternate-reverse',
  'forwards backwards both',
  'running paused',
  'auto',
];

/** Each keyword's group, as one bit. */
const groupBits = new Map<string, number>();
for (const [index, group] of keywordGroups.entries())
  for (const keyword of group.split(' ')) groupBits.set(keyword, 1 << index);

/** What one animation of a list has had so far. */
interface Animation {
  groupsTaken: number;
  named: boolean;
}

interface Place {
  local: boolean;
  isShorthand: boolean;
  /** In a fallback or a custom property, where any word may be meant as something else. */
  hintsOnly: boolean;
  /** How many functions such as `if()` are around. */
  depth: number;
}

/** Whether the component is a keyword of the shorthand, which is then taken. */
function takeKeyword(animation: Animation, { keyword }: Component, place: Place): boolean {
  const bit = place.isShorthand ? (groupBits.get(keyword) ?? 0) : 0;
  if (bit === 0 || animation.groupsTaken & bit) return false;
  animation.groupsTaken |= bit;
  return true;
}

function readIdent(state: ScanState, ident: Component, animation: Animation, place: Place): void {
  const { keyword } = ident;
  if (takeKeyword(animation, ident, place)) return;
  if (keyword === 'none' || cssWideKeywords.has(keyword)) return;
  // A word such as `ease` in `animation-name` names keyframes only if the file has them.
  const looksLikeKeyword = !place.isShorthand && groupBits.has(keyword);
  const isSure = !place.hintsOnly && !animation.named && !looksLikeKeyword;
  addIdent(state, ident, { kind: 'keyframes', role: isSure ? 'use' : 'hint', local: place.local });
  animation.named ||= isSure;
}

/** Each outcome goes on from what stands before the function, and not from another outcome. */
function readOutcomes(
  state: ScanState,
  { outcomes, isFallback, source }: Substitution,
  animation: Animation,
  place: Place,
): void {
  if (source) state.propertyUses.push({ ...source, reader: readAnimationHints });
  const before = { ...animation };
  const inner = { ...place, hintsOnly: place.hintsOnly || isFallback, depth: place.depth + 1 };
  for (const outcome of outcomes) {
    const after = readAnimations(state, outcome, inner, { ...before });
    animation.groupsTaken |= after.groupsTaken;
    animation.named ||= after.named;
  }
}

/** Gives the state of the list's last animation. */
function readAnimations(
  state: ScanState,
  value: Span,
  place: Place,
  animation: Animation = { groupsTaken: 0, named: false },
): Animation {
  const { css } = state;
  const context: NameContext = { kind: 'keyframes', role: 'hint', local: place.local };
  for (const component of componentsOf(css, value)) {
    const { type, start, end } = component;
    if (type === 'ident') readIdent(state, component, animation, place);
    else if (type === 'string') state.addName(start, end, stringValue(css, start), context);
    else if (component.keyword === ',') animation = { groupsTaken: 0, named: false };
    else if (readWrappedName(state, component, value, context)) animation.named = true;
    else if (type === 'function') {
      const substitution = substitutionOf(state, component, place.depth);
      if (substitution) readOutcomes(state, substitution, animation, place);
      else takeKeyword(animation, component, place);
    }
  }
  return animation;
}

export const readAnimationShorthand: ValueReader = (state, value, local) => {
  readAnimations(state, value, { local, isShorthand: true, hintsOnly: false, depth: 0 });
};

export const readAnimationName: ValueReader = (state, value, local) => {
  readAnimations(state, value, { local, isShorthand: false, hintsOnly: false, depth: 0 });
};

/** For a custom property, whose value is known to reach an animation but not which part of it. */
export const readAnimationHints: ValueReader = (state, value) => {
  readAnimations(state, value, { local: true, isShorthand: true, hintsOnly: true, depth: 0 });
};

/** The prelude of `@keyframes`. */
export function readKeyframesName(state: ScanState, prelude: Span, local: boolean): void {
  const { css } = state;
  const context: NameContext = { kind: 'keyframes', role: 'definition', local };
  const name = componentsOf(css, prelude).find(({ keyword }) => keyword !== ':');
  if (!name || readWrappedName(state, name, prelude, context)) return;
  if (name.type === 'string')
    state.addName(name.start, name.end, stringValue(css, name.start), context);
  // Also one such as `3d`, which is no identifier until it is scoped.
  else if (skipName(css, name.start) === name.end) addIdent(state, name, context);
}
