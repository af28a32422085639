import { requireTool } from '@x/harness/locations';
import type { Installer } from './round-trip';

export const npm = (...command: string[]): Installer => ({
  family: 'npm',
  command,
  lockfile: 'package-lock.json',
  frozenInstall: ['ci'],
  restoresVersions: true,
});

export const pnpm = (...command: string[]): Installer => ({
  family: 'pnpm',
  command,
  lockfile: 'pnpm-lock.yaml',
  frozenInstall: ['install', '--frozen-lockfile'],
});

export const yarnClassic: Installer = {
  family: 'yarn',
  command: [process.execPath, requireTool.resolve('yarn/bin/yarn.js')],
  lockfile: 'yarn.lock',
  frozenInstall: ['install', '--frozen-lockfile'],
  restoresVersions: true,
};

export function yarnBerry(linker: string, ...command: string[]): Installer {
  const settings = [
    `nodeLinker: ${linker}`,
    'enableTelemetry: false',
    'enableGlobalCache: false',
    'unsafeHttpWhitelist: [127.0.0.1]',
  ];
  return {
    family: 'yarn',
    command,
    lockfile: 'yarn.lock',
    frozenInstall: ['install', '--immutable'],
    files: { '.yarnrc.yml': settings.join('\n'), 'yarn.lock': '' },
  };
}
