// The `$` patterns of a replacement. They mean what they do in `String.prototype.replace`,
// but each keeps where its text comes from, for the source map.
import type { Match } from '../search/matches';

/** A part of a replacement: new text, or a range of the searched text. */
export type Part = string | [from: number, to: number];

export type PartOf = (match: Match) => Part;

const endOf = (match: Match): number => match.index + match[0].length;

const fixedPatterns: Record<string, PartOf> = {
  $$: () => '$',
  '$&': (match) => [match.index, endOf(match)],
  '$`': (match) => [0, match.index],
  "$'": (match) => [endOf(match), match.input.length],
};

function numberedGroup(number: number): PartOf {
  return (match) => match.indices?.[number] ?? match[number] ?? '';
}

function namedGroup(name: string): PartOf {
  return (match) => match.indices?.groups?.[name] ?? match.groups![name] ?? '';
}

function readPattern(pattern: string, groupCount: number): PartOf[] {
  if (pattern in fixedPatterns) return [fixedPatterns[pattern]];
  if (pattern[1] === '<') return [namedGroup(pattern.slice(2, -1))];
  // Without a twelfth group, `$12` is the first group and a digit.
  const digits = Number(pattern.slice(1)) > groupCount ? pattern[1] : pattern.slice(1);
  const number = Number(digits);
  if (number < 1 || number > groupCount) return [() => pattern];
  const rest = pattern.slice(1 + digits.length);
  return [numberedGroup(number), () => rest];
}

/** What a pattern means depends on the groups of the search, which any of its matches shows. */
export function parseTemplate(template: string, sample: Match): PartOf[] {
  const patterns = sample.groups ? /(\$(?:[$&`']|\d\d?|<[^>]*>))/ : /(\$(?:[$&`']|\d\d?))/;
  const groupCount = sample.length - 1;
  return template.split(patterns).flatMap((piece, index) => {
    const isPattern = index % 2 === 1;
    return isPattern ? readPattern(piece, groupCount) : [() => piece];
  });
}
