import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findChromium } from './chromium';
import { repository } from './locations';

/**
 * Makes the folder in which tests make their projects. Two `node_modules` above it hold our
 * packages and the devDependencies, which leaves each project free to have its own.
 */
export default function setUp(): () => void {
  const hasChromium = Boolean(findChromium());
  if (!hasChromium && process.env.CI)
    throw new Error('Chromium is missing, and CI may skip no test. Install it, or set CHROME_BIN.');
  const base = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'x-loaders-')));
  const projects = path.join(base, 'projects');
  fs.mkdirSync(projects);
  fs.symlinkSync(
    path.join(repository, 'node_modules'),
    path.join(base, 'node_modules'),
    'junction',
  );
  fs.symlinkSync(
    path.join(repository, 'fixtures/node_modules'),
    path.join(projects, 'node_modules'),
    'junction',
  );
  process.env.X_TEST_PROJECTS = projects;
  return () => {
    fs.rmSync(base, { recursive: true, force: true });
    if (!hasChromium)
      console.warn(
        'The tests named as skipped above need Chromium. Put it on the PATH, or set CHROME_BIN.',
      );
  };
}
