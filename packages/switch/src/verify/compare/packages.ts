import type { Resolution, Survey } from '../builds/survey';
import type { Difference } from './difference';

const keyOf = ({ dependent, name }: Resolution): string => `${dependent} ${name}`;

/** The packages of which some dependent gets another version after the switch. */
export function movedPackages(before: Survey, after: Survey): Difference[] {
  // With peer dependencies, two copies of a dependent can get different versions.
  const locked = new Map<string, string[]>();
  for (const resolution of before.resolutions) {
    const key = keyOf(resolution);
    locked.set(key, [...(locked.get(key) ?? []), resolution.version]);
  }

  const moved = new Map<string, Difference>();
  for (const resolution of after.resolutions) {
    const { dependent, name, version } = resolution;
    const versions = locked.get(keyOf(resolution));
    if (!versions || versions.includes(version)) continue;
    const key = `${name} ${versions[0]} ${version}`;
    if (moved.has(key)) continue;
    const change = `a locked package moved, which ${dependent} uses`;
    moved.set(key, { kind: 'package', file: name, change, before: versions[0], after: version });
  }
  return [...moved.values()];
}
