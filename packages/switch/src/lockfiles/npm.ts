import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Document, Documents } from '../files/documents';
import { relativePath } from '../files/paths';
import { newlineOf } from '../files/format';
import { indentStep } from '../files/json';
import type { LockEntries } from '../files/record';
import { isOurs, standIns } from '../plan/stand-ins';
import { isReplacement } from '../plan/uses';
import { memberHolding, withDependencies, type Package } from '../project/dependency-graph';
import type { Lockfile } from './lockfile';

interface Entry {
  name?: string;
  version?: string;
  dependencies?: Record<string, string>;
}

/** Entries by their folders. */
type Entries = Record<string, Entry>;

function editEntries(lockfile: Document, edit: (entries: Entries) => void): void {
  if (!lockfile.text) return;
  const content = lockfile.read<{ packages?: Entries }>();
  const entries = structuredClone(content.packages ?? {});
  edit(entries);
  if (!content.packages || isDeepStrictEqual(entries, content.packages)) return;

  const sorted = Object.entries(entries).sort(([a], [b]) => a.localeCompare(b, 'en'));
  content.packages = Object.fromEntries(sorted);
  const printed = `${JSON.stringify(content, null, indentStep(lockfile.text))}\n`;
  lockfile.text = printed.replaceAll('\n', newlineOf(lockfile.text));
}

function isStandIn([folder, { name }]: [string, Entry]): boolean {
  const isUnderOwnName = folder.endsWith(`node_modules/${name}`);
  return !isUnderOwnName && standIns.some((standIn) => standIn.name === name);
}

export function npmLockfile(documents: Documents): Lockfile {
  const shrinkwrap = documents.open('npm-shrinkwrap.json');
  const lockfile = shrinkwrap.text ? shrinkwrap : documents.open('package-lock.json');
  const keyOf = ({ folder }: Package): string => relativePath(documents.root, folder);

  return {
    exists: lockfile.text !== '' && lockfile.get(['packages']) !== undefined,

    release(plan) {
      const replacements = plan.uses.filter(isReplacement);
      const copies = replacements.map(({ installed }) => installed);
      const originals = withDependencies(copies.filter((copy) => !isOurs(copy)));
      const released: LockEntries = {};

      editEntries(lockfile, (entries) => {
        for (const key of [...originals].map(keyOf)) released[key] = entries[key];

        // No override reaches a package inside a member's folder. But npm takes that package's
        // ranges from the lockfile, so the stand-in can be named there.
        for (const { name, parent, standIn } of replacements) {
          const entry = entries[keyOf(parent)];
          if (!memberHolding(parent, plan.graph) || !entry?.dependencies?.[name]) continue;
          released[keyOf(parent)] ??= structuredClone(entry);
          entry.dependencies[name] = plan.specOf(standIn);
        }

        // While the old copy has its place, npm nests the stand-in in the framework's folder,
        // where a config that names the loader cannot find it.
        for (const copy of copies) {
          const uses = plan.uses.filter(({ installed }) => installed === copy);
          if (uses.every(isReplacement)) delete entries[keyOf(copy)];
        }
      });
      return released;
    },

    relocate(folder) {
      const tarballEntry = /"([^"]+)": "file:(?:[^"]*\/)?(x-[^"/]+\.tgz)"/g;
      lockfile.text = lockfile.text.replace(tarballEntry, (_, key: string, name: string) => {
        const tarball = path.join(folder, name);
        // A dependency is as the manifest has it, and `resolved` starts at the project's root.
        const file = key === 'resolved' ? path.relative(documents.root, tarball) : tarball;
        return `"${key}": ${JSON.stringify(`file:${file.replaceAll(path.sep, '/')}`)}`;
      });
    },

    restore(released) {
      editEntries(lockfile, (entries) => {
        for (const [folder] of Object.entries(entries).filter(isStandIn)) delete entries[folder];
        for (const [folder, entry] of Object.entries(released as Entries)) {
          const current = (entries[folder] ??= entry);
          const isSamePackage = current.version === entry.version;
          if (isSamePackage && entry.dependencies) current.dependencies = entry.dependencies;
        }
      });
    },
  };
}
