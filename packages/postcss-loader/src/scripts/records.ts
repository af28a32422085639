// What each of the user's scripts has loaded while it ran. With it, watch mode follows those files,
// and after an edit exactly the edited script and its importers run again.
import path from 'node:path';
import { remember } from '@x/loader-kit/common/remember';
import { isInstalled } from '../config/folders';
import { Inputs } from './inputs';
import { watchRequest } from './requests';

export interface ScriptRecord {
  file: string;
  /** The script itself, the packages' files that it loaded, and the files that it missed. */
  inputs: Inputs;
  /** The user's scripts that it loaded. */
  imports: Set<string>;
  /** The files of installed packages that it loaded. */
  packages: Set<string>;
  /** Whether other code, such as `webpack.config.js`, had loaded it first. */
  wasLoadedBefore: boolean;
  hasFailed?: boolean;
}

/** One request of a script. `stamp` is that of `found` before it was read. */
export interface Load {
  importer: string;
  request: string;
  found?: string;
  stamp?: string;
}

const records = new Map<string, ScriptRecord>();
/** By script: how often it has been forgotten. */
const versions = new Map<string, number>();
/** The `context` of each build in this process. */
const roots = new Set<string>();

export function addRoot(root: string): void {
  roots.add(root);
}

export function isUsersFile(file: string): boolean {
  return [...roots].some((root) => !isInstalled(file, root));
}

export function recordOf(file: string): ScriptRecord | undefined {
  return records.get(file);
}

export function versionOf(file: string): number {
  return versions.get(file) ?? 0;
}

/** From now on, what the file loads is recorded. */
export function follow(file: string, stamp?: string): ScriptRecord {
  const known = records.get(file);
  if (known) return known;
  const loaded = require.cache[file];
  const record: ScriptRecord = {
    file,
    inputs: new Inputs(),
    imports: new Set(),
    packages: new Set(),
    wasLoadedBefore: loaded?.loaded === true,
  };
  records.set(file, record);
  record.inputs.add(file, stamp);
  // A script that has run will not make its requests again, but Node has kept their answers.
  const children = isUsersFile(file) ? (loaded?.children ?? []) : [];
  for (const { filename } of children) recordLoad({ importer: file, request: '', found: filename });
  return record;
}

export function recordLoad({ importer, request, found, stamp }: Load): void {
  const record = records.get(importer);
  if (!record || found === importer) return;
  watchRequest(request, importer, found, record.inputs);
  // Node's own modules have no path.
  if (!found || !path.isAbsolute(found)) return;
  if (isUsersFile(found)) {
    record.imports.add(found);
    follow(found, stamp);
  } else {
    // A package is an input too: webpack's cache must not outlive a plugin's version.
    record.packages.add(found);
    record.inputs.add(found, stamp);
  }
}

/** The records of the entries, and of all the user's scripts that they loaded. */
export function recordsFrom(entries: Iterable<string>): ScriptRecord[] {
  const files = new Set(entries);
  const found: ScriptRecord[] = [];
  for (const file of files) {
    const record = records.get(file);
    if (!record) continue;
    found.push(record);
    for (const imported of record.imports) files.add(imported);
  }
  return found;
}

/** Forgets the scripts and all that import them, so that they run again. Gives them all. */
export function forget(isOutdated: (record: ScriptRecord) => boolean): Set<string> {
  const importers = new Map<string, string[]>();
  const outdated = new Set<string>();
  for (const record of records.values()) {
    if (isOutdated(record)) outdated.add(record.file);
    for (const imported of record.imports)
      remember(importers, imported, () => []).push(record.file);
  }
  for (const file of outdated) {
    for (const importer of importers.get(file) ?? []) outdated.add(importer);
    records.delete(file);
    delete require.cache[file];
    versions.set(file, versionOf(file) + 1);
  }
  return outdated;
}
