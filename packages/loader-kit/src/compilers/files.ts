import fs from 'node:fs';
import path from 'node:path';
import { oncePerCompilation, type Loader } from '../host/context';
import { remember } from '../common/remember';
import { surroundingsOf } from './surroundings';
import { decodeLeniently, type Decoded } from './text';

type Kind = 'file' | 'folder' | undefined;

export interface Stylesheet extends Decoded {
  /** False if a compiler that reads the bytes for itself would not see `text`. */
  isPlain: boolean;
}

/** Where the paths that a result depends on are reported. */
export type Watcher = Pick<
  Loader,
  'addDependency' | 'addContextDependency' | 'addMissingDependency'
>;

export const unwatched: Watcher = {
  addDependency() {},
  addContextDependency() {},
  addMissingDependency() {},
};

function kindOnDisk(file: string): Kind {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch {
    // A name that is too long, or that leads through a file, names nothing.
    return undefined;
  }
}

/** What the disk has said during one compilation. All its entries share this. */
class Answers {
  readonly kinds = new Map<string, Kind>();
  readonly realPaths = new Map<string, string>();
  readonly stylesheets = new Map<string, Stylesheet>();
  readonly matches = new Map<string, string[]>();
}

/** The part of two paths that differs: `a/b/x` and `c/x` give `a/b` and `c`. */
function withoutCommonEnd(first: string, second: string): [string, string] {
  const hasSameName = path.basename(first) === path.basename(second);
  const isRoot = first === path.dirname(first);
  if (!hasSameName || isRoot) return [first, second];
  return withoutCommonEnd(path.dirname(first), path.dirname(second));
}

/**
 * The disk, as one entry sees it. Each question reaches the disk once a compilation, and each
 * answer is watched for every entry that asks.
 */
export class Files {
  /** The stylesheets that this entry has read, in order. */
  readonly loaded = new Set<string>();
  private readonly answers: Answers;
  private readonly missed = new Set<string>();
  /** For each link that was followed, where it leads and where it stands. */
  private readonly links = new Map<string, string>();

  constructor(
    private readonly loader: Loader,
    private readonly watcher: Watcher = loader,
  ) {
    this.answers = oncePerCompilation(loader, Answers, () => new Answers());
  }

  private kind(file: string): Kind {
    return remember(this.answers.kinds, file, () => kindOnDisk(file));
  }

  private lookFor(file: string): Kind {
    const kind = this.kind(file);
    if (kind || this.missed.has(file)) return kind;
    // One missing folder stands for all that was looked for inside it.
    const parent = path.dirname(file);
    if (parent === file || this.lookFor(parent) === 'folder')
      this.watcher.addMissingDependency(file);
    this.missed.add(file);
    return undefined;
  }

  /** If it is missing, its arrival starts a rebuild. */
  isFile(file: string): boolean {
    return this.lookFor(file) === 'file';
  }

  private linkTarget(file: string): string {
    return remember(this.answers.realPaths, file, () =>
      this.kind(file) ? fs.realpathSync.native(file) : file,
    );
  }

  /** The path that webpack would give a file: with links followed, if `resolve.symlinks` allows. */
  followLinks(file: string): string {
    const real = this.linkTarget(file);
    if (real === file || !surroundingsOf(this.loader).followsLinks) return file;
    // The link may be pointed elsewhere.
    this.watcher.addDependency(file);
    this.links.set(...withoutCommonEnd(real, file));
    return real;
  }

  /** Where a folder seemed to be before `followLinks` led to it, if it did. */
  beforeLinks(folder: string): string | undefined {
    for (const [target, link] of this.links) {
      const isBehindLink = (folder + path.sep).startsWith(target + path.sep);
      if (isBehindLink) return link + folder.slice(target.length);
    }
    return undefined;
  }

  /** Makes the entry depend on a file that exists. */
  watch(file: string): void {
    this.watcher.addDependency(file);
    // webpack takes what lies under node_modules for unchanging, which a linked workspace is not.
    const real = this.linkTarget(file);
    if (real !== file) this.watcher.addDependency(real);
  }

  private decode(file: string): Stylesheet {
    const isOnDisk = this.kind(file) !== undefined;
    const bytes = isOnDisk ? fs.readFileSync(file) : surroundingsOf(this.loader).readVirtual(file);
    const { text, warning } = decodeLeniently(this.loader, bytes, file);
    const asUtf8 = bytes.toString().replace(/^\ufeff/, '');
    const isPlain = isOnDisk && !warning && text === asUtf8.replaceAll('\r\n', '\n');
    return { text, warning, isPlain };
  }

  read(file: string): Stylesheet {
    const isNew = !this.loaded.has(file);
    if (isNew) this.watch(file);
    this.loaded.add(file);
    const stylesheet = remember(this.answers.stylesheets, file, () => this.decode(file));
    const { warning } = stylesheet;
    if (warning && isNew && this.watcher !== unwatched)
      surroundingsOf(this.loader).warn(warning, warning.message);
    return stylesheet;
  }

  /** Sorted. `folder` is taken literally, and a new match in it starts a rebuild. */
  match(folder: string, pattern: string): string[] {
    if (this.lookFor(folder) !== 'folder') return [];
    this.watcher.addContextDependency(folder);
    return remember(this.answers.matches, `${folder}\0${pattern}`, () => {
      const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
      const names = globSync(pattern, { cwd: folder, expandDirectories: false });
      return names.sort().map((name) => path.join(folder, name));
    });
  }
}
