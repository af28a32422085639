import { applyEdits, type Edit } from '@x/css-syntax/edits';
import type { DefinedValue, Word } from '@x/css-syntax/findings';
import { wordsIn } from '@x/css-syntax/icss/words';
import type { Stylesheet } from '../read/stylesheet';
import { maxChainLength, maxExpansion, maxValueLength, tooDeep, tooLong, tooMuch } from './limits';

function substitution({ start, end, isUrl }: Word, text: string): Edit {
  return { start, end, text: isUrl ? `url(${text})` : text };
}

function growthOf(edits: Edit[]): number {
  return edits.reduce((sum, { text }) => sum + text.length, 0);
}

/**
 * The last definition of a name counts. Inside it, the name itself means the definition before,
 * or else is plain text, as in `@value red: red`.
 */
function latestDefinitions(sheet: Stylesheet): Map<string, DefinedValue> {
  const definitions = new Map<string, DefinedValue>();
  for (const value of sheet.found.values) {
    const { name, text, offset } = value;
    const earlier = definitions.get(name);
    const ownUses = earlier ? wordsIn(text, new Set([name])) : [];
    const edits = ownUses.map((word) => substitution(word, earlier!.text));
    if (growthOf(edits) > maxValueLength) throw sheet.diagnosticAt(offset, tooLong(name));
    definitions.set(name, { ...value, text: applyEdits(text, edits) });
  }
  return definitions;
}

function cycleMessage(chain: string[], name: string): string {
  const cycle = [...chain.slice(chain.indexOf(name)), name];
  return `These @values form a cycle: ${cycle.join(' → ')}. Give one of them a plain value.`;
}

/** The file's own `@value`s, each with those that it uses written out. */
function expandDefinitions(sheet: Stylesheet): Map<string, DefinedValue> {
  const definitions = latestDefinitions(sheet);
  const expanded = new Map<string, DefinedValue>();
  const chain: string[] = [];
  let total = 0;

  const expand = (name: string): string => {
    if (expanded.has(name)) return expanded.get(name)!.text;
    const { text, offset } = definitions.get(name)!;
    if (chain.includes(name)) {
      sheet.warn(offset, cycleMessage(chain, name));
      return text;
    }
    chain.push(name);
    if (chain.length > maxChainLength) throw sheet.diagnosticAt(offset, tooDeep(chain[0]));
    const edits = wordsIn(text, definitions)
      .filter(({ value }) => value !== name)
      .map((word) => substitution(word, expand(word.value)));
    chain.pop();

    const growth = growthOf(edits);
    total += growth;
    if (growth > maxValueLength) throw sheet.diagnosticAt(offset, tooLong(name));
    if (total > maxExpansion) throw sheet.diagnosticAt(offset, tooMuch);
    expanded.set(name, { name, offset, text: applyEdits(text, edits) });
    return expanded.get(name)!.text;
  };
  for (const name of definitions.keys()) expand(name);
  return expanded;
}

function substitutions(words: Word[], values: Map<string, DefinedValue>): Edit[] {
  const uses = words.filter(({ value }) => values.has(value));
  return uses.map((word) => substitution(word, values.get(word.value)!.text));
}

/** `text` with the file's own `@value`s written out. */
export function withValues(text: string, values: Map<string, DefinedValue>): string {
  return applyEdits(text, substitutions(wordsIn(text, values), values));
}

/**
 * Writes the file's own `@value`s out ahead of scoping, since one may hold a selector or a url, and
 * gives them by name. Afterwards, the sheet's `words` are the uses of imported values.
 */
export function writeOutValues(sheet: Stylesheet): Map<string, DefinedValue> {
  const values = expandDefinitions(sheet);
  const imported = sheet.found.importedValues.map(({ alias }) => alias);
  const aliases = new Set(imported.filter((alias) => !values.has(alias)));
  if (values.size + aliases.size === 0) return values;

  sheet.findWords({ has: (name) => values.has(name) || aliases.has(name) });
  const edits = substitutions(sheet.found.words, values);
  if (growthOf(edits) > maxExpansion)
    throw sheet.diagnosticAt(edits[edits.length - 1].start, tooMuch);
  if (edits.length > 0) sheet.rewrite(edits, aliases);
  return values;
}
