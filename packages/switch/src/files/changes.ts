import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Documents } from './documents';
import { isObject, type Value } from './format';
import { UserError } from './user-error';

/** One value that a file should have. */
export interface Edit {
  /** From the project's root. */
  file: string;
  keys: string[];
  value: Value;
}

/** An edit that was made. */
export interface Change extends Edit {
  /** Absent for a new key. */
  before?: Value;
}

/** Makes the edits, and the objects that they go into. It leaves out what is already so. */
export function applyEdits(documents: Documents, edits: Edit[]): Change[] {
  const changes: Change[] = [];

  function apply({ file, keys, value }: Edit): void {
    const document = documents.open(file);
    const before = document.get(keys) as Value | undefined;
    if (isDeepStrictEqual(before, value)) return;

    const parentKeys = keys.slice(0, -1);
    const parent = document.get(parentKeys);
    if (parent === undefined) {
      apply({ file, keys: parentKeys, value: {} });
    } else if (!isObject(parent)) {
      const problem = `"${parentKeys.join('.')}" must be an object`;
      throw new UserError(`${document.file}: ${problem}. Mend it, and run x-switch again.`);
    }
    document.set(keys, value);
    changes.push({ file, keys, value, before });
  }

  edits.forEach(apply);
  return changes;
}

export interface Reverted {
  undone: Change[];
  /** Values that the user has edited since. They stay. */
  kept: Change[];
}

export function revertChanges(documents: Documents, changes: Change[]): Reverted {
  const reverted: Reverted = { undone: [], kept: [] };
  for (const change of changes.toReversed()) {
    const document = documents.open(change.file);
    if (!fs.existsSync(document.file)) continue;
    const current = document.get(change.keys);
    if (isDeepStrictEqual(current, change.value)) {
      document.set(change.keys, change.before);
      reverted.undone.unshift(change);
    } else if (current !== undefined && current !== change.before) {
      reverted.kept.unshift(change);
    }
  }
  return reverted;
}
