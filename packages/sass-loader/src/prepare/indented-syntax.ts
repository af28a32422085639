import { marksOf, type Mark } from './statements';

/** A selector with an indented line under it, or the first line of a rule that needs a block. */
const indentedBlock =
  /^[ \t]*[^\s$@/].*\n[ \t]+\S|^@(?:mixin|function|if|each|for|while|media).*\n/m;
const statementStart = /^\s*(?:[$@]|\/[/*])/;

function withIndentation(text: string, unit: string): string {
  if (unit !== '\t') return text.replace(/^\t+/gm, (tabs) => unit.repeat(tabs.length));
  return text.replace(/^ +/gm, (spaces) => unit.repeat(Math.ceil(spaces.length / 2)));
}

/** Rewrites SCSS in the indented syntax, with `unit` for each level. It also takes that syntax. */
export function toIndented(text: string, unit: string): string {
  const marks = [...marksOf(text)];
  const hasBraces = marks.some(({ token }) => token === '{');
  if (!hasBraces && indentedBlock.test(text)) return withIndentation(text, unit);

  const lines: string[] = [];
  let line = '';
  let from = 0;
  let depth = 0;
  const lastMark: Mark = { token: ';', offset: text.length, isNested: false };
  for (const { token, offset, isNested } of [...marks, lastMark]) {
    line += text.slice(from, offset);
    from = offset + token.length;
    // A top-level statement may have been written without its semicolon.
    const endsAtLineEnd =
      token === '\n' && !isNested && depth === 0 && statementStart.test(text.slice(from));
    if (endsAtLineEnd || /^[{};]/.test(token)) {
      if (line.trim()) lines.push(unit.repeat(depth) + line.trim());
      line = '';
      if (token === '{') depth++;
      if (token === '}') depth = Math.max(0, depth - 1);
    } else {
      // A comment that stands alone is part of the output.
      const isKeptComment = token.startsWith('/*') && !line.trim();
      if (isKeptComment) lines.push(unit.repeat(depth) + token.replace(/\s*\n\s*/g, ' '));
      line += ' ';
    }
  }
  return lines.join('\n');
}
