import semver from 'semver';
import { version as ownVersion } from '../../package.json';
import type { Package } from '../project/dependency-graph';

/** The package that takes the place of one major of a peer. */
export interface StandIn {
  peer: string;
  major: number;
  name: string;
  /** Its first version. */
  version: string;
}

export const oldestWebpack = '5.80.0';

function thinPackages(peer: string, majors: number[]): StandIn[] {
  return majors.map((major) => ({
    peer,
    major,
    name: `@x/${peer}-${major}`,
    version: `${major}.100.0`,
  }));
}

export const standIns: StandIn[] = [
  ...thinPackages('css-loader', [5, 6, 7]),
  ...thinPackages('style-loader', [2, 3, 4]),
  ...thinPackages('sass-loader', [10, 11, 12, 13, 14, 15, 16, 17]),
  ...thinPackages('less-loader', [6, 7, 8, 9, 10, 11, 12, 13]),
  ...thinPackages('stylus-loader', [3, 4, 5, 6, 7, 8, 9]),
  ...thinPackages('postcss-loader', [5, 6, 7, 8]),
  ...thinPackages('mini-css-extract-plugin', [1, 2]),
  { peer: 'string-replace-loader', major: 3, name: '@x/replace-loader', version: ownVersion },
];

export const standInsFor = (peer: string): StandIn[] =>
  standIns.filter((standIn) => standIn.peer === peer);

export const isOurs = ({ name, isOwn }: Package): boolean => name.startsWith('@x/') && !isOwn;

/** The range in `^6.1.0` or `npm:css-loader@^6.1.0`. A file, a tag or a git URL has none. */
export function rangeIn(spec: string): string | undefined {
  const range = spec.replace(/^npm:(?:@?[^@]+@)?/, '');
  return semver.validRange(range) ? range : undefined;
}

/** Whether a spec can lead to a major. One without a range can lead to any. */
export function allowsMajor(spec: string, major: number): boolean {
  return semver.intersects(rangeIn(spec) ?? '*', String(major));
}
