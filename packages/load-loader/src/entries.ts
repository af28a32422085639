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

/** A bare entry runs to the next comma, line end or `]` that is not inside a glob's own brackets. */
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

function readBrackets(loader: Loader, list: List, opening: number): Entry[] {
  const { text } = list;
  const fail = (offset: number, message: string): never => {
    throw listDiagnostic(loader, list, offset, message);
  };
  const entries: Entry[] = [];
  let offset = opening + 1;
  while (text[(offset += matchAt(separators, text, offset)!.length)] !== ']') {
    if (offset >= text.length)
      fail(
        opening,
        'This list is never closed. End it with "]", and quote any entry that has an unpaired bracket.',
      );
    const isQuoted = text[offset] === '"' || text[offset] === "'";
    const written = isQuoted
      ? (matchAt(quoted, text, offset) ??
        fail(offset, `This quote is never closed. End the entry with ${text[offset]}.`))
      : text.slice(offset, endOfBare(text, offset));
    const entry = { text: isQuoted ? unquote(written) : written.trimEnd(), offset };
    if (entry.text === '') fail(offset, 'This entry is empty. Remove it.');
    entries.push(entry);
    offset += written.length;
    if (isQuoted && matchAt(afterQuoted, text, offset) === undefined)
      fail(offset, 'A comma is missing after this entry. Add one.');
  }
  if (text.slice(offset + 1).trim() !== '')
    fail(
      offset + 1,
      'There is text after the end of the list. Quote any entry that has an unpaired "]".',
    );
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
  const first = list.text.search(/\S/);
  if (/^\s*\{\s*"/.test(list.text))
    throw listDiagnostic(
      loader,
      list,
      first,
      'This is a JSON object. Write an array, or one entry a line.',
    );
  return list.text[first] === '[' ? readBrackets(loader, list, first) : readLines(list.text);
}
