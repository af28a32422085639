import type { ScanState } from './scan-state';
import { skipSpaceBack, skipToken, startsComment } from '../tokens';

/** `true` or `false` for a `webpackIgnore` comment. */
export function ignoreDirective(comment: string): boolean | undefined {
  const directive = /webpackIgnore\s*:\s*(true|false)/.exec(comment);
  return directive ? directive[1] === 'true' : undefined;
}

/** What the last `webpackIgnore` comment in a range says, if there is one. */
export function lastIgnoreDirective(css: string, start: number, end: number): boolean | undefined {
  let directive: boolean | undefined;
  for (let offset = start, next; offset < end; offset = next) {
    next = skipToken(css, offset);
    if (!startsComment(css, offset)) continue;
    directive = ignoreDirective(css.slice(offset, next)) ?? directive;
  }
  return directive;
}

/** A comment that stands between statements. */
export function readComment(state: ScanState, start: number, end: number): void {
  const comment = state.css.slice(start, end);
  state.ignoreUrls = ignoreDirective(comment) ?? state.ignoreUrls;
  if (/^\/\*\s*#\s*sourceMappingURL=/.test(comment)) {
    const withSpace = skipSpaceBack(state.css, start, 0);
    state.found.annotations.push({ start: withSpace, end });
  }
  if (!state.checksPurity) return;
  if (/^\/\*\s*cssmodules-pure-no-check/.test(comment)) state.checksPurity = false;
  else if (/^\/\*\s*cssmodules-pure-ignore/.test(comment)) {
    state.skipPureCheck = true;
    state.remove(start, end);
  }
}
