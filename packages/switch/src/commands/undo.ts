import { restoreEntries } from '../edits/catalogs';
import { revertChanges } from '../files/changes';
import { Documents } from '../files/documents';
import { readRecord, recordFile, writeRecord } from '../files/record';
import { detectManager } from '../managers/detect';
import type { Options } from '../options';
import { findWorkspace } from '../project/workspace';
import { changeRows, finish, installCommand, table, type Report } from './report';

const withoutLockfile =
  'There is no lockfile, so remove node_modules first. Otherwise the install may keep the @x loaders.';

export async function undoSwitch(cwd: string, { dryRun }: Options): Promise<Report> {
  const { root } = findWorkspace(cwd);
  const documents = new Documents(root);
  const record = readRecord(documents);
  if (!record) return [`Nothing to undo: there is no ${recordFile} in ${root}.`];

  const { undone, kept } = revertChanges(documents, record.changes);
  restoreEntries(documents, undone, record.catalogs);
  const manager = await detectManager(documents);
  manager.lockfile?.restore(record.locked ?? {});
  writeRecord(documents, undefined);

  const undoneRows = changeRows(undone, ({ before }) => before ?? '(removed)');
  const keptRows = changeRows(kept, ({ file, keys }) => documents.open(file).get(keys));
  return [
    table(['File', 'Key', 'Restored to'], undoneRows),
    table(['File', 'Key', 'Kept, because you have edited it'], keptRows),
    manager.lockfile?.exists === false ? withoutLockfile : '',
    finish(documents, installCommand(manager, root, cwd), dryRun),
  ];
}
