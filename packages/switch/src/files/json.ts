import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { lineStart, newlineOf, splice, type Format, type Value } from './format';
import { syntaxError } from './user-error';

const endOf = (node: Node): number => node.offset + node.length;

function nodeAt(text: string, keys: string[]): Node {
  return findNodeAtLocation(parseTree(text)!, keys)!;
}

function indentAt(text: string, offset: number): string {
  const line = text.slice(lineStart(text, offset));
  return /^[ \t]*/.exec(line)![0];
}

/** One level of indentation. It is empty for a file on one line. */
export function indentStep(text: string): string {
  return /\n([ \t]+)"/.exec(text)?.[1] ?? '';
}

function colonOf(text: string): string {
  return /"[ \t]*:[ \t]*/.exec(text)?.[0].slice(1) ?? ': ';
}

function print(text: string, value: Value, indent: string): string {
  const printed = JSON.stringify(value, null, indentStep(text));
  return printed.replaceAll('\n', newlineOf(text) + indent);
}

function addProperty(text: string, object: Node, key: string, value: Value): string {
  const property = (indent: string): string =>
    JSON.stringify(key) + colonOf(text) + print(text, value, indent);

  const last = object.children!.at(-1);
  if (last) {
    const spaceBefore = /\s*$/.exec(text.slice(object.offset, last.offset))![0];
    const added = `,${spaceBefore}${property(indentAt(text, last.offset))}`;
    return splice(text, endOf(last), endOf(last), added);
  }

  const step = indentStep(text);
  const newline = step && newlineOf(text);
  const outer = indentAt(text, object.offset);
  const inner = outer + step;
  const filled = `{${newline}${inner}${property(inner)}${newline}${outer}}`;
  return splice(text, object.offset, endOf(object), filled);
}

export const json: Format = {
  parse(text, file) {
    try {
      return JSON.parse(text);
    } catch {
      // The message of JSON.parse does not always say where.
      const errors: ParseError[] = [];
      parseTree(text, errors, { disallowComments: true });
      const [first] = errors;
      const code = first ? printParseErrorCode(first.error) : 'InvalidSymbol';
      const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
      throw syntaxError(file, text, first?.offset ?? 0, `This is not valid JSON (${cause})`);
    }
  },

  set(text, keys, value) {
    const key = keys.at(-1)!;
    const object = nodeAt(text, keys.slice(0, -1));
    const old = findNodeAtLocation(object, [key]);
    if (!old) return addProperty(text, object, key, value);
    const printed = print(text, value, indentAt(text, old.offset));
    return splice(text, old.offset, endOf(old), printed);
  },

  remove(text, keys) {
    const property = nodeAt(text, keys).parent!;
    const object = property.parent!;
    const siblings = object.children!;
    const index = siblings.indexOf(property);
    if (siblings.length === 1) return splice(text, object.offset, endOf(object), '{}');
    if (index === 0) return splice(text, property.offset, siblings[1].offset);
    return splice(text, endOf(siblings[index - 1]), endOf(property));
  },
};
