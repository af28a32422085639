import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { UserError } from '../files/user-error';

/** The real folder of the package that code in `from` gets under a name. */
export type Locate = (name: string, from: string) => string | undefined;

interface PlugAndPlay {
  setup?(): void;
  resolveToUnqualified(request: string, issuer: string): string | null;
}

function inNodeModules(root: string): Locate {
  return function locate(name, from): string | undefined {
    const folder = path.join(from, 'node_modules', name);
    if (fs.existsSync(path.join(folder, 'package.json'))) return fs.realpathSync(folder);
    // What is installed above the project belongs to another one.
    const isTop = from === root || from === path.dirname(from);
    return isTop ? undefined : locate(name, path.dirname(from));
  };
}

/** Yarn keeps packages in zip files. Its map of them also teaches `fs` to read those. */
function inPlugAndPlay(mapFile: string): Locate {
  let map: PlugAndPlay;
  try {
    map = createRequire(mapFile)(mapFile);
    if (!process.versions.pnp) map.setup?.();
  } catch (error) {
    const cause = (error as Error).message;
    throw new UserError(`${mapFile} does not load (${cause}). Run yarn install, then x-switch.`);
  }
  return (name, from) => {
    try {
      const folder = path.resolve(map.resolveToUnqualified(`${name}/`, from + path.sep)!);
      return fs.existsSync(path.join(folder, 'package.json')) ? folder : undefined;
    } catch {
      // This is how Yarn says that an optional dependency is not installed.
      return undefined;
    }
  };
}

export function locatorFor(root: string): Locate {
  const mapFiles = ['.pnp.cjs', '.pnp.js'].map((name) => path.join(root, name));
  const mapFile = mapFiles.find((file) => fs.existsSync(file));
  return mapFile ? inPlugAndPlay(mapFile) : inNodeModules(root);
}
