import { inside, type Place } from '../files/changes';
import type { Documents } from '../files/documents';
import { relativePath } from '../files/paths';
import { pnpmLockfile } from '../lockfiles/pnpm';
import { allowsMajor, rangeIn } from '../plan/stand-ins';
import { isGrouped, pnpmSettingsFile } from '../project/catalogs';
import { overridesAt } from '../project/overrides';
import type { Manager } from './manager';

const inSettings: Place = { file: pnpmSettingsFile, keys: ['overrides'] };
const inManifest: Place = { file: 'package.json', keys: ['pnpm', 'overrides'] };
const inResolutions: Place = { file: 'package.json', keys: ['resolutions'] };

function majorOfPnpm(documents: Documents): number {
  const declared = documents.open('package.json').get(['packageManager']);
  const installState = documents.open('node_modules/.modules.yaml').text;
  const match = /\bpnpm@(\d+)/.exec(String(declared ?? installState));
  return Number(match?.[1] ?? 10);
}

/** pnpm may read its overrides from one place only, so ours join those that the user has. */
function overridePlaces(documents: Documents): Place[] {
  const has = ({ file, keys }: Place): boolean => documents.open(file).get(keys) !== undefined;
  const inSettingsNow = documents.open(inSettings.file).get(inSettings.keys);
  if (isGrouped(inSettingsNow, 'rules')) return [inside(inSettings, 'rules')];
  const major = majorOfPnpm(documents);
  if (major > 10 || (major === 10 && has(inSettings))) return [inSettings];
  const inUse = [inManifest, inResolutions].filter(has);
  return inUse.length > 0 ? inUse : [inManifest];
}

export function pnpm(documents: Documents): Manager {
  const places = overridePlaces(documents);
  const [target] = places;

  return {
    name: 'pnpm',
    program: 'pnpm',
    unfreezeFlag: '--no-frozen-lockfile',
    overrides: places.flatMap((place) => overridesAt(documents, place)),
    overridesPeers: true,
    installsPeers: true,
    lockfile: pnpmLockfile(documents),
    tarballSpec: (tarball, folder) => `file:${relativePath(folder, tarball)}`,
    globalOverride: (name) => inside(target, name),

    overrideFor({ name, spec, parent, standIn }, { namesakes }) {
      // A selector with a version matches plain ranges only: no alias, tag or file.
      const isReached = (other: string): boolean =>
        rangeIn(other) === other && allowsMajor(other, standIn.major);
      const reached = namesakes.filter((other) => isReached(other.spec));
      const suitsAll = reached.every((other) => other.standIn === standIn);
      if (suitsAll && isReached(spec)) return inside(target, `${name}@${standIn.major}`);
      return inside(target, `${parent.name}@${parent.version}>${name}`);
    },
  };
}
