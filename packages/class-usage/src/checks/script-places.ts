// The host knows a read's place in what the script's loaders made. The user needs it in their file.
// Babel or TypeScript moves a name and may erase other mentions of it, and the build may have no
// source map to lead back. So this looks for the mention that has the same words around it.
import fs from 'node:fs';
import { placeAt, type Place } from '@x/loader-kit/common/diagnostics';
import { textOfImporter } from '../host/import-uses';
import { spanOf } from '../host/importing-node';
import { fileOfModule } from '../host/modules';
import type { NameRead } from '../reads/sheet-reads';

interface Mention {
  offset: number;
  /** The character just before the name, such as `.` or a quote. */
  lead: string;
  /** The words on each side, the nearest first. */
  before: string[];
  after: string[];
}

const reach = 300;
const comparedWords = 6;
/** A compiler may keep or drop a comment. */
const comment = /\/\*[^]*?\*\/|(?<![:\w"'])\/\/.*/g;

const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

function mentionsOf(name: string, fullText: string): Mention[] {
  const literal = name.replace(/[^\w]/g, '\\$&');
  const wholeWord = new RegExp(`(?<![\\w$-])${literal}(?![\\w$-])`, 'g');
  const code = fullText.replace(comment, (found) => ' '.repeat(found.length));
  return Array.from(fullText.matchAll(wholeWord), ({ index }) => {
    // A string such as a glob can look like a comment, so a mention in one is still a candidate.
    const isInComment = code[index] === ' ';
    const end = index + name.length;
    return {
      offset: index,
      lead: isInComment ? '' : code[index - 1]?.replace(/['`]/, '"'),
      before: isInComment ? [] : wordsIn(code.slice(Math.max(0, index - reach), index)).reverse(),
      after: isInComment ? [] : wordsIn(code.slice(end, end + reach)),
    };
  });
}

/** A point for each built word that the file has in its turn, and less after erased words. */
function overlap(built: string[], written: string[]): number {
  let points = 0;
  let next = 0;
  for (const word of built.slice(0, comparedWords)) {
    const found = written.indexOf(word, next);
    if (found < 0) continue;
    points += 1 / (1 + found - next);
    next = found + 1;
  }
  return points;
}

/** The form of the read itself counts for more than all that stands around it. */
function likeness(built: Mention, written: Mention): number {
  const form = Number(built.lead === written.lead) + Number(built.before[0] === written.before[0]);
  const around = overlap(built.before, written.before) + overlap(built.after, written.after);
  return form * 2 * comparedWords + around;
}

/** Of the mentions in the file, those that are most like the built one. */
function bestMatches(built: Mention, written: Mention[]): Mention[] {
  const scores = written.map((each) => likeness(built, each));
  const best = scores.reduce((one, other) => Math.max(one, other), 0);
  return written.filter((_, index) => scores[index] === best);
}

function readIfThere(file: string): string | undefined {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}

/** Where the read starts in the text that the script's loaders have made. */
export function startOf({ connection }: NameRead): number {
  return spanOf(connection.dependency!, textOfImporter(connection))?.[0] ?? 0;
}

export function placeOfRead(read: NameRead): Place {
  const { name, connection, destructured } = read;
  const script = connection.originModule!;
  const file = fileOfModule(script) ?? script.identifier();
  const builtText = textOfImporter(connection);
  const source = readIfThere(file) ?? builtText;
  const readAt = startOf(read);

  const built = mentionsOf(name, builtText);
  const earlierCount = built.filter(({ offset }) => offset < readAt).length;
  // In `const { titel } = styles` the host points at `styles`, which comes after the name.
  const index = Math.min(destructured ? earlierCount - 1 : earlierCount, built.length - 1);
  if (index < 0) return { file };
  if (source === builtText) return placeAt(file, source, built[index].offset);

  const written = mentionsOf(name, source);
  const matches = bestMatches(built[index], written);
  // Reads that look alike are told apart by their order.
  const twins = built
    .slice(0, index)
    .filter((each) => bestMatches(each, written)[0] === matches[0]);
  const match = matches[twins.length] ?? matches.at(-1);
  return match ? placeAt(file, source, match.offset) : { file };
}
