import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Documents } from './documents';
import { isObject, type Value } from './format';
import { UserError } from './user-error';

/** A key in one of the project's files. */
export interface Place {
  /** From the project's root. */
  file: string;
  keys: string[];
}

export function inside({ file, keys }: Place, ...more: string[]): Place {
  return { file, keys: [...keys, ...more] };
}

export function valueAt(documents: Documents, { file, keys }: Place): Value | undefined {
  return documents.open(file).get(keys) as Value | undefined;
}

/** One value that a file should have. Without a value, the key is removed. */
export interface Edit extends Place {
  value?: Value;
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
    const before = valueAt(documents, { file, keys });
    if (isDeepStrictEqual(before, value)) return;

    const parentKeys = keys.slice(0, -1);
    const parent = document.get(parentKeys);
    if (parent === undefined) {
      apply({ file, keys: parentKeys, value: {} });
    } else if (!isObject(parent)) {
      const problem = `"${parentKeys.join('.')}" must be an object`;
      throw new UserError(`${document.file}: ${problem}. Fix the file, and run x-switch again.`);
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
      applyEdits(documents, [{ ...change, value: change.before }]);
      reverted.undone.unshift(change);
    } else if (current !== undefined && current !== change.before) {
      reverted.kept.unshift(change);
    }
  }
  return reverted;
}
