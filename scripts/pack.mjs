// Packs every published package into `tarballs/`, for `npm install` and for `x-switch --from`.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from './workspace.mjs';

const { packageManager } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
const folder = path.join(root, 'tarballs');

fs.rmSync(folder, { recursive: true, force: true });
const pack = `npx --yes ${packageManager} -r pack --pack-destination "${folder}"`;
execSync(pack, { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
console.log(`Packed ${fs.readdirSync(folder).length} packages into ${folder}`);
