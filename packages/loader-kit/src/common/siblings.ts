import fs from 'node:fs';
import path from 'node:path';

/**
 * Inside the single package `@x/loaders`, a name such as `@x/css-loader` does not resolve. Each
 * package is a folder beside the others there, and this gives the entry file of one.
 */
export function findSibling(folder: string): string | undefined {
  // This file is bundled into its caller, so `__dirname` is `packages/<caller>/dist`.
  const packages = path.resolve(__dirname, '../..');
  const file = path.join(packages, folder, 'dist/index.js');
  return path.basename(packages) === 'packages' && fs.existsSync(file) ? file : undefined;
}
