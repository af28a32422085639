import type { Documents } from '../files/documents';
import type { Lockfile } from './manager';

export function npmLockfile(_documents: Documents): Lockfile | undefined {
  return undefined;
}
