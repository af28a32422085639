import type { Documents } from '../files/documents';
import type { Lockfile } from './lockfile';

/** A package's dependency that leads to one of ours under another name. */
const aliasLine = /^ {6}(?!'@x\/)\S+: '?\/?@x\/.*\r?\n/gm;

/** The name of such a dependency of the project's own, which has three lines. */
const ownAliasName = /(?<=^ {6})[\w.-]+(?=:\r?\n +specifier: .*\r?\n +version: '?\/?@x\/)/gm;

export function pnpmLockfile(documents: Documents): Lockfile {
  const lockfile = documents.open('pnpm-lock.yaml');

  return {
    exists: lockfile.text !== '',

    restore() {
      // Under its name, pnpm would offer the stand-in as a peer. With the entry removed, it
      // could take the lockfile as up to date. A name that no manifest has avoids both.
      lockfile.text = lockfile.text.replace(aliasLine, '').replace(ownAliasName, 'former-$&');
    },
  };
}
