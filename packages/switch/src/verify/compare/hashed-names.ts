// Takes hashes and chunk ids out of file names, and out of the texts that mention those files.
import { createHash } from 'node:crypto';
import path from 'node:path';

/** Files whose content may differ harmlessly, so that their hashes tell nothing. */
const generatedFile = /\.(?:[cm]?js|css|html?|json|webmanifest|map|txt|gz|br)$/;

/** For a tool that is not webpack, or that renames webpack's files. */
const likelyHash = /(?<![a-z\d])(?:(?=[a-f]*\d)[\da-f]{8,})(?![a-z\d])/gi;

/** webpack derives a chunk's number from its modules' names, and those include the loaders. */
const chunkId = /(?<=^|[.~_-])\d+(?=[.~_-].*(?:js|css)\b|\.(?:[cm]?js|css)\b)/g;

export const digestOf = (content: Buffer | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 8);

export function withoutChunkId(file: string): string {
  const folder = file.slice(0, file.lastIndexOf('/') + 1);
  return folder + file.slice(folder.length).replace(chunkId, '[id]');
}

export class HashedNames {
  private readonly replacements = new Map<string, string>();
  private readonly pattern: RegExp;
  private readonly baseNames: Set<string>;

  /** `files` is what one build wrote, and `known` are the hashes that its webpack reported. */
  constructor(files: Map<string, Buffer>, known: string[]) {
    const guessed = [...files.keys()].flatMap((name) => name.match(likelyHash) ?? []);
    const hashes = [...new Set([...known, ...guessed])].filter((hash) =>
      /^[\w+=-]{3,}$/.test(hash),
    );
    hashes.sort((a, b) => b.length - a.length);
    const choices = hashes.map((hash) => hash.replaceAll('+', '\\+')).join('|') || '(?!)';
    this.pattern = new RegExp(`(?<![a-zA-Z\\d#])(?:${choices})(?![a-zA-Z\\d])`, 'g');

    // The hash of an image or a font gives way to a digest, so that a url tells which one it is.
    const owners = new Map<string, string[]>();
    for (const name of files.keys()) {
      for (const hash of name.match(this.pattern) ?? []) {
        if (!/\.(?:gz|br)$/.test(name)) owners.set(hash, [...(owners.get(hash) ?? []), name]);
      }
    }
    for (const [hash, names] of owners) {
      if (names.some((name) => generatedFile.test(name))) continue;
      const digests = new Set(names.map((name) => digestOf(files.get(name)!)));
      if (digests.size === 1) this.replacements.set(hash, `[content-${[...digests][0]}]`);
    }
    this.baseNames = new Set([...files.keys()].map((name) => path.posix.basename(name)));
  }

  withoutHashes(text: string): string {
    return text.replace(this.pattern, (hash) => this.replacements.get(hash) ?? '[hash]');
  }

  /** For HTML, manifests and the like, which list the build's files. */
  inListing(text: string): string {
    const plainNames = text.replace(/[\w.~-]+/g, (word) => {
      const isFile = this.baseNames.has(word) || /^\d+\.(?:js|css)$/.test(word);
      return isFile ? withoutChunkId(this.withoutHashes(word)) : word;
    });
    const integrity = /\bsha(?:256|384|512)-[\w+/]{40,}=*/g;
    // Laravel Mix, and `hash: true` in html-webpack-plugin, put the hash into a query.
    const query = /(?<=\.(?:[cm]?js|css)\?(?:\w+=)?)[\da-f]{8,}/g;
    // WordPress's `main.asset.php` has a hash of the scripts that is in no file name.
    const version = /(?<='version' => ')[\da-f]{20,}(?=')/g;
    return this.withoutHashes(plainNames.replace(version, '[hash]'))
      .replace(integrity, '[integrity]')
      .replace(query, '[hash]');
  }
}
