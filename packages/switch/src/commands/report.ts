import path from 'node:path';
import type { Change } from '../files/changes';
import type { Documents } from '../files/documents';
import { relativePath } from '../files/paths';
import type { Manager } from '../managers/manager';
import type { Use } from '../plan/uses';

/** Paragraphs to print. An empty one is left out. */
export type Report = string[];

/** Empty when it has no rows. */
export function table(head: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const lines = [head, ...rows];
  const widths = head.map((_, column) => Math.max(...lines.map((row) => row[column].length)));
  const print = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return lines.map((row) => print(row).trimEnd()).join('\n');
}

/** One row for each version of a loader and its outcome, with all that depend on it. */
export function loaderRows(uses: Use[], outcomeOf: (use: Use) => string): string[][] {
  const rows = new Map<string, { loader: string; outcome: string; parents: Set<string> }>();
  for (const use of uses) {
    const alias = use.name === use.peer ? '' : ` (as ${use.name})`;
    const loader = `${use.peer} ${use.installed.version}${alias}`;
    const outcome = outcomeOf(use);
    const key = `${loader} ${outcome}`;
    if (!rows.has(key)) rows.set(key, { loader, outcome, parents: new Set() });
    rows.get(key)!.parents.add(use.parent.name);
  }
  const sorted = [...rows.values()].sort((a, b) => a.loader.localeCompare(b.loader, 'en'));
  return sorted.map(({ loader, outcome, parents }) => [loader, [...parents].join(', '), outcome]);
}

export function changeRows(changes: Change[], valueOf: (change: Change) => unknown): string[][] {
  // The objects that were made to hold the values are not worth a row.
  const values = changes.filter(({ value }) => typeof value !== 'object');
  return values.map((change) => [change.file, change.keys.join(' › '), String(valueOf(change))]);
}

export function installCommand(manager: Manager, root: string, cwd: string): string {
  const needsFlag = process.env.CI && manager.unfreezeFlag;
  const flag = needsFlag ? ` ${manager.unfreezeFlag}` : '';
  const folder = path.relative(cwd, root);
  const goToRoot = folder ? `cd ${folder} && ` : '';
  return `${goToRoot}${manager.program} install${flag}`;
}

/** Saves the files unless this is a dry run, and says what is left to do. */
export function finish(documents: Documents, install: string, dryRun: boolean): string {
  const changed = documents.changed().map(({ file }) => relativePath(documents.root, file));
  const files = changed.sort().join(', ');
  if (dryRun) return `Dry run: nothing was written. A real run would change ${files}.`;
  documents.save();
  return `Changed ${files}. Now run:\n\n  ${install}`;
}
