// Writes the packages in `stand-ins/` from `stand-ins/table.mjs` beside this file.
import fs from 'node:fs';
import path from 'node:path';
import { standInFiles, standInsFolder } from './stand-ins/files.mjs';

const files = standInFiles();
for (const [file, text] of files) {
  const target = path.join(standInsFolder, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, text);
}
console.error(`Wrote ${files.size} files`);
