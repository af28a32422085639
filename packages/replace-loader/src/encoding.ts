import type { Loader } from '@x/loader-kit/host/context';
import { decodeText, maxFileBytes } from '@x/loader-kit/common/decode';
import { Rewrite, type Draft } from './draft';
import { hasMatch } from './matches';
import type { Search } from './searches';

/**
 * The file's text, or nothing for a file that cannot be decoded and has no need to be. A broad rule meets images and
 * old libraries with a Latin-1 comment, and those are an error only when a search may have business with them.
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
    if (
      searches.some((search) => search.unmatched || readings.some((text) => hasMatch(text, search)))
    )
      throw error;
    return undefined;
  }
}

const foreignCharset = /^(@charset\s+["'])(?!utf-?8["'])([\w:.-]+)["']/i;

/** Edited text leaves as UTF-8, so the stylesheet's old `@charset` would make the next reader garble it. */
export function declareUtf8(draft: Draft, input: string): Draft {
  const [, opening, name] = foreignCharset.exec(draft.text) ?? [];
  if (!name || name !== foreignCharset.exec(input)?.[2]) return draft;
  const next = new Rewrite(draft);
  next.copy(0, opening.length);
  next.insert('utf-8', opening.length);
  next.copy(opening.length + name.length, draft.text.length);
  return next.finish();
}
