// The sheet's own text and map, as JavaScript expressions.
import { orderEdits, type Edit } from '@x/css-syntax/edits';
import type { Span } from '@x/css-syntax/findings';
import { rootOf } from '@x/loader-kit/host/context';
import { stringLiteral, templateLiteral } from '@x/loader-kit/common/javascript';
import { isAbsolutePath, relativeRequest } from '@x/loader-kit/common/paths';
import { hostConfig } from '@x/loader-kit/host/config';
import type { Prelude } from './prelude';
import type { Stylesheet } from '../read/stylesheet';

export interface CodeEdit extends Edit {
  /** An expression for text that is known only at run time. `text` then stands in for it in the map. */
  code?: string;
}

export function textExpression(
  css: string,
  edits: readonly CodeEdit[],
  literal = stringLiteral,
): string {
  let expression = '';
  let text = '';
  let copied = 0;
  for (const edit of edits) {
    text += css.slice(copied, edit.start);
    copied = edit.end;
    if (edit.code === undefined) text += edit.text;
    else {
      expression += `${literal(text)},${edit.code},`;
      text = '';
    }
  }
  const last = literal(text + css.slice(copied));
  // A chain of `+` is a tree as deep as it is long, and thousands of urls would overflow webpack's stack.
  return expression ? `[${expression}${last}].join("")` : last;
}

/** A url's length is not known yet, so what follows it on its line moves to a new line, where its columns are known. */
function breaksAfterUrls({ css, found: { marks } }: Stylesheet, edits: CodeEdit[]): Edit[] {
  const breaks: Edit[] = [];
  let next = 0;
  for (const { end, code } of edits) {
    if (code === undefined) continue;
    while (marks[next] < end) next++;
    const mark = marks[next];
    if (mark !== undefined && breaks.at(-1)?.start !== mark && !css.slice(end, mark).includes('\n'))
      breaks.push({ start: mark, end: mark, text: '\n' });
  }
  return breaks;
}

/** A `@charset` means something only as the first bytes of a file, so it stays only where it may end up there. */
function misplacedCharsets({ loader, found }: Stylesheet, hasImports: boolean): Span[] {
  if (found.charsets.length === 0 || hasImports || hostConfig(loader).extracts)
    return found.charsets;
  return found.charsets.filter(({ start }) => start > 0);
}

function mapExpression(sheet: Stylesheet, edits: Edit[], textVariable: string | undefined): string {
  const { sources, sourcesContent, names, mappings } = sheet.mapAfter(edits);
  const list = (items: string[]): string => `[${items.join(',')}]`;
  const urls = sources.map((source) =>
    isAbsolutePath(source) ? `webpack://${relativeRequest(rootOf(sheet.loader), source)}` : source,
  );
  const contents = (sourcesContent ?? []).map((text) =>
    text === null ? 'null' : (text === sheet.css && textVariable) || stringLiteral(text),
  );
  const fields = `sources:${list(urls.map(stringLiteral))},names:${list(names.map(stringLiteral))},mappings:${stringLiteral(mappings)}`;
  return `{version:3,${fields},sourcesContent:${list(contents)},sourceRoot:""}`;
}

export function cssExpressions(
  sheet: Stylesheet,
  prelude: Prelude,
  given: CodeEdit[],
  hasImports: boolean,
): { css: string; map?: string } {
  const { found, loader, settings } = sheet;
  // An old `sourceMappingURL` points at a file that is not emitted. With maps on, ours comes after it and wins.
  const dropped = [
    ...misplacedCharsets(sheet, hasImports),
    ...(settings.sourceMap ? [] : found.annotations),
  ];
  const edits = orderEdits<CodeEdit>([
    ...given,
    ...found.rewrites,
    ...dropped.map((span) => ({ ...span, text: '' })),
  ]);
  const isLong = sheet.css.length > 10_000;
  if (!settings.sourceMap)
    return {
      css: textExpression(
        sheet.css,
        edits,
        isLong && loader.environment?.templateLiteral ? templateLiteral : stringLiteral,
      ),
    };

  if (edits.length === 0) {
    // The text is also the map's source, and webpack need not parse it twice.
    const css = prelude.variable(stringLiteral(sheet.css));
    return { css, map: mapExpression(sheet, edits, css) };
  }
  const withBreaks = orderEdits<CodeEdit>([...edits, ...breaksAfterUrls(sheet, edits)]);
  return {
    css: textExpression(sheet.css, withBreaks),
    map: mapExpression(sheet, withBreaks, undefined),
  };
}
