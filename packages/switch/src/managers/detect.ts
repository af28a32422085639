import fs from 'node:fs';
import path from 'node:path';
import type { Documents } from '../files/documents';
import { UserError } from '../files/user-error';
import type { Manager } from './manager';
import { npm } from './npm';
import { pnpm } from './pnpm';
import { yarnBerry, yarnClassic } from './yarn';

/** With two lockfiles in a project, what counts is the manager that made the install. */
async function agentOf(root: string): Promise<string> {
  const { detect } = await import('package-manager-detector');
  const inRoot = { cwd: root, stopDir: root };
  const installer = await detect({
    ...inRoot,
    strategies: ['packageManager-field', 'install-metadata'],
  });
  if (installer) return installer.agent;
  // The detector looks for this file under another name.
  if (fs.existsSync(path.join(root, 'node_modules/.yarn-integrity'))) return 'yarn';
  const declared = await detect(inRoot);
  return declared?.agent ?? 'npm';
}

export async function detectManager(documents: Documents): Promise<Manager> {
  const agent = await agentOf(documents.root);
  if (agent === 'npm') return npm(documents);
  if (agent === 'pnpm' || agent === 'pnpm@6') return pnpm(documents);
  if (agent === 'yarn@berry') return yarnBerry(documents);
  if (agent === 'yarn') {
    const hasBerryLockfile = /^__metadata:/m.test(documents.open('yarn.lock').text);
    return hasBerryLockfile ? yarnBerry(documents) : yarnClassic(documents);
  }
  throw new UserError(`This project uses ${agent}. x-switch supports only npm, pnpm and Yarn.`);
}
