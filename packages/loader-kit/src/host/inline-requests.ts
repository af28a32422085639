// What each host needs in a request that a plugin or a loader writes itself.
import type { Compiler } from 'webpack';
import { hostExportsOf, isRspack } from './build';
import type { Loader } from './context';

/**
 * The start of a request whose rules are matched by `file` and `query`, and that gets none of
 * those rules' normal loaders. Inline loaders and the real resource follow it.
 */
export function matchResourcePrefix(compiler: Compiler, file: string, query: string): string {
  // Rspack has its own escape character, and `!!` would turn off a rule's `type` there.
  const [escape, withoutLoaders] = 'rspack' in compiler ? ['\u200b', '-!'] : ['\0', '!!'];
  const escaped = file.replace(/[?#]/g, `${escape}$&`);
  return `${escaped}${query}!=!${withoutLoaders}`;
}

/** Whether a zero byte hides a `!` in a file's path, which would otherwise end a loader's name. */
export function canEscapeExclamationMark(loader: Loader): boolean {
  if (isRspack(loader)) return false;
  const version = hostExportsOf(loader)?.version;
  return !version || version.localeCompare('5.114', 'en', { numeric: true }) >= 0;
}
