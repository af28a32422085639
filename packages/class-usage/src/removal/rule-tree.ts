// Finds where the rules of a stylesheet start and end. Declarations are not looked into.
import { Char } from '@x/css-syntax/characters';
import { findBareUrlEnd, keywordAt, skipName, skipToken, skipTrivia } from '@x/css-syntax/tokens';

export interface Rule {
  start: number;
  /** Of the `{`, or of the `;` of an at-rule that has no block. */
  preludeEnd: number;
  end: number;
  /** Without the `@`, in lower case. Missing for a style rule. */
  atName?: string;
  /** It is a style rule or a `@scope`, or lies inside one. */
  takesDeclarations: boolean;
  children: Rule[];
}

const closers = new Map<number, number>([
  [Char.OpenParen, Char.CloseParen],
  [Char.OpenBracket, Char.CloseBracket],
  [Char.OpenBrace, Char.CloseBrace],
]);

const uninteresting = /[^;{}()[\]"'\\/]*/y;

function isUrlOpening(css: string, offset: number): boolean {
  return /(?<![\w-])url$/i.test(css.slice(Math.max(0, offset - 4), offset));
}

/** The offset of the first of `stops` that is in no bracket, string, comment or url. */
function findOutsideBrackets(css: string, offset: number, stops: string): number {
  const open: number[] = [];
  for (;;) {
    uninteresting.lastIndex = offset;
    offset = uninteresting.test(css) ? uninteresting.lastIndex : css.length;
    if (offset === css.length || (open.length === 0 && stops.includes(css[offset]))) return offset;

    const code = css.charCodeAt(offset);
    const isUrl = code === Char.OpenParen && isUrlOpening(css, offset);
    const urlEnd = isUrl ? findBareUrlEnd(css, offset + 1) : -1;
    if (urlEnd < 0 && closers.has(code)) open.push(closers.get(code)!);
    else if (code === open.at(-1)) open.pop();
    offset = urlEnd < 0 ? skipToken(css, offset) : Math.min(urlEnd + 1, css.length);
  }
}

/** The characters that end a statement's first part, which depend on what and where it is. */
function stopsFor(css: string, start: number, parent: Rule | undefined): string {
  // A custom property's value may hold braces.
  if (parent?.takesDeclarations) return css.startsWith('--', start) ? ';}' : ';{}';
  // Elsewhere a browser reads a stray declaration as the start of the next selector.
  const stops = css.charCodeAt(start) === Char.At ? ';{' : '{';
  return parent ? `${stops}}` : stops;
}

function atNameAt(css: string, start: number): string | undefined {
  if (css.charCodeAt(start) !== Char.At) return undefined;
  return keywordAt(css, start + 1, skipName(css, start + 1));
}

/** The top-level rules. One that the text leaves open ends with the text. */
export function parseRules(css: string): Rule[] {
  const top: Rule[] = [];
  const open: Rule[] = [];
  let start = skipTrivia(css, css.startsWith('\ufeff') ? 1 : 0);
  while (start < css.length) {
    const parent = open.at(-1);
    const stop = findOutsideBrackets(css, start, stopsFor(css, start, parent));
    const opensBlock = css[stop] === '{';
    const atName = atNameAt(css, start);
    if (opensBlock || atName !== undefined) {
      const end = opensBlock ? css.length : stop + 1;
      const takesDeclarations =
        parent?.takesDeclarations || atName === undefined || atName === 'scope';
      const rule: Rule = { start, preludeEnd: stop, end, atName, takesDeclarations, children: [] };
      (parent?.children ?? top).push(rule);
      if (opensBlock) open.push(rule);
    }
    if (css[stop] === '}') open.pop()!.end = stop + 1;
    start = skipTrivia(css, stop + 1);
  }
  return top;
}

/** Whether a browser would read on into the text that follows, as it does after `a {};`. */
export function endsInsideRule(css: string, rules: Rule[]): boolean {
  const end = rules.at(-1)?.end ?? 0;
  return end > css.length || skipTrivia(css, end) < css.length;
}
