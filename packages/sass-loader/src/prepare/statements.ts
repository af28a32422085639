// Just enough of Sass's syntax to move whole statements about. It accepts any text.

export interface Statement {
  start: number;
  end: number;
  /** Without the comments and white space before it. */
  code: string;
}

export const stringPattern = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
export const bareUrlPattern = String.raw`url\([^)'"\s]*\)`;
export const blockCommentPattern = String.raw`\/\*[^]*?\*\/`;

const tokens = new RegExp(
  String.raw`${stringPattern}|${bareUrlPattern}|${blockCommentPattern}|\/\/.*|#\{|\\.|[{};()\n]`,
  'g',
);
const leadingComments = new RegExp(String.raw`^(?:\s|${blockCommentPattern}|\/\/.*)*`);

export interface Mark {
  token: string;
  offset: number;
  /** Inside brackets or an interpolation. */
  isNested: boolean;
}

/** The comments and line ends, and the `{`, `}` and `;` that give the text its structure. */
export function* marksOf(text: string): Generator<Mark> {
  let depth = 0;
  for (const { 0: token, index: offset } of text.matchAll(tokens)) {
    const isNested = depth > 0;
    const isCommentOrLineEnd = /^[/\n]/.test(token);
    const isPunctuation = /^[{};]/.test(token);
    if (token === '(' || token === '#{') depth++;
    else if (isNested && (token === ')' || token === '}')) depth--;
    else if (isCommentOrLineEnd || (isPunctuation && !isNested)) yield { token, offset, isNested };
  }
}

function statementEnds(text: string, isIndented: boolean): number[] {
  const ends: number[] = [];
  let depth = 0;
  for (const { token, offset, isNested } of marksOf(text)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    const isBeforeTopLine = token === '\n' && !isNested && /\S/.test(text[offset + 1] ?? '');
    const isEnd = isIndented ? isBeforeTopLine : depth === 0 && /^[;}]/.test(token);
    if (isEnd) ends.push(offset + 1);
  }
  if (ends.at(-1) !== text.length) ends.push(text.length);
  return ends;
}

/** The top-level statements, which together cover the text. */
export function splitStatements(text: string, isIndented: boolean): Statement[] {
  const ends = statementEnds(text, isIndented);
  return ends.map((end, index) => {
    const start = ends[index - 1] ?? 0;
    const code = text.slice(start, end).replace(leadingComments, '').trimEnd();
    return { start, end, code };
  });
}
