// node scripts/pack.mjs [folder]
// Packs every published package, for `npm install` and for `x-switch --from`. Without a folder, the
// tarballs replace those in `tarballs/`.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { generatedFolder, standIns } from '../packages/stand-ins/src/write.mjs';
import { publishedPackages, root } from './workspace.mjs';

const { name, packageManager } = JSON.parse(
  fs.readFileSync(path.join(root, 'package.json'), 'utf8'),
);
const [given] = process.argv.slice(2);
const folder = given ? path.resolve(given) : path.join(root, 'tarballs');

/** @param {string} command @param {string} cwd */
function pack(command, cwd) {
  execSync(`${command} --pack-destination "${folder}"`, {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

if (!given) fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });

// pnpm turns `workspace:` ranges into versions. Without filters it would pack private packages too.
const published = [name, ...publishedPackages().map((each) => `./packages/${each}`)];
const filters = published.map((each) => `--filter ${each}`).join(' ');
pack(`npx --yes --prefer-offline ${packageManager} ${filters} -r pack`, root);

// The stand-ins are generated, so they are no part of pnpm's workspace.
const standInFolders = standIns.map((standIn) => `./${path.basename(standIn.folder)}`).join(' ');
pack(`npm pack ${standInFolders} --loglevel=warn`, generatedFolder);

console.log(`Packed ${published.length + standIns.length} packages into ${folder}`);
