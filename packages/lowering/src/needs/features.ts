// The syntax that can be lowered, and the first version of each browser that has it.
import { versionNumber } from './versions';

type Since = [chrome: number, firefox: number, safari: string, opera: number, samsung: number];

const firstVersions = {
  nesting: [120, 117, '17.2', 106, 25],
  mediaRanges: [104, 63, '16.4', 91, 20],
  inset: [87, 66, '14.5', 73, 14],
  clamp: [79, 75, '13.4', 66, 12],
  hexAlpha: [62, 49, '10', 52, 9],
  spacedColors: [66, 52, '12.2', 53, 10],
  hwb: [101, 96, '15', 87, 19],
  wideColors: [111, 113, '15.4', 97, 22],
  colorMix: [111, 113, '16.2', 97, 22],
  relativeColors: [125, 128, '18', 111, 27],
} satisfies Record<string, Since>;

export type Feature = keyof typeof firstVersions;

/** A browser that is not listed, such as Opera Mini, is taken to have none of the features. */
const columns: Record<string, number | undefined> = {
  chrome: 0,
  and_chr: 0,
  android: 0,
  edge: 0,
  firefox: 1,
  and_ff: 1,
  safari: 2,
  ios_saf: 2,
  opera: 3,
  op_mob: 3,
  samsung: 4,
};

export function lackedFeatures(oldest: Map<string, number>): Set<Feature> {
  const isLacked = (feature: Feature): boolean =>
    [...oldest].some(([name, version]) => {
      const column = columns[name];
      return column === undefined || version < versionNumber(`${firstVersions[feature][column]}`);
    });
  return new Set((Object.keys(firstVersions) as Feature[]).filter(isLacked));
}

const colorFunction = String.raw`\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\(`;

/** Each matches wherever its colours may stand. */
const colorSigns: Partial<Record<Feature, string>> = {
  hexAlpha: String.raw`#(?:[\da-f]{4}){1,2}(?![\w-])`,
  spacedColors: String.raw`\b(?:rgb|hsl)a?\(\s*[^\s,()]+\s+[^\s,]`,
  hwb: String.raw`\bhwb\(`,
  wideColors: String.raw`(?<![\w-])(?:(?:ok)?l(?:ab|ch)|color)\(`,
  colorMix: String.raw`\bcolor-mix\(`,
  relativeColors: String.raw`${colorFunction}\s*from\b`,
};

export function colorPattern(lacked: Set<Feature>): RegExp | undefined {
  const signs = [...lacked].flatMap((feature) => colorSigns[feature] ?? []);
  return signs.length > 0 ? new RegExp(signs.join('|'), 'i') : undefined;
}
