import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { repository } from '@x/harness/locations';
import { run } from '@x/harness/processes';
import { pnpm, scratch } from './release';

/**
 * Commits the work tree as it stands to a scratch repository, and packs that. No `node_modules` is
 * above the tests' projects.
 */
export default async function setUp(): Promise<() => void> {
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'x-install-')));
  process.env.X_TEST_PROJECTS = base;
  const checkout = scratch('checkout');
  const files = await run(
    repository,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0')) {
    if (file && fs.existsSync(path.join(repository, file)))
      fs.cpSync(path.join(repository, file), path.join(checkout, file));
  }
  await run(checkout, 'git', 'init', '--initial-branch=main');
  await run(checkout, 'git', 'add', '--all');
  await run(
    checkout,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--message=Work tree',
  );

  await pnpm(checkout, 'install', '--frozen-lockfile');
  await pnpm(checkout, 'build');
  await run(checkout, 'node', 'scripts/pack.mjs', scratch('tarballs'));
  return () => fs.rmSync(base, { recursive: true, force: true });
}
