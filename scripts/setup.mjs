// Installs and builds with nothing but Node and npm at hand.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const cwd = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', cwd), 'utf8'));

// Without --ignore-scripts, `prepare` would build a fresh clone once more.
const flags = '--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false';
execSync(`npx --yes ${packageManager} install ${flags}`, { cwd, stdio: 'inherit' });
execSync('node scripts/build.mjs', { cwd, stdio: 'inherit' });
