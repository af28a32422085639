import path from 'node:path';
import { createRequire } from 'node:module';
import { repository, requireTool } from './locations';

/** Where the build writes the stand-ins, one folder for each. */
export const standInsFolder = path.join(repository, 'packages/stand-ins/generated');

/** The entry of `@x/<peer>-<major>`, as its name resolves. */
export function standIn(peer: string, major: number): string {
  const manifest = path.join(standInsFolder, `${peer}-${major}`, 'package.json');
  return createRequire(manifest).resolve(`@x/${peer}-${major}`);
}

/** The entry of that major of the peer. One major is installed under the plain name. */
export function peerOf(peer: string, major: number): string {
  const { version } = requireTool(`${peer}/package.json`);
  return requireTool.resolve(version.startsWith(`${major}.`) ? peer : `${peer}${major}`);
}
