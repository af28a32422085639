// The temporary folder in which both builds run. Each file keeps its whole path inside it:
// /home/me/app becomes <sandbox>/copy/home/me/app. So `../static` stays inside the sandbox too.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isInside } from '../../files/paths';

/** Build caches would make one build look faster than the other, or skip it. */
const cachePath = /(?:^|[\\/])(?:\.cache|\.turbo|\.parcel-cache|\.(?:angular|next|nx)[\\/]cache)$/;

export const isCache = (file: string): boolean => cachePath.test(file);

export class Sandbox {
  readonly folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'x-switch-')));
  readonly tree = path.join(this.folder, 'copy');
  private readonly copied: string[] = [];
  private entryCount = 0;

  constructor(private readonly signal: AbortSignal) {}

  /** Where a file of the user's has its copy. */
  mirror(original: string): string {
    return path.join(this.tree, original.replace(/^(\w):/, '$1'));
  }

  /** Copies a file or a folder, and whatever its links lead to, but for the paths in `skipped`. */
  async copy(original: string, skipped: string[] = []): Promise<void> {
    if (this.copied.some((folder) => isInside(folder, original))) return;
    const stats = fs.lstatSync(original, { throwIfNoEntry: false });
    if (!stats) return;
    if (stats.isDirectory()) this.copied.push(original);
    const linked: string[] = [];
    fs.mkdirSync(path.dirname(this.mirror(original)), { recursive: true });
    await this.copyEntry(original, stats, new Set([...skipped, this.folder]), linked);
    for (const target of linked) await this.copy(target);
  }

  private async copyEntry(
    original: string,
    kind: fs.Stats | fs.Dirent,
    skipped: Set<string>,
    linked: string[],
  ): Promise<void> {
    // Synchronous calls copy several times faster, but Ctrl-C needs a turn now and then.
    if (this.entryCount++ % 200 === 0) await setImmediate();
    this.signal.throwIfAborted();
    const copy = this.mirror(original);

    if (kind.isSymbolicLink()) {
      linked.push(...this.copyLink(original));
    } else if (kind.isFile()) {
      if (!fs.existsSync(copy)) fs.copyFileSync(original, copy, fs.constants.COPYFILE_FICLONE);
    } else if (kind.isDirectory()) {
      fs.mkdirSync(copy, { recursive: true });
      for (const entry of fs.readdirSync(original, { withFileTypes: true })) {
        const child = path.join(original, entry.name);
        if (entry.name === '.git' || isCache(child) || skipped.has(child)) continue;
        await this.copyEntry(child, entry, skipped, linked);
      }
    }
  }

  /** Points the link at the copy of its target, and gives the target if that is worth copying. */
  private copyLink(original: string): string[] {
    const copy = this.mirror(original);
    if (fs.lstatSync(copy, { throwIfNoEntry: false })) return [];
    const exists = fs.existsSync(original);
    const target = exists
      ? fs.realpathSync(original)
      : path.resolve(path.dirname(original), fs.readlinkSync(original));
    const isFolder = exists && fs.statSync(target).isDirectory();
    const relative = path.relative(path.dirname(copy), this.mirror(target));
    fs.symlinkSync(relative || '.', copy, isFolder ? 'junction' : 'file');
    // A link to a folder above itself could bring the whole disk.
    return exists && !isInside(target, original) ? [target] : [];
  }

  remove(): void {
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
