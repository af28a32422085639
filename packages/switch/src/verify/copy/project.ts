// Copies a project, with everything outside its folder that its install and its build need.
import fs from 'node:fs';
import path from 'node:path';
import type { Manager } from '../../managers/manager';
import type { Workspace } from '../../project/workspace';
import { copyRepository } from './repository';
import type { Sandbox } from './sandbox';

/** The path in a dependency or an override such as `"file:../lib"` or `"../lib"`. */
const localSpec = /(?<=["'\s])(?:file|link|portal):([^"'\n]+)|(?<=")(\.\.\/[^"\n]+)/g;

function localDependencies(folder: string): string[] {
  const files = ['package.json', 'pnpm-workspace.yaml'].map((name) => path.join(folder, name));
  const texts = files.filter(fs.existsSync).map((file) => fs.readFileSync(file, 'utf8'));
  const matches = texts.flatMap((text) => [...text.matchAll(localSpec)]);
  const targets = matches.map((match) => path.resolve(folder, match[1] ?? match[2]));
  const isPackage = (target: string): boolean =>
    /\.(?:tgz|tar|tar\.gz)$/.test(target) || fs.existsSync(path.join(target, 'package.json'));
  return targets.filter(isPackage);
}

export async function copyProject(
  { root, folders }: Workspace,
  manager: Manager,
  sandbox: Sandbox,
): Promise<void> {
  // pnpm writes absolute paths into node_modules, which would lead back to the user's project.
  // It installs quickly from its store.
  const skipped =
    manager.name === 'pnpm' ? folders.map((each) => path.join(each, 'node_modules')) : [];
  for (const folder of folders) await sandbox.copy(folder, skipped);
  for (const target of folders.flatMap(localDependencies)) await sandbox.copy(target);
  await copyRepository(root, sandbox);
}
