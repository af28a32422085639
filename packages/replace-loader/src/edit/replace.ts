// Applies one search to a draft.
import { diagnostic, placeAt, type Diagnostic } from '@x/loader-kit/common/diagnostics';
import { originalPlace } from '@x/loader-kit/common/source-maps';
import type { Loader } from '@x/loader-kit/host/context';
import type { Replacer } from '../options';
import { findMatches, type Match } from '../search/matches';
import type { Search } from '../search/searches';
import { originalOffset, Rewrite, type Draft } from './draft';
import { parseTemplate, type Part, type PartOf } from './template';

/** A match, and what takes its place. */
type Edit = { from: number; to: number; parts: Part[] };

function editOf(match: Match, parts: Part[]): Edit {
  return { from: match.index, to: match.index + match[0].length, parts };
}

function* templateEdits(
  text: string,
  search: Search,
  template: string,
  exactGroups: boolean,
): Generator<Edit> {
  const usesGroups = /\$[\d<]/.test(template);
  let parsed: PartOf[] | undefined;
  for (const match of findMatches(text, search, exactGroups && usesGroups)) {
    parsed ??= search.literal ? [() => template] : parseTemplate(template, match);
    const parts = parsed.map((partOf) => partOf(match));
    yield editOf(match, parts);
  }
}

function replacerFailure(loader: Loader, draft: Draft, offset: number, error: unknown): Diagnostic {
  const inInput = placeAt(loader.resourcePath, draft.original, originalOffset(draft, offset));
  const place = originalPlace(inInput, draft.originalMap);
  return diagnostic(loader, place, `The function that replaces this match failed: ${error}`);
}

/** With the arguments that `String.prototype.replace` would give it. */
function callReplacer(loader: Loader, replacer: Replacer, match: Match): unknown {
  const [text, ...groups] = match;
  const namedGroups = match.groups ? [match.groups] : [];
  return replacer.call(loader, text, ...groups, match.index, match.input, ...namedGroups);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Calls the function for every match before it waits for any, so slow calls overlap. */
async function replacerEdits(
  loader: Loader,
  draft: Draft,
  search: Search,
  replacer: Replacer,
): Promise<Edit[]> {
  const edits: Edit[] = [];
  const pending: Promise<void>[] = [];
  let firstFailure: { offset: number; error: unknown } | undefined;
  const fail = (offset: number, error: unknown): void => {
    if (!firstFailure || offset < firstFailure.offset) firstFailure = { offset, error };
  };
  const fillLater = async (edit: Edit, result: PromiseLike<unknown>): Promise<void> => {
    try {
      edit.parts = [`${await result}`];
    } catch (error) {
      fail(edit.from, error);
    }
  };
  for (const match of findMatches(draft.text, search)) {
    const edit = editOf(match, []);
    edits.push(edit);
    try {
      const result = callReplacer(loader, replacer, match);
      if (isThenable(result)) pending.push(fillLater(edit, result));
      else edit.parts = [`${result}`];
    } catch (error) {
      fail(edit.from, error);
      break;
    }
  }
  for (const call of pending) await call;
  if (firstFailure) throw replacerFailure(loader, draft, firstFailure.offset, firstFailure.error);
  return edits;
}

/** Adds the text of each match to `matched`, if that is given. */
function applyEdits(draft: Draft, edits: Iterable<Edit>, matched: Set<string> | undefined): Draft {
  const next = new Rewrite(draft);
  let copiedTo = 0;
  for (const { from, to, parts } of edits) {
    const found = draft.text.slice(from, to);
    matched?.add(found);
    // A function often hands back a match unchanged, and that text should keep its own places.
    if (parts.length === 1 && parts[0] === found) continue;
    next.copy(copiedTo, from);
    for (const part of parts) {
      if (typeof part === 'string') next.insert(part, from);
      else next.copy(...part);
    }
    copiedTo = to;
  }
  next.copy(copiedTo, draft.text.length);
  return next.finish();
}

/** `exactGroups` makes the text of a `$1` map to the group's own place, at some cost in speed. */
export async function applySearch(
  loader: Loader,
  draft: Draft,
  search: Search,
  exactGroups: boolean,
): Promise<Draft> {
  const { replace, unmatched } = search;
  const edits =
    typeof replace === 'string'
      ? templateEdits(draft.text, search, replace, exactGroups)
      : await replacerEdits(loader, draft, search, replace);
  if (!unmatched) return applyEdits(draft, edits, undefined);

  const matched = new Set<string>();
  const next = applyEdits(draft, edits, matched);
  const names = unmatched(matched);
  if (names.length === 0) return next;
  const cause = `The search for ${names.join(', ')} matched nothing, and "strict" is on.`;
  const advice = 'Correct the search, or keep the rule from this file.';
  throw diagnostic(loader, { file: loader.resourcePath }, `${cause} ${advice}`);
}
