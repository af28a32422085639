// Sass marks compressed output that is not ASCII with a byte-order mark. Once sheets are joined,
// the mark stands before a selector and breaks that rule. So it never leaves this loader.
import { applyEdits, type Edit } from '@x/css-syntax/edits';
import { shiftMap } from '@x/loader-kit/common/edit-maps';
import type { Compiled } from '@x/loader-kit/compilers/job';
import { surroundingsOf } from '@x/loader-kit/compilers/surroundings';
import type { Task } from '../prepare/task';

const charsetRule = '@charset "UTF-8";';

function edited({ css, map }: Compiled, edit: Edit): Compiled {
  return { css: applyEdits(css, [edit]), map: map && shiftMap(map, css, [edit]) };
}

export function withoutByteOrderMark(compiled: Compiled): Compiled {
  if (!compiled.css.startsWith('\ufeff')) return compiled;
  return edited(compiled, { start: 0, end: 1, text: '' });
}

/** Declares the encoding where Sass would. */
export function withCharset({ job, settings }: Task, compiled: Compiled): Compiled {
  const { css, map } = compiled;
  const isAscii = !/[\u0080-\uffff]/.test(css);
  if (isAscii || settings.charset === false || css.startsWith(charsetRule)) return compiled;
  if (settings.style !== 'compressed')
    return { css: `${charsetRule}\n${css}`, map: map && { ...map, mappings: `;${map.mappings}` } };
  // A CSS loader carries the rule to the top of an extracted file.
  if (!surroundingsOf(job.loader).hasCssLoader) return compiled;
  return edited(compiled, { start: 0, end: 0, text: charsetRule });
}
