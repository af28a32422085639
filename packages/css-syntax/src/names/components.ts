// A value as a list of its parts, for the few properties whose grammar says where a name stands.
import { Char, isQuote } from '../characters';
import { unescapeCss } from '../escapes';
import type { NameKind, Span } from '../findings';
import type { NameContext, ScanState } from '../statements/scan-state';
import { findClosing, keywordAt, skipName, skipToken, skipTrivia } from '../tokens';

export interface Component extends Span {
  /** `( )` is a function without a name. `brackets` is `[ ]`. Numbers and signs are `other`. */
  type: 'ident' | 'string' | 'function' | 'brackets' | 'other';
  /** The name of an identifier or a function in lower case, or else the first character. */
  keyword: string;
  /** What a function or brackets hold. */
  inside?: Span;
}

/** These mean the same in every property, so they are never an author's name. */
export const cssWideKeywords = new Set([
  'initial',
  'inherit',
  'unset',
  'revert',
  'revert-layer',
  'revert-rule',
]);

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

const identifierStart = /-?[^\d-]|--/y;

function componentAt(css: string, start: number, limit: number): Component {
  const code = css.charCodeAt(start);
  const nameEnd = skipName(css, start);
  const isFunction = css.charCodeAt(nameEnd) === Char.OpenParen;
  if (isFunction || code === Char.OpenBracket) {
    const close = findClosing(css, nameEnd, limit);
    const type = isFunction ? 'function' : 'brackets';
    const inside = { start: nameEnd + 1, end: close };
    const end = Math.min(close + 1, limit);
    return { type, start, end, keyword: keywordAt(css, start, nameEnd), inside };
  }
  identifierStart.lastIndex = start;
  if (nameEnd > start && identifierStart.test(css) && identifierStart.lastIndex <= nameEnd)
    return { type: 'ident', start, end: nameEnd, keyword: keywordAt(css, start, nameEnd) };

  // What follows `$`, `.` or `#` belongs to it: `$variable`, `.5s`, `#fff`.
  const hasTail = code === Char.Dollar || code === Char.Dot || code === Char.Hash;
  const end = hasTail ? skipName(css, start + 1) : skipToken(css, start);
  return { type: isQuote(code) ? 'string' : 'other', start, end, keyword: css[start] };
}

/** The outermost parts of a value, without comments, up to any `!important`. */
export function componentsOf(css: string, { start, end }: Span): Component[] {
  const components: Component[] = [];
  for (let offset = skipTrivia(css, start); offset < end;) {
    if (css.charCodeAt(offset) === Char.Bang) break;
    const component = componentAt(css, offset, end);
    components.push(component);
    offset = skipTrivia(css, component.end);
  }
  return components;
}

/** The ranges between the outermost `separator`s of a range. */
export function splitAt(css: string, range: Span, separator: string): Span[] {
  const ranges: Span[] = [];
  let { start } = range;
  for (const component of componentsOf(css, range)) {
    if (component.type !== 'other' || component.keyword !== separator) continue;
    ranges.push({ start, end: component.start });
    start = component.end;
  }
  ranges.push({ start, end: range.end });
  return ranges;
}

/** Grid properties are also read without the `grid` option, for the `--names` in them. */
export function isScoped({ scoped }: ScanState, kind: NameKind): boolean {
  return kind !== 'grid' || Boolean(scoped?.grid);
}

/** Reports an identifier. With `dashedIdents`, a `--name` is of that kind wherever it stands. */
export function addIdent(
  state: ScanState,
  { start, end }: Span,
  context: NameContext,
  explicit = false,
): void {
  const value = unescapeCss(state.css.slice(start, end));
  if (state.scoped?.dashedIdents && value.startsWith('--')) {
    if (context.kind === 'grid') state.found.dashedGridNames.add(value);
  } else if (isScoped(state, context.kind)) state.addName(start, end, value, context, explicit);
}

/**
 * If `component` is `local(a)` or `global(a)`, reports the name and removes the wrapping, with any
 * colon before it that lies in `range`. Gives whether it was.
 */
export function readWrappedName(
  state: ScanState,
  { start, end, keyword, inside }: Component,
  range: Span,
  context: NameContext,
): boolean {
  if (!inside || (keyword !== 'local' && keyword !== 'global')) return false;
  const { css } = state;
  const nameStart = skipTrivia(css, inside.start);
  const nameEnd = skipName(css, nameStart);
  if (nameEnd === nameStart || inside.end === end) return false;
  const hasColon = start > range.start && css.charCodeAt(start - 1) === Char.Colon;
  state.remove(hasColon ? start - 1 : start, nameStart);
  const local = keyword === 'local';
  addIdent(state, { start: nameStart, end: nameEnd }, { ...context, local }, true);
  state.remove(nameEnd, end);
  return true;
}
