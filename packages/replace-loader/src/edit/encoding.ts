import type { Loader } from '@x/loader-kit/host/context';
import { decodeText, maxFileBytes } from '@x/loader-kit/common/decode';
import { Rewrite, type Draft } from './draft';
import { hasMatch } from '../search/matches';
import type { Search } from '../search/searches';

/**
 * A broad rule meets images, and old libraries with a Latin-1 comment. So a file that cannot be
 * decoded is an error only if a search may concern it. Otherwise this gives nothing.
 */
export function readText(
  loader: Loader,
  input: Buffer | string,
  searches: Search[],
  needsText: boolean,
): string | undefined {
  try {
    return decodeText(loader, input);
  } catch (error) {
    if (needsText || input.length > maxFileBytes) throw error;
    // Dropping zero bytes shows the ASCII in UTF-32 and in damaged UTF-16.
    const readings = [input.toString(), input.toString('latin1').replaceAll('\0', '')];
    const mayConcern = (search: Search): boolean =>
      search.unmatched !== undefined || readings.some((text) => hasMatch(text, search));
    if (searches.some(mayConcern)) throw error;
    return undefined;
  }
}

const foreignCharset = /^(@charset\s+["'])(?!utf-?8["'])([\w:.-]+)["']/i;

/** Edited text leaves as UTF-8, which the next reader would garble under the old `@charset`. */
export function declareUtf8(draft: Draft, input: string): Draft {
  const [, opening, name] = foreignCharset.exec(draft.text) ?? [];
  if (!name || name !== foreignCharset.exec(input)?.[2]) return draft;
  const next = new Rewrite(draft);
  next.copy(0, opening.length);
  next.insert('utf-8', opening.length);
  next.copy(opening.length + name.length, draft.text.length);
  return next.finish();
}
