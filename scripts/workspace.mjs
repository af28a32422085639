import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(fileURLToPath(new URL('..', import.meta.url)));
export const packagesFolder = path.join(root, 'packages');

/** The folder names of the packages that go to npm. */
export function publishedPackages() {
  return fs.readdirSync(packagesFolder).filter((name) => {
    const folder = path.join(packagesFolder, name);
    if (!fs.existsSync(path.join(folder, 'src/index.ts'))) return false;
    const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    return !manifest.private;
  });
}
