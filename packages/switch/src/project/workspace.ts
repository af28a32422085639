import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { Document } from '../files/documents';
import { UserError } from '../files/user-error';
import type { Manifest } from './manifest';

export interface Workspace {
  root: string;
  /** The root, and then each member. */
  folders: string[];
  /** The one of them in which x-switch was started. */
  nearest: string;
}

function* foldersUpFrom(start: string): Generator<string> {
  yield start;
  if (path.dirname(start) !== start) yield* foldersUpFrom(path.dirname(start));
}

const hasManifest = (folder: string): boolean => fs.existsSync(path.join(folder, 'package.json'));

function memberPatterns(folder: string): unknown {
  const pnpmSettings = new Document(path.join(folder, 'pnpm-workspace.yaml'));
  if (pnpmSettings.text) return pnpmSettings.get(['packages']);
  const { workspaces } = new Document(path.join(folder, 'package.json')).read<Manifest>();
  return Array.isArray(workspaces) ? workspaces : workspaces?.packages;
}

function membersOf(folder: string): string[] {
  const patterns = memberPatterns(folder);
  if (!Array.isArray(patterns)) return [];
  const manifests = globSync(
    patterns.map((pattern) => `${String(pattern).replace(/\/$/, '')}/package.json`),
    { cwd: folder, ignore: ['**/node_modules/**'], expandDirectories: false },
  );
  const members = manifests.sort().map((file) => path.resolve(folder, file, '..'));
  return members.filter((member) => member !== folder);
}

/** Overrides count only in a workspace's root, so a run in a member is a run on the whole. */
export function findWorkspace(cwd: string): Workspace {
  const start = fs.realpathSync(cwd);
  const [nearest, ...above] = [...foldersUpFrom(start)].filter(hasManifest);
  if (!nearest) {
    throw new UserError(`There is no package.json in ${cwd} or above. Run x-switch in a project.`);
  }
  for (const root of above) {
    const members = membersOf(root);
    if (members.includes(nearest)) return { root, folders: [root, ...members], nearest };
  }
  return { root: nearest, folders: [nearest, ...membersOf(nearest)], nearest };
}
