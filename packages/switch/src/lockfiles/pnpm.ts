import type { Documents } from '../files/documents';
import type { Lockfile } from './lockfile';

/** A package's dependency that leads to one of ours under another name. */
const aliasLine = /^ {6}(?!'@x\/)\S+: '?\/?@x\/.*\r?\n/gm;

export function pnpmLockfile(documents: Documents): Lockfile {
  return {
    restore() {
      const lockfile = documents.open('pnpm-lock.yaml');
      lockfile.text = lockfile.text.replace(aliasLine, '');
    },
  };
}
