import type { Loader } from '@x/loader-kit/host/context';
import { diagnostic, placeAt, type Diagnostic } from '@x/loader-kit/common/diagnostics';
import { originalPlace } from '@x/loader-kit/common/source-maps';
import { originalOffset, Rewrite, type Draft } from './draft';
import { findMatches, type Match } from './matches';
import type { Replacer } from './options';
import type { Search } from './searches';
import { parseTemplate, type Part } from './template';

/** A match, and what takes its place. */
type Edit = { from: number; to: number; parts: Part[] };

function editOf({ 0: text, index }: Match, parts: Part[]): Edit {
  return { from: index, to: index + text.length, parts };
}

function* templateEdits(
  matches: Iterable<Match>,
  template: string,
  literal: boolean | undefined,
): Generator<Edit> {
  let parsed: ReturnType<typeof parseTemplate> | undefined;
  for (const match of matches) {
    parsed ??= literal ? [() => template] : parseTemplate(template, match);
    yield editOf(
      match,
      parsed.map((partOf) => partOf(match)),
    );
  }
}

function replacerFailure(loader: Loader, draft: Draft, offset: number, error: unknown): Diagnostic {
  const place = originalPlace(
    placeAt(loader.resourcePath, draft.original, originalOffset(draft, offset)),
    draft.originalMap,
  );
  return diagnostic(loader, place, `The function that replaces this match failed: ${error}`);
}

/** Calls the function for every match before it waits for any, so slow calls overlap. */
async function replacerEdits(
  loader: Loader,
  draft: Draft,
  matches: Iterable<Match>,
  replacer: Replacer,
): Promise<Edit[]> {
  const edits: Edit[] = [];
  const pending: Promise<unknown>[] = [];
  let failure: { offset: number; error: unknown } | undefined;
  const fail = (offset: number, error: unknown): void => {
    if (!failure || offset < failure.offset) failure = { offset, error };
  };
  for (const match of matches) {
    const { index, input, groups } = match;
    const edit = editOf(match, []);
    edits.push(edit);
    try {
      const result = replacer.call(
        loader,
        match[0],
        ...match.slice(1),
        index,
        input,
        ...(groups ? [groups] : []),
      );
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function')
        edit.parts = [`${result}`];
      else
        pending.push(
          Promise.resolve(result)
            .then((text) => (edit.parts = [`${text}`]))
            .catch((error) => fail(index, error)),
        );
    } catch (error) {
      fail(index, error);
      break;
    }
  }
  for (const call of pending) await call;
  if (failure) throw replacerFailure(loader, draft, failure.offset, failure.error);
  return edits;
}

/** Applies one search. `exactGroups` makes the text of a `$1` map to the group's own place, at some cost in speed. */
export async function applySearch(
  loader: Loader,
  draft: Draft,
  search: Search,
  exactGroups: boolean,
): Promise<Draft> {
  const { replace, literal, unmatched } = search;
  const edits =
    typeof replace === 'string'
      ? templateEdits(
          findMatches(draft.text, search, exactGroups && /\$[\d<]/.test(replace)),
          replace,
          literal,
        )
      : await replacerEdits(loader, draft, findMatches(draft.text, search), replace);

  const next = new Rewrite(draft);
  const matched = new Set<string>();
  let copiedTo = 0;
  for (const { from, to, parts } of edits) {
    const found = draft.text.slice(from, to);
    if (unmatched) matched.add(found);
    // A function often hands back the matches that it has no use for. Their text keeps its own places.
    if (parts.length === 1 && parts[0] === found) continue;
    next.copy(copiedTo, from);
    for (const part of parts) {
      if (typeof part === 'string') next.insert(part, from);
      else next.copy(...part);
    }
    copiedTo = to;
  }
  next.copy(copiedTo, draft.text.length);

  const names = unmatched?.(matched) ?? [];
  if (names.length === 0) return next.finish();
  const message = `The search for ${names.join(', ')} matched nothing, and "strict" is on. Correct the search, or keep the rule from this file.`;
  throw diagnostic(loader, { file: loader.resourcePath }, message);
}
