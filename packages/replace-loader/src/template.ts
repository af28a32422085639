import type { Match } from './matches';

/** A part of a replacement: new text, or a range of the searched text. */
export type Part = string | [from: number, to: number];

type PartOf = (match: Match) => Part;

function numberedGroup(number: number): PartOf {
  return (match) => match.indices?.[number] ?? match[number] ?? '';
}

function readPattern(pattern: string, groupCount: number): PartOf[] {
  if (pattern === '$$') return [() => '$'];
  if (pattern === '$&') return [({ 0: text, index }) => [index, index + text.length]];
  if (pattern === '$`') return [({ index }) => [0, index]];
  if (pattern === "$'") return [({ 0: text, index, input }) => [index + text.length, input.length]];
  if (pattern[1] === '<') {
    const name = pattern.slice(2, -1);
    return [(match) => match.indices?.groups?.[name] ?? match.groups![name] ?? ''];
  }
  // Without a twelfth group, `$12` is the first group and a digit.
  const digits = Number(pattern.slice(1)) > groupCount ? pattern[1] : pattern.slice(1);
  const number = Number(digits);
  return number >= 1 && number <= groupCount
    ? [numberedGroup(number), () => pattern.slice(1 + digits.length)]
    : [() => pattern];
}

/**
 * Reads the `$` patterns of a replacement as `String.prototype.replace` does, but keeps where each comes from, for the source map.
 * Their meaning depends on the groups of the search, which any of its matches shows.
 */
export function parseTemplate(template: string, sample: Match): PartOf[] {
  const patterns = sample.groups ? /(\$(?:[$&`']|\d\d?|<[^>]*>))/ : /(\$(?:[$&`']|\d\d?))/;
  return template
    .split(patterns)
    .flatMap((piece, index) =>
      index % 2 === 1 ? readPattern(piece, sample.length - 1) : [() => piece],
    );
}
