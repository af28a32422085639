import { pathsLike } from '@x/loader-kit/common/paths';

const nodeModules = /(?:^|[\\/])node_modules(?:[\\/]|$)/;

/** `folder` and those above it, nearest first, up to `last` or the disk's root. */
export function ancestors(folder: string, last?: string): string[] {
  const parent = pathsLike(folder).dirname(folder);
  return folder === last || parent === folder ? [folder] : [folder, ...ancestors(parent, last)];
}

/** Whether `file` lies below `folder`, at any depth. */
export function isInside(folder: string, file: string): boolean {
  const { sep } = pathsLike(folder);
  return file !== folder && file.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Whether `file` is part of an installed package, seen from `root`, which may itself lie in a `node_modules`. */
export function isInstalled(file: string, root: string): boolean {
  return file !== root && nodeModules.test(isInside(root, file) ? file.slice(root.length) : file);
}
