import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findChromium } from '@x/harness/chromium';
import { repository } from '@x/harness/locations';
import { run } from '@x/harness/processes';

/** Packs the built packages. `X_TOOLCHAINS_FOLDER` keeps the apps, for a look or a faster run. */
export default async function setUp(): Promise<() => void> {
  if (!findChromium()) throw new Error('Chromium is missing. Install it, or set CHROME_BIN.');
  const kept = process.env.X_TOOLCHAINS_FOLDER;
  const folder = kept ?? fs.mkdtempSync(path.join(os.tmpdir(), 'x-toolchains-'));
  fs.mkdirSync(folder, { recursive: true });
  process.env.X_TEST_PROJECTS = fs.realpathSync(folder);

  // A new path for each run, or npm would keep what it took from the last run's tarballs.
  const tarballs = fs.mkdtempSync(path.join(process.env.X_TEST_PROJECTS, 'tarballs-'));
  process.env.X_TEST_TARBALLS = tarballs;
  await run(repository, 'node', 'scripts/pack.mjs', tarballs);

  return () => {
    if (!kept) fs.rmSync(folder, { recursive: true, force: true });
  };
}
