// Builds ask git for the commit, and installs set up git hooks. So the copy gets a repository of
// its own, which only reads the objects of the user's.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Sandbox } from './sandbox';

/** A git hook has variables such as `GIT_DIR`, which would lead back to the user's repository. */
export const isRepositoryVariable = (name: string): boolean =>
  /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/.test(name);

/** Gives nothing where git is missing or fails: such a project is copied as a plain folder. */
function git(cwd: string, ...args: string[]): string {
  const variables = Object.entries(process.env).filter(([name]) => !isRepositoryVariable(name));
  const env = Object.fromEntries(variables);
  try {
    const options = { cwd, env, maxBuffer: Infinity };
    return execFileSync('git', args, { ...options, stdio: 'pipe' }).toString();
  } catch {
    return '';
  }
}

/** Also copies the committed files around the project, which its build may read. */
export async function copyRepository(root: string, sandbox: Sandbox): Promise<void> {
  const shownTop = git(root, 'rev-parse', '--show-toplevel').trim();
  if (!shownTop) return;
  const top = fs.realpathSync(shownTop);
  const isTracked = top === root || git(root, 'ls-files') !== '';
  if (!isTracked) return;

  if (top !== root) {
    const files = git(top, 'ls-files', '-z').split('\0').filter(Boolean);
    for (const file of files.map((each) => path.join(top, each))) {
      if (isInRealFolder(file)) await sandbox.copy(file);
    }
  }

  const clone = path.join(sandbox.folder, 'clone');
  git(top, 'clone', '--quiet', '--shared', '--no-checkout', top, clone);
  if (!fs.existsSync(path.join(clone, '.git'))) return;
  fs.renameSync(path.join(clone, '.git'), path.join(sandbox.mirror(top), '.git'));
  git(sandbox.mirror(top), 'read-tree', 'HEAD');
}

/** False for a committed file whose folder has since been removed, or replaced with a link. */
function isInRealFolder(file: string): boolean {
  const folder = path.dirname(file);
  return fs.existsSync(folder) && fs.realpathSync(folder) === folder;
}
