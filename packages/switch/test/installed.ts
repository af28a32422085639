// Projects that look installed, made without a package manager.
import fs from 'node:fs';
import path from 'node:path';
import { createProject, type Files, type Project } from '@x/harness/project';
import { onTestFinished, vi } from 'vitest';
import { main } from '../src/index';
import { splitId } from './registry';

export const printed = (manifest: object): string => `${JSON.stringify(manifest, null, 2)}\n`;

/** `'a/node_modules/b@1.0.0': {}` becomes that folder's manifest, under `node_modules`. */
export function nodeModules(packages: Record<string, object>): Files {
  const files = Object.entries(packages).map(([id, fields]) => {
    const { name: folder, version } = splitId(id);
    const name = folder.split('node_modules/').at(-1);
    return [`node_modules/${folder}/package.json`, printed({ name, version, ...fields })];
  });
  return Object.fromEntries(files);
}

export const framework = {
  'webpack@5.99.0': {},
  'scripts@5.0.0': { dependencies: { 'css-loader': '^6.5.1', webpack: '^5.0.0' } },
  'css-loader@6.11.0': {},
};

export const lockfiles = {
  npm: { 'package-lock.json': printed({ lockfileVersion: 3, packages: {} }) },
  pnpm: { 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" },
  yarn: { 'yarn.lock': '# yarn lockfile v1\n' },
  berry: { 'yarn.lock': '__metadata:\n  version: 8\n' },
};

export function installed(
  manifest: object | string,
  packages: object = framework,
  files: Files = lockfiles.npm,
): Project {
  const text = typeof manifest === 'string' ? manifest : printed({ name: 'app', ...manifest });
  return createProject({ 'package.json': text, ...nodeModules({ ...packages }), ...files });
}

export function link(project: Project, from: string, to: string): void {
  fs.mkdirSync(path.dirname(project.path(from)), { recursive: true });
  fs.symlinkSync(project.path(to), project.path(from), 'junction');
}

export const manifestOf = (project: Project, folder = '.') =>
  JSON.parse(project.read(`${folder}/package.json`));

/** Every file outside `node_modules`, with its text. */
export function filesOf(project: Project): Record<string, string> {
  const names = fs.readdirSync(project.root, { recursive: true, encoding: 'utf8' });
  const own = names.filter((name) => !name.includes('node_modules'));
  const files = own.filter((name) => fs.statSync(project.path(name)).isFile());
  return Object.fromEntries(files.map((name) => [name, project.read(name)]));
}

/** Runs the command in this process, which is much cheaper than starting one. */
export async function xSwitch(cwd: string, ...args: string[]) {
  let output = '';
  const collect = (text: string) => void (output += text);
  const spies = [vi.spyOn(console, 'log'), vi.spyOn(console, 'error')];
  for (const spy of spies) spy.mockImplementation(collect);
  vi.stubEnv('CI', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  try {
    const exitCode = await main(args, cwd);
    return { exitCode, output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
