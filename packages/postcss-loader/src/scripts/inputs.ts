import fs from 'node:fs';
import type { Loader } from '@x/loader-kit/host/context';

/** Differs after any edit, and is empty where there is no such file. */
export function stampOf(file: string): string {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';
  } catch {
    // A folder on the way is a file, or may not be read.
    return '';
  }
}

/** The files that a value was made from, and those that were looked for in vain. */
export class Inputs {
  private readonly stamps = new Map<string, string>();

  /** Tells whether the file exists. Call it before reading, so that an edit in between counts. */
  add(file: string, stamp?: string): boolean {
    if (!this.stamps.has(file)) this.stamps.set(file, stamp ?? stampOf(file));
    return this.stamps.get(file) !== '';
  }

  hasChanged(): boolean {
    return [...this.stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  }

  register(loader: Loader): void {
    for (const [file, stamp] of this.stamps) {
      if (stamp) loader.addDependency(file);
      else loader.addMissingDependency(file);
    }
  }
}
