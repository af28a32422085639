import fs from 'node:fs';
import path from 'node:path';
import { root } from '../workspace.mjs';

/** Inside the checkout, where the projects find its packages. */
export const benchFolder = path.join(root, '.bench');

/** @param {string} folder @param {Record<string, string>} files */
export function writeFiles(folder, files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
}

/**
 * Makes a fresh project, and gives its folder.
 * @param {string} name @param {Record<string, string>} files
 */
export function layOut(name, files) {
  const folder = path.join(benchFolder, name);
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { ...files, 'package.json': '{}' });
  // webpack distrusts files that were written moments ago.
  const past = new Date(Date.now() - 60_000);
  const written = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  for (const file of ['.', ...written]) fs.utimesSync(path.join(folder, file), past, past);
  return folder;
}
