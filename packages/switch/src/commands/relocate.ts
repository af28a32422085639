// With `--from`, npm's manifests may name our tarballs by absolute paths, which are wrong in a clone
// in another place. No install works there, so the paths are repaired from `.x-switch.json` alone.
import fs from 'node:fs';
import path from 'node:path';
import { applyEdits, type Change } from '../files/changes';
import type { Documents } from '../files/documents';
import { relativePath } from '../files/paths';
import { writeRecord, type SwitchRecord } from '../files/record';
import { UserError } from '../files/user-error';
import { detectManager } from '../managers/detect';
import type { TarballFolder } from '../plan/tarballs';

/** Gives the changes that it made, in memory. */
export async function relocateTarballs(
  documents: Documents,
  record: SwitchRecord,
  { folder }: TarballFolder,
): Promise<Change[]> {
  const manager = await detectManager(documents);

  function relocate(change: Change): Change {
    const name = /^file:(?:.*\/)?(x-[^/]+\.tgz)$/.exec(String(change.value))?.[1];
    const isAsWritten = documents.open(change.file).get(change.keys) === change.value;
    if (!name || !isAsWritten) return change;
    const tarball = path.join(folder, name);
    if (!fs.existsSync(tarball)) {
      throw new UserError(
        `${change.file} needs ${name}, which is not in ${folder}. Put the tarball there, ` +
          'or run x-switch --undo, install, and switch again.',
      );
    }
    const manifestFolder = path.dirname(path.join(documents.root, change.file));
    const named = path.resolve(manifestFolder, String(change.value).slice('file:'.length));
    if (named === tarball) return change;
    return { ...change, value: manager.tarballSpec(tarball, manifestFolder) };
  }

  const changes = record.changes.map(relocate);
  const moved = changes.filter((change, index) => change.value !== record.changes[index].value);
  if (moved.length === 0) return [];
  applyEdits(documents, moved);
  manager.lockfile?.relocate?.(folder);
  writeRecord(documents, { ...record, from: relativePath(documents.root, folder), changes });
  return moved;
}
