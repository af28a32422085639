// Writes the stand-ins into `generated/`, which git ignores. `scripts/build.mjs` calls this.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { filesOf } from './files.mjs';
import { peers } from './table.mjs';

export const generatedFolder = fileURLToPath(new URL('../generated', import.meta.url));

/** Each stand-in, with the folder of its package. */
export const standIns = peers.flatMap((peer) =>
  peer.majors.map((major) => {
    const folder = path.join(generatedFolder, `${peer.name}-${major}`);
    return { peer, major, folder };
  }),
);

/** @param {string} core @param {string} folder */
function copyCore(core, folder) {
  const dist = path.join(core.replace('@x/', ''), 'dist');
  const built = path.join(generatedFolder, '../..', dist);
  // A build of other packages alone may come first.
  if (fs.existsSync(built)) fs.cpSync(built, path.join(folder, dist), { recursive: true });
}

export function writeStandIns() {
  fs.rmSync(generatedFolder, { recursive: true, force: true });
  for (const { peer, major, folder } of standIns) {
    for (const [file, text] of Object.entries(filesOf(peer, major))) {
      const target = path.join(folder, file);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, text);
    }
    if (peer.leavesOut) copyCore(peer.core, folder);
  }
}
