// Tells what a build wrote, and takes that back, so that both builds start from the same files.
import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '../../files/paths';
import { isCache } from './sandbox';

/** Contents by path from the project's root. A file that the build removed has `undefined`. */
export type Written = Map<string, Buffer | undefined>;

interface Listing {
  /** For each file, a text that changes whenever the file is written. */
  stamps: Map<string, string>;
  folders: Set<string>;
  /** Caches and the hidden entries of `node_modules`, where tools keep theirs. */
  caches: Set<string>;
}

function list(folder: string, listing: Listing): Listing {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.name === '.git' || entry.name === '.yarn') continue;
    if (isCache(file)) {
      listing.caches.add(file);
    } else if (entry.isDirectory() && entry.name === 'node_modules') {
      const hidden = fs.readdirSync(file).filter((name) => name.startsWith('.'));
      for (const name of hidden) listing.caches.add(path.join(file, name));
    } else if (entry.isDirectory()) {
      listing.folders.add(file);
      list(file, listing);
    } else if (entry.isFile()) {
      const { size, ctimeNs, mtimeNs } = fs.statSync(file, { bigint: true });
      listing.stamps.set(file, `${size} ${ctimeNs} ${mtimeNs}`);
    }
  }
  return listing;
}

const listAll = (folder: string): Listing =>
  list(folder, { stamps: new Map(), folders: new Set(), caches: new Set() });

function copyFile(from: string, to: string): void {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.rmSync(to, { force: true });
  fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
}

/** The files of the copy, outside `node_modules`, just before a build. */
export class Baseline {
  private readonly listing: Listing;

  constructor(
    private readonly tree: string,
    private readonly root: string,
    private readonly backup: string,
  ) {
    this.listing = listAll(tree);
    for (const file of this.listing.stamps.keys()) copyFile(file, this.backupOf(file));
  }

  private backupOf(file: string): string {
    return path.join(this.backup, path.relative(this.tree, file));
  }

  /** A file's content before the build, by its path from the project's root. */
  read(name: string): Buffer | undefined {
    const file = path.resolve(this.root, name);
    return this.listing.stamps.has(file) ? fs.readFileSync(this.backupOf(file)) : undefined;
  }

  /** Gives what has been written since, and puts every file back as it was. */
  takeBack(): Written {
    const before = this.listing;
    const now = listAll(this.tree);
    const files = new Set([...before.stamps.keys(), ...now.stamps.keys()]);
    const changed = [...files].filter((file) => before.stamps.get(file) !== now.stamps.get(file));

    const written: Written = new Map();
    for (const file of changed.sort()) {
      const content = now.stamps.has(file) ? fs.readFileSync(file) : undefined;
      written.set(relativePath(this.root, file), content);
    }

    const added = [
      ...changed.filter((file) => !before.stamps.has(file)),
      ...[...now.folders].filter((folder) => !before.folders.has(folder)),
      ...[...now.caches].filter((cache) => !before.caches.has(cache)),
    ];
    for (const each of added) fs.rmSync(each, { recursive: true, force: true });
    for (const file of changed) if (before.stamps.has(file)) copyFile(this.backupOf(file), file);
    return written;
  }
}
