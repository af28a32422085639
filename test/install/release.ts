// The packed packages, and ways to install them.
import fs from 'node:fs';
import path from 'node:path';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { run } from '@x/harness/processes';
import type { Project } from '@x/harness/project';

const { packageManager, dependencies, devDependencies } = requireTool('./package.json');

/** Without their scope, and without the root. */
export const packages = Object.keys(requireBuilt('./package.json').devDependencies).map((name) =>
  name.replace('@x/', ''),
);

/** They are run, and not named in a config. */
export const commands = ['css-types', 'switch'];

/** Those that a webpack config names. */
export const configured = packages.filter((name) => !commands.includes(name));

/** What `@x/style-rules` depends on. */
export const presetParts = ['css-loader', 'extract-plugin', 'postcss-loader', 'style-loader'];

export const managers = ['npm', 'pnpm'] as const;
export type Manager = (typeof managers)[number];

export function scratch(folder: 'checkout' | 'tarballs'): string {
  return path.join(process.env.X_TEST_PROJECTS!, folder);
}

export function pnpm(cwd: string, ...parameters: string[]): Promise<string> {
  return run(cwd, 'npx', '--yes', '--prefer-offline', packageManager, ...parameters);
}

export function tarball(name: string): string {
  const file = fs
    .readdirSync(scratch('tarballs'))
    .find((each) => new RegExp(`^x-${name}-\\d+\\.`).test(each))!;
  return path.join(scratch('tarballs'), file);
}

/** Dependencies on our tarballs. */
export function packed(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [`@x/${name}`, `file:${tarball(name)}`]));
}

/** Dependencies on other people's packages, in the ranges that this repository tests. */
export function tools(...names: string[]): Record<string, string> {
  return Object.fromEntries(
    names.map((name) => [name, devDependencies[name] ?? dependencies[name]]),
  );
}

/** With pnpm, nothing is hoisted, so a package sees only what it declares. */
export async function install(
  project: Project,
  manager: Manager,
  wanted: object,
  overrides: object = {},
): Promise<void> {
  const manifest = fs.existsSync(project.path('package.json'))
    ? JSON.parse(project.read('package.json'))
    : {};
  const overriding = manager === 'npm' ? { overrides } : { pnpm: { overrides } };
  project.write({
    'package.json': JSON.stringify({ ...manifest, devDependencies: wanted, ...overriding }),
  });
  if (manager === 'npm')
    await run(project.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
  else
    await pnpm(
      project.root,
      'install',
      '--prefer-offline',
      '--no-frozen-lockfile',
      '--config.hoist=false',
    );
}
