// The file that --undo reads. It is beside the manifest so that it can be committed with it.
import path from 'node:path';
import type { Change } from './changes';
import type { Documents } from './documents';
import { isObject } from './format';
import { UserError } from './user-error';

export const recordFile = '.x-switch.json';

/** Entries of a lockfile, by their keys there. */
export type LockEntries = Record<string, unknown>;

export interface SwitchRecord {
  /** The folder of tarballs, from the project's root. */
  from?: string;
  changes: Change[];
  /** What the lockfile said of the replaced loaders. */
  locked?: LockEntries;
  /** The text of `pnpm-workspace.yaml`, if the switch took one of its catalog entries out of use. */
  catalogs?: string;
}

function isChange(change: unknown): boolean {
  if (!isObject(change) || typeof change.file !== 'string') return false;
  const isManifest = ['package.json', 'pnpm-workspace.yaml'].includes(path.basename(change.file));
  return isManifest && Array.isArray(change.keys) && (change.value ?? change.before) !== undefined;
}

export function readRecord(documents: Documents): SwitchRecord | undefined {
  const document = documents.open(recordFile);
  if (!document.text) return undefined;
  const record = document.read<SwitchRecord>();
  if (Array.isArray(record.changes) && record.changes.every(isChange)) return record;
  const remedy = 'Restore the file from version control, or delete it.';
  throw new UserError(
    `${document.file} is not as x-switch wrote it, so the switch cannot be undone. ${remedy}`,
  );
}

/** One line for each change and each entry keeps the file short enough to review. */
function print({ from, changes, locked = {}, catalogs }: SwitchRecord): string {
  const list = (items: string[]): string => items.map((item) => `\n    ${item}`).join(',');
  const entries = Object.entries(locked)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => `${JSON.stringify(key)}: ${JSON.stringify(entry)}`);
  const changeLines = changes.map((change) => JSON.stringify(change));
  const fields = [
    '"about": "What x-switch changed. x-switch --undo needs this file."',
    from === undefined ? '' : `"from": ${JSON.stringify(from)}`,
    `"changes": [${list(changeLines)}\n  ]`,
    entries.length === 0 ? '' : `"locked": {${list(entries)}\n  }`,
    catalogs === undefined ? '' : `"catalogs": ${JSON.stringify(catalogs)}`,
  ];
  return `{\n  ${fields.filter(Boolean).join(',\n  ')}\n}\n`;
}

export function writeRecord(documents: Documents, record: SwitchRecord | undefined): void {
  documents.open(recordFile).text = record?.changes.length ? print(record) : '';
}
