// Publishes each package whose version the registry does not have yet, and tags the commit.
// A release that fails halfway can be run again. Flags such as `--tag next` go to `npm publish`.
import { exec, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { extract } from 'tar';
import { packagesFolder, publishedPackages, root } from './workspace.mjs';

/** @typedef {{ file: string, id: string, needsOthers: boolean }} Tarball */

const flags = process.argv.slice(2);
const atOnce = 4;

/** @param {string} command */
const run = (command) => promisify(exec)(command, { cwd: root });

/**
 * npm accepts provenance only from the repository that a package names.
 * @param {string} url
 */
function nameRepository(url) {
  const folders = [root, ...publishedPackages().map((name) => path.join(packagesFolder, name))];
  for (const folder of folders) {
    const file = path.join(folder, 'package.json');
    const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
    const directory = path.relative(root, folder) || undefined;
    manifest.repository = { type: 'git', url: `git+${url}.git`, directory };
    fs.writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

/** @param {string} file @returns {Tarball} */
function readTarball(file) {
  const cwd = path.dirname(file);
  extract({ file, cwd, sync: true }, ['package/package.json']);
  const manifest = JSON.parse(fs.readFileSync(path.join(cwd, 'package/package.json'), 'utf8'));
  const needsOthers = Object.keys(manifest.dependencies ?? {}).some((name) =>
    name.startsWith('@x/'),
  );
  return { file, id: `${manifest.name}@${manifest.version}`, needsOthers };
}

/** @param {Tarball} tarball */
async function publish({ file, id }) {
  // `npm view` fails for a name that was never published.
  const found = await run(`npm view ${id} version`).catch(() => undefined);
  if (found?.stdout.trim()) return console.log(`Already there: ${id}`);
  await run(`npm publish "${file}" ${flags.join(' ')}`);
  console.log(`Published ${id}`);
}

/** @param {Tarball[]} tarballs */
async function publishAll(tarballs) {
  for (let start = 0; start < tarballs.length; start += atOnce)
    await Promise.all(tarballs.slice(start, start + atOnce).map(publish));
}

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
if (server && repository) nameRepository(`${server}/${repository}`);

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'x-release-'));
try {
  for (const command of ['node scripts/build.mjs', `node scripts/pack.mjs "${folder}"`])
    execSync(command, { cwd: root, stdio: 'inherit' });
  const tarballs = fs.readdirSync(folder).map((name) => readTarball(path.join(folder, name)));
  // Nobody may find a package whose dependencies are not there yet.
  await publishAll(tarballs.filter(({ needsOthers }) => !needsOthers));
  await publishAll(tarballs.filter(({ needsOthers }) => needsOthers));
} finally {
  fs.rmSync(folder, { recursive: true });
}
if (!flags.includes('--dry-run')) execSync('npx changeset tag', { cwd: root, stdio: 'inherit' });
