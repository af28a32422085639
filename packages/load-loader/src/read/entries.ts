import type { Loader } from '@x/loader-kit/host/context';
import { listDiagnostic, type List } from './list';

export interface Entry {
  text: string;
  /** In the list's text. */
  offset: number;
}

const quoted = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const separators = /[\s,]*/y;
const afterQuoted = /\s*[,\]]|[ \t]*[\r\n]|\s*$/y;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function unquote(literal: string): string {
  try {
    return JSON.parse(literal);
  } catch {
    // Not JSON, so any other backslash escapes a character of a glob.
    return literal.slice(1, -1).replace(/\\(["'\\])/g, '$1');
  }
}

/** An entry without quotes runs to the next comma, line end or `]` outside a glob's brackets. */
function endOfBare(text: string, start: number): number {
  let depth = 0;
  for (let offset = start; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '\\') offset++;
    else if (depth === 0 && ',]\r\n'.includes(character)) return offset;
    else if ('[{('.includes(character)) depth++;
    else if (']})'.includes(character) && depth > 0) depth--;
  }
  return text.length;
}

type Fail = (offset: number, message: string) => never;

/** The entry that starts at `offset`, as it is written and as it is meant. */
function readEntry(text: string, offset: number, fail: Fail): [written: string, meant: string] {
  const quote = text[offset];
  if (quote !== '"' && quote !== "'") {
    const bare = text.slice(offset, endOfBare(text, offset));
    return [bare, bare.trimEnd()];
  }
  const literal = matchAt(quoted, text, offset);
  if (!literal) fail(offset, `This quote is never closed. End the entry with ${quote}.`);
  const end = offset + literal.length;
  const isSeparated = matchAt(afterQuoted, text, end) !== undefined;
  if (!isSeparated) fail(end, 'A comma is missing after this entry. Add one.');
  return [literal, unquote(literal)];
}

function readBrackets(text: string, opening: number, fail: Fail): Entry[] {
  const skipSeparators = (from: number): number => from + matchAt(separators, text, from)!.length;
  const entries: Entry[] = [];
  let offset = skipSeparators(opening + 1);
  while (text[offset] !== ']') {
    if (offset >= text.length) {
      const advice = 'End it with "]", and quote any entry that has an unpaired bracket.';
      fail(opening, `This list is never closed. ${advice}`);
    }
    const [written, meant] = readEntry(text, offset, fail);
    if (meant === '') fail(offset, 'This entry is empty. Remove it.');
    entries.push({ text: meant, offset });
    offset = skipSeparators(offset + written.length);
  }
  if (text.slice(offset + 1).trim() !== '') {
    const advice = 'Quote any entry that has an unpaired "]".';
    fail(offset + 1, `There is text after the end of the list. ${advice}`);
  }
  return entries;
}

/** `#name` is a package's own import, so a comment has a space after its `#`. */
const comment = /^(?:#(?:\s|$)|\/\/)/;

function readLines(text: string): Entry[] {
  const lines = Array.from(text.matchAll(/\S[^\r\n]*/g), (line) => ({
    text: line[0].trimEnd(),
    offset: line.index,
  }));
  return lines.filter((line) => !comment.test(line.text));
}

/** Reads a list in brackets, which a JSON array is too, or one entry a line. */
export function readEntries(loader: Loader, list: List): Entry[] {
  const { text } = list;
  const fail: Fail = (offset, message) => {
    throw listDiagnostic(loader, list, offset, message);
  };
  const first = text.search(/\S/);
  const isJsonObject = /^\s*\{\s*"/.test(text);
  if (isJsonObject) fail(first, 'This is a JSON object. Write an array, or one entry a line.');
  return text[first] === '[' ? readBrackets(text, first, fail) : readLines(text);
}
