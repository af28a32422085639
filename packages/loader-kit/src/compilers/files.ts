import fs from 'node:fs';
import path from 'node:path';
import { oncePerCompilation, type Loader } from '../host/context';
import { decodeStylesheet } from '../common/decode';
import { remember } from '../common/remember';

type Kind = 'file' | 'folder' | undefined;

export interface Stylesheet {
  text: string;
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

class Answers {
  readonly kinds = new Map<string, Kind>();
  readonly realPaths = new Map<string, string>();
  readonly stylesheets = new Map<string, Stylesheet>();
  readonly matches = new Map<string, string[]>();
}

/** The disk, as one entry sees it. Each question reaches the disk once a compilation, and each answer is watched for every entry. */
export class Files {
  /** The stylesheets that this entry has read, in order. */
  readonly loaded = new Set<string>();
  private readonly answers: Answers;
  private readonly missed = new Set<string>();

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

  /** Makes the entry depend on a file that exists. */
  watch(file: string): void {
    this.watcher.addDependency(file);
    // webpack takes what lies under node_modules for unchanging, which a linked workspace is not.
    const real = remember(this.answers.realPaths, file, () =>
      this.kind(file) ? fs.realpathSync.native(file) : file,
    );
    if (real !== file) this.watcher.addDependency(real);
  }

  read(file: string): Stylesheet {
    if (!this.loaded.has(file)) this.watch(file);
    this.loaded.add(file);
    return remember(this.answers.stylesheets, file, () => {
      const bytes = fs.readFileSync(file);
      const text = decodeStylesheet(this.loader, bytes, file);
      return {
        text,
        isPlain:
          text ===
          bytes
            .toString()
            .replace(/^\ufeff/, '')
            .replaceAll('\r\n', '\n'),
      };
    });
  }

  /** Sorted. `folder` is taken literally, and a new match in it starts a rebuild. */
  match(folder: string, pattern: string): string[] {
    if (this.lookFor(folder) !== 'folder') return [];
    this.watcher.addContextDependency(folder);
    return remember(this.answers.matches, `${folder}\0${pattern}`, () => {
      const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
      return globSync(pattern, { cwd: folder, expandDirectories: false })
        .sort()
        .map((name) => path.join(folder, name));
    });
  }
}
