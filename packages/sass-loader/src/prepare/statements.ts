// Just enough of Sass's syntax to move whole statements about.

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

/** The comments, line ends and punctuation that are not inside a string, brackets or interpolation. */
function* structure(text: string): Generator<[token: string, offset: number, isNested: boolean]> {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '(' || token === '#{') depth++;
    else if (depth > 0 && (token === ')' || token === '}')) depth--;
    else if (/^[/\n]/.test(token) || (depth === 0 && /^[{};]/.test(token)))
      yield [token, index, depth > 0];
  }
}

/** The top-level statements, which together cover the text. */
export function splitStatements(text: string, isIndented: boolean): Statement[] {
  const ends: number[] = [];
  let depth = 0;
  for (const [token, offset, isNested] of structure(text)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    const isEnd = isIndented
      ? token === '\n' && !isNested && /\S/.test(text[offset + 1] ?? '')
      : depth === 0 && /^[;}]/.test(token);
    if (isEnd) ends.push(offset + 1);
  }
  if (ends.at(-1) !== text.length) ends.push(text.length);
  return ends.map((end, index) => {
    const start = ends[index - 1] ?? 0;
    return { start, end, code: text.slice(start, end).replace(leadingComments, '').trimEnd() };
  });
}

/** Rewrites SCSS in the indented syntax. Text that is in that syntax already only has its indentation changed to `unit`. */
export function toIndented(text: string, unit: string): string {
  const parts = [...structure(text)];
  const hasBlocks = parts.some(([token]) => token === '{');
  if (
    !hasBlocks &&
    /^[ \t]*[^\s$@/].*\n[ \t]+\S|^@(?:mixin|function|if|each|for|while|media).*\n/m.test(text)
  ) {
    if (unit === '\t')
      return text.replace(/^ +/gm, (spaces) => unit.repeat(Math.ceil(spaces.length / 2)));
    return text.replace(/^\t+/gm, (tabs) => unit.repeat(tabs.length));
  }
  const lines: string[] = [];
  let [line, from, depth] = ['', 0, 0];
  for (const [token, offset, isNested] of [...parts, [';', text.length, false] as const]) {
    line += text.slice(from, offset);
    from = offset + token.length;
    const endsStatement =
      token === '\n'
        ? !isNested && depth === 0 && /^\s*(?:[$@]|\/[/*])/.test(text.slice(from))
        : !token.startsWith('/');
    if (!endsStatement) {
      // A comment that stands alone is part of the output.
      if (token.startsWith('/*') && !line.trim())
        lines.push(unit.repeat(depth) + token.replace(/\s*\n\s*/g, ' '));
      line += ' ';
      continue;
    }
    if (line.trim()) lines.push(unit.repeat(depth) + line.trim());
    line = '';
    if (token === '{') depth++;
    if (token === '}') depth = Math.max(0, depth - 1);
  }
  return lines.join('\n');
}
