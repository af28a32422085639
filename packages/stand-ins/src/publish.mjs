// Publishes each stand-in that the registry does not have yet, so a failed release can be run again.
// Flags such as `--dry-run` and `--tag next` are passed on to `npm publish`.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { standIns, writeStandIns } from './write.mjs';

const flags = process.argv.slice(2);

/** @param {string} folder */
function isPublished(folder) {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const command = `npm view ${name}@${version} version`;
  const { status, stdout } = spawnSync(command, { shell: true, encoding: 'utf8' });
  return status === 0 && stdout.trim() === version;
}

writeStandIns();
for (const { folder } of standIns) {
  if (!flags.includes('--dry-run') && isPublished(folder)) continue;
  execSync(`npm publish "${folder}" ${flags.join(' ')}`, { stdio: 'inherit' });
}
