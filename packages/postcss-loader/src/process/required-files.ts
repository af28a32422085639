// A config function or a plugin may `require()` a file, such as a theme, and report it as a
// dependency. An edit then starts a rebuild, in which Node would hand out the old content.
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { isInstalled } from '../config/folders';
import { stampOf } from '../scripts/inputs';

/** The user's reported files that are in Node's cache, each as it was when first reported. */
const stamps = new Map<string, string>();

export function recordIfRequired(loader: Loader, file: string): void {
  if (!require.cache[file] || stamps.has(file) || isInstalled(file, rootOf(loader))) return;
  stamps.set(file, stampOf(file));
}

/** Makes Node read again each recorded file that has been edited. */
export function evictEditedFiles(loader: Loader): void {
  oncePerCompilation(loader, evictEditedFiles, () => {
    for (const [file, stamp] of stamps) {
      if (stampOf(file) === stamp) continue;
      delete require.cache[file];
      stamps.delete(file);
    }
  });
}
