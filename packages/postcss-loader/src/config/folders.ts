import path from 'node:path';
import { ancestors, pathsLike } from '@x/loader-kit/common/paths';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { stampOf } from '../scripts/inputs';

const nodeModules = /(?:^|[\\/])node_modules(?:[\\/]|$)/;

/** Whether `file` lies below `folder`, at any depth. */
export function isInside(folder: string, file: string): boolean {
  const { sep } = pathsLike(folder);
  const prefix = folder.endsWith(sep) ? folder : folder + sep;
  return file !== folder && file.startsWith(prefix);
}

/** Whether `file` is part of an installed package. `root` may itself lie in a `node_modules`. */
export function isInstalled(file: string, root: string): boolean {
  const belowRoot = isInside(root, file) ? file.slice(root.length) : file;
  return file !== root && nodeModules.test(belowRoot);
}

/** The `package.json` in `folder`, or the nearest one above it. */
export function manifestOf(folder: string): string | undefined {
  const candidates = ancestors(folder).map((each) => path.join(each, 'package.json'));
  return candidates.find(stampOf);
}

/** The folder of the project's `package.json`, which webpack's `context` may lie below. */
export function projectFolder(loader: Loader): string {
  return oncePerCompilation(loader, projectFolder, () => {
    const manifest = manifestOf(rootOf(loader));
    return manifest ? path.dirname(manifest) : rootOf(loader);
  });
}
