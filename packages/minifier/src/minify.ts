// Minifies a stylesheet in two steps: respell each statement, then drop and join whole rules.
import { isUtf8 } from 'node:buffer';
import { mappingsOf } from './mappings';
import { Draft } from './respell/draft';
import { writeStatements } from './respell/statements';
import { applyCuts, marksAfterCuts, planCuts } from './restructure/cuts';

export interface Minified {
  code: Buffer;
  /** The `mappings` of a source map from `code` to the input, if they were asked for. */
  mappings?: string;
}

const byteOrderMark = /^\xef\xbb\xbf/;
const encodingRule = /^@charset "[^"\n]*";/;

/**
 * In UTF-16 and Shift JIS, a byte that looks like CSS syntax may be half of a character.
 * A file with a zero byte is not text at all.
 */
export function canMinify(css: Buffer): boolean {
  return isUtf8(css) && !css.includes(0);
}

export function minify(css: Buffer, wantsMap = false): Minified {
  if (!canMinify(css)) return { code: css };
  const draft = new Draft(css);
  // What names the encoding has to stay the first bytes of the file, ahead of the licences.
  const [encoding = ''] = byteOrderMark.exec(draft.text) ?? encodingRule.exec(draft.text) ?? [];
  const outline = writeStatements(draft, encoding.length, wantsMap);
  const respelt = Buffer.from(draft.output.buffer, 0, draft.length);
  const cuts = planCuts(respelt, outline);

  const licences = Array.from(draft.licences, (comment) => `${comment}\n`);
  const head = Buffer.from(encoding + licences.join(''), 'latin1');
  const body = applyCuts(respelt, cuts);
  const code = head.length > 0 ? Buffer.concat([head, body]) : body;
  if (!outline.marks) return { code };
  const marks = marksAfterCuts(outline.marks, cuts);
  for (let index = 0; index < marks.length; index += 2) marks[index] += head.length;
  return { code, mappings: mappingsOf(code, css, marks) };
}
