import type { ScanState } from './scan-state';
import { skipSpaceBack } from './tokens';

/** `true` or `false` for a `webpackIgnore` comment. */
export function ignoreDirective(comment: string): boolean | undefined {
  const directive = /webpackIgnore:\s*(true|false)/.exec(comment);
  return directive ? directive[1] === 'true' : undefined;
}

/** A comment that stands between statements. */
export function readComment(state: ScanState, start: number, end: number): void {
  const comment = state.css.slice(start, end);
  state.ignoreUrls = ignoreDirective(comment) ?? false;
  if (/^\/\*\s*#\s*sourceMappingURL=/.test(comment))
    state.found.annotations.push({ start: skipSpaceBack(state.css, start, 0), end });
  if (!state.checksPurity) return;
  if (/^\/\*\s*cssmodules-pure-no-check/.test(comment)) state.checksPurity = false;
  else if (/^\/\*\s*cssmodules-pure-ignore/.test(comment)) {
    state.skipPureCheck = true;
    state.remove(start, end);
  }
}
