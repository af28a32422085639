// Some shorthands reset more than their longhands set: `border` also resets `border-image`.
// Lightning CSS joins longhands into those, and splits them, which changes what another rule's
// declarations do. It also repeats a `transition-*` list to the length of `transition-property`.

interface Shorthand {
  longhands: RegExp;
  /** How few of them can be joined, with no shorthand among them. */
  fewestJoined: number;
}

const shorthands = new Map<string, Shorthand>([
  ['border', { longhands: /^border-(?:top|right|bottom|left|width|style|color)/, fewestJoined: 3 }],
  ['transition', { longhands: /^transition-/, fewestJoined: 4 }],
  ['mask', { longhands: /^mask-/, fewestJoined: 8 }],
  // To join these two takes a longhand that is fragile by itself.
  ['animation', { longhands: /^animation-/, fewestJoined: Infinity }],
  ['font', { longhands: /^font-|^line-height$/, fewestJoined: Infinity }],
]);

/** Whether the family's shorthand could come out of these properties, or be lost from them. */
export function mayJoinOrSplit(family: string, names: string[]): boolean {
  const shorthand = shorthands.get(family);
  if (!shorthand) return false;
  const isLonghand = (name: string): boolean =>
    shorthand.longhands.test(name) && !name.endsWith('-radius');
  const longhands = new Set(names.filter(isLonghand));
  return longhands.size >= (names.includes(family) ? 1 : shorthand.fewestJoined);
}
