import fs from 'node:fs';
import { compilationOf } from '@x/loader-kit/host/build';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';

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

/** The files that a cached value was made from, and those that were looked for in vain. */
export class Inputs {
  private readonly stamps = new Map<string, string>();

  /** Tells whether the file exists. Call it before reading, so that an edit in between counts. */
  add(file: string): boolean {
    if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
    return this.stamps.get(file) !== '';
  }

  include(other: Inputs): void {
    for (const [file, stamp] of other.stamps) this.stamps.set(file, stamp);
  }

  unchanged(loader: Loader): boolean {
    return oncePerCompilation(loader, this, () =>
      [...this.stamps].every(([file, stamp]) => stampOf(file) === stamp),
    );
  }

  register(loader: Loader): void {
    for (const [file, stamp] of this.stamps) {
      if (stamp) loader.addDependency(file);
      else loader.addMissingDependency(file);
    }
  }
}

interface Entry<Value> {
  inputs: Inputs;
  value: Promise<Value>;
  failedIn?: { compilation: unknown };
}

/** A failure is kept only for its compilation. */
function isCurrent(loader: Loader, { inputs, failedIn }: Entry<unknown>): boolean {
  if (failedIn && failedIn.compilation !== compilationOf(loader)) return false;
  return inputs.unchanged(loader);
}

/** Keeps each value, across compilations, until one of its inputs changes. */
export class InputCache<Value> {
  private readonly entries = new Map<string, Entry<Value>>();

  /** Adds the value's inputs to `used`, also when making it fails. */
  async get(
    loader: Loader,
    key: string,
    used: Inputs,
    make: (inputs: Inputs) => Promise<Value>,
  ): Promise<Value> {
    let entry = this.entries.get(key);
    if (!entry || !isCurrent(loader, entry)) {
      const inputs = new Inputs();
      entry = { inputs, value: make(inputs) };
      this.entries.set(key, entry);
    }
    try {
      return await entry.value;
    } catch (error) {
      entry.failedIn = { compilation: compilationOf(loader) };
      throw error;
    } finally {
      used.include(entry.inputs);
    }
  }
}
