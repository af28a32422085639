import { isMap, isScalar, parseDocument, type Node, type Pair, type YAMLMap } from 'yaml';
import { lineStart, newlineOf, splice, type Format, type Value } from './format';
import { syntaxError } from './user-error';

type Entry = Pair<Node, Node>;

const startOf = (node: Node): number => node.range![0];
const endOf = (node: Node): number => node.range![1];

function mapAt(text: string, keys: string[]): YAMLMap<Node, Node> | undefined {
  const node = parseDocument(text).getIn(keys, true);
  return isMap<Node, Node>(node) ? node : undefined;
}

function entryAt(text: string, keys: string[]): Entry | undefined {
  const entries = mapAt(text, keys.slice(0, -1))?.items;
  return entries?.find(({ key }) => isScalar(key) && key.value === keys.at(-1));
}

/** The end of the line on which an entry ends, which is after any comment there. */
function lineEndOf(text: string, { key, value }: Entry): number {
  const end = endOf(value ?? key);
  const lastCharacter = text.slice(0, end).trimEnd().length;
  return lastCharacter + text.slice(lastCharacter).search(/\r?\n|$/);
}

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function canBePlain(text: string): boolean {
  return parseDocument(text).toJS() === text;
}

/** Keeps the kind of quotes, so that undoing gives the old text again. */
function replaceScalar(text: string, old: Node, value: string): string {
  const quote = text[startOf(old)];
  let printed = quoted(value);
  if (quote === '"') printed = JSON.stringify(value);
  else if (quote !== "'" && canBePlain(value)) printed = value;
  return splice(text, startOf(old), endOf(old), printed);
}

function addLine(text: string, after: number, line: string): string {
  return splice(text, after, after, newlineOf(text) + line);
}

function indentOf(text: string, { key }: Entry): string {
  return ' '.repeat(startOf(key) - lineStart(text, startOf(key)));
}

function addEntry(text: string, keys: string[], value: Value): string {
  const key = keys.at(-1)!;
  const parentKeys = keys.slice(0, -1);
  const name = /^\w+$/.test(key) ? key : quoted(key);
  const line = typeof value === 'string' ? `${name}: ${quoted(value)}` : `${name}:`;
  const map = mapAt(text, parentKeys);
  const last = map?.items.at(-1);

  if (map?.flow) {
    const place = last ? endOf(last.value!) : startOf(map) + 1;
    const entry = typeof value === 'string' ? line : `${line} {}`;
    return splice(text, place, place, last ? `, ${entry}` : entry);
  }
  if (last) return addLine(text, lineEndOf(text, last), indentOf(text, last) + line);
  if (parentKeys.length === 0) return line + newlineOf(text) + text;
  const step = /\n( +)\S/.exec(text)?.[1] ?? '  ';
  const parent = entryAt(text, parentKeys)!;
  return addLine(text, lineEndOf(text, parent), indentOf(text, parent) + step + line);
}

/** For pnpm's settings, where a value is a string or a new, empty map. */
export const yaml: Format = {
  parse(text, file) {
    const document = parseDocument(text, { prettyErrors: false });
    const [error] = document.errors;
    if (error) {
      throw syntaxError(file, text, error.pos[0], `This is not valid YAML (${error.message})`);
    }
    // A key with nothing under it is how YAML writes an empty map.
    return document.toJS({ reviver: (_key, value) => value ?? {} });
  },

  set(text, keys, value) {
    const old = entryAt(text, keys)?.value;
    return old ? replaceScalar(text, old, String(value)) : addEntry(text, keys, value);
  },

  remove(text, keys) {
    const map = mapAt(text, keys.slice(0, -1))!;
    const entry = entryAt(text, keys)!;
    if (map.flow) {
      const index = map.items.findIndex(({ key }) => startOf(key) === startOf(entry.key));
      const previous = map.items[index - 1];
      const next = map.items[index + 1];
      if (previous) return splice(text, endOf(previous.value!), endOf(entry.value!));
      return splice(text, startOf(entry.key), next ? startOf(next.key) : endOf(entry.value!));
    }
    const start = lineStart(text, startOf(entry.key));
    const end = lineEndOf(text, entry);
    const newline = newlineOf(text).length;
    return start === 0 ? splice(text, 0, end + newline) : splice(text, start - newline, end);
  },
};
