import type { Loader } from '@x/loader-kit/host/context';
import { diagnostic } from '@x/loader-kit/common/diagnostics';
import { mergeMaps, normalizeMap } from '@x/loader-kit/common/source-maps';
import { Rewrite, startDraft, type Draft } from './draft';
import type { Transform, TransformResult } from '../options';
import { sourceMapOf } from '../source-map/from-draft';

/** Puts `after` in place of `before`, which starts at `at`. Common ends keep their places. */
function rewriteMiddle(next: Rewrite, at: number, before: string, after: string): void {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  next.copy(at, at + head);
  next.insert(after.slice(head, after.length - tail), at + head);
  next.copy(at + before.length - tail, at + before.length);
}

const afterLineBreak = /(?<=\n|\r(?!\n))/;

/**
 * For a transform that gives no map. It is exact for a banner, a wrapper,
 * or one change in the file or in each line.
 */
function inferDraft(draft: Draft, code: string): Draft {
  const { text } = draft;
  const next = new Rewrite(draft);
  const wrappedAt = code.indexOf(text);
  if (wrappedAt >= 0) {
    next.insert(code.slice(0, wrappedAt), 0);
    next.copy(0, text.length);
    next.insert(code.slice(wrappedAt + text.length), text.length);
    return next.finish();
  }
  const linesBefore = text.split(afterLineBreak);
  const linesAfter = code.split(afterLineBreak);
  if (linesBefore.length !== linesAfter.length) {
    rewriteMiddle(next, 0, text, code);
    return next.finish();
  }
  let at = 0;
  for (const [index, line] of linesBefore.entries()) {
    rewriteMiddle(next, at, line, linesAfter[index]);
    at += line.length;
  }
  return next.finish();
}

async function callTransform(
  loader: Loader,
  transform: Transform,
  text: string,
): Promise<Exclude<TransformResult, string>> {
  const place = { file: loader.resourcePath };
  let result: TransformResult | undefined;
  try {
    result = await transform.call(loader, text, loader);
  } catch (error) {
    throw diagnostic(loader, place, `The "transform" function failed: ${error}`);
  }
  if (typeof result === 'string') return { code: result };
  if (typeof result?.code === 'string') return result;
  const given =
    result && typeof result === 'object' ? 'an object with no text in "code"' : String(result);
  const advice = 'Return the text, changed or not, or { code, map }.';
  throw diagnostic(loader, place, `The "transform" function returned ${given}. ${advice}`);
}

export async function applyTransform(
  loader: Loader,
  draft: Draft,
  transform: Transform,
  wantsMap: boolean,
): Promise<Draft> {
  const { code, map } = await callTransform(loader, transform, draft.text);
  if (code === draft.text) return draft;
  if (!wantsMap) return startDraft(code, undefined);
  const step = normalizeMap(loader, map);
  if (!step) return inferDraft(draft, code);
  const file = loader.resourcePath;
  if (step.sources.length > 1) {
    const cause = `The map from "transform" has ${step.sources.length} sources.`;
    throw diagnostic(loader, { file }, `${cause} Map only to the text that it was given.`);
  }
  const isFirstMap = !draft.originalMap && draft.text === draft.original;
  if (!isFirstMap) return startDraft(code, mergeMaps(step, sourceMapOf(draft, file)));
  return startDraft(code, { ...step, sources: [file], sourcesContent: [draft.text] });
}
