import path from 'node:path';

const windowsAbsolute = /^(?:[a-z]:[\\/]|\\\\)/i;

/** By the look of the path and not by the platform, so Windows paths can be tested anywhere. */
export function pathsLike(file: string): path.PlatformPath {
  return windowsAbsolute.test(file) ? path.win32 : path.posix;
}

export function isAbsolutePath(file: string): boolean {
  return file.startsWith('/') || windowsAbsolute.test(file);
}

/** With forward slashes. A path that is not absolute, or is on another drive, stays whole. */
export function relativePath(folder: string, file: string): string {
  if (!isAbsolutePath(file)) return file;
  // Most files are plainly inside the folder, and `relative` would resolve both paths first.
  if (file.startsWith(`${folder}/`) && !/\/\.{0,2}(?:\/|$)|\\/.test(file))
    return file.slice(folder.length + 1);
  const paths = pathsLike(file);
  const relative = paths.relative(folder, file);
  return paths === path.win32 ? relative.replaceAll('\\', '/') : relative;
}

/** `folder` and those above it, nearest first, up to `last` or the disk's root. */
export function ancestors(folder: string, last?: string): string[] {
  const parent = pathsLike(folder).dirname(folder);
  return folder === last || parent === folder ? [folder] : [folder, ...ancestors(parent, last)];
}

/** Hides `?` and `#` in a file's path from webpack's request parser. */
export function escapeRequestPath(file: string): string {
  return file.replace(/[?#]/g, '\0$&');
}

/**
 * The file of a resolved request, without its query.
 * webpack escapes a `#` in it with a zero byte, and Rspack with a zero-width space.
 */
export function fileOfResolved(resolved: string): string {
  return resolved.replace(/\?.*/s, '').replaceAll('\0', '').replaceAll('\u200b#', '#');
}

/** Text with a `%` that starts no escape stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Makes each path in a request (`loader?options!file?query`) relative, for generated code. */
export function relativeRequest(folder: string, request: string): string {
  return request.replace(/(^|!)([^!?]+)/g, (part, separator: string, file: string) => {
    if (!isAbsolutePath(file)) return part;
    // If only one side were escaped, the way would lead out of a folder with a `#` and back in.
    const escape = /[\0\u200b](?=[?#])/.exec(file)?.[0];
    const from = escape ? folder.replace(/[?#]/g, `${escape}$&`) : folder;
    const relative = relativePath(from, file);
    const needsDot = !relative.startsWith('../') && !isAbsolutePath(relative);
    return separator + (needsDot ? `./${relative}` : relative);
  });
}
