// Which file a url means. The next loader reads every url from the entry's folder, but its author
// may have meant the folder of a partial.
import path from 'node:path';
import { rootOf } from '../host/context';
import type { Place } from '../common/diagnostics';
import { percentDecoded, relativePath } from '../common/paths';
import type { Job } from './job';
import { warnOnce } from './problems';
import { assets, isBare } from './resolver';
import { splitLoaders } from './url-references';

/** The places that a url may come from, the likeliest first. Asking may cost a second compile. */
export type Origins = () => Promise<Place[]>;

function splitUrl(url: string): [name: string, suffix: string] {
  const [, name, suffix] = /^(#?[^?#]*)(.*)$/s.exec(url)!;
  return [percentDecoded(name), suffix];
}

/** The folders of the files that an entry has loaded, without its own. */
export function partialFolders({ entry, files }: Job): string[] {
  const folders = new Set([...files.loaded].map((file) => path.dirname(file)));
  folders.delete(path.dirname(entry.file));
  return [...folders];
}

/** Corrects the urls of one entry. Each method gives a new url, or nothing to leave it alone. */
export class UrlTargets {
  private readonly home: string;
  private readonly folders: string[];

  /** `isPrefixed`: the compiler has put each partial's folder before its urls. */
  constructor(
    private readonly job: Job,
    private readonly isPrefixed: boolean,
  ) {
    this.home = path.dirname(job.entry.file);
    this.folders = partialFolders(job);
  }

  async correct(url: string, origins: Origins): Promise<string | undefined> {
    const fromEntry = await this.targetFrom(this.home, url);
    if (fromEntry) return this.chooseBetweenTwo(url, fromEntry, origins);
    return (
      (await this.withoutPrefix(url)) ??
      (await this.besidePartial(url, origins)) ??
      (await this.behindLoaders(url, origins)) ??
      (await this.besideCaller(url, origins))
    );
  }

  /** The url that leads from the entry to `file`, with the query and fragment of `url`. */
  private urlTo(file: string, url: string): string {
    const relative = relativePath(this.home, file).replace(/[%#?]/g, encodeURIComponent);
    const start = relative.startsWith('../') ? '' : './';
    return start + relative + splitUrl(url)[1];
  }

  private fileIn(folder: string, url: string): string | undefined {
    const file = path.join(folder, splitUrl(url)[0]);
    return this.job.files.isFile(file) ? file : undefined;
  }

  /** What a url names from `folder`: a file that lies there, behind an alias or in a package. */
  private async targetFrom(folder: string, url: string): Promise<string | undefined> {
    const file = this.fileIn(folder, url);
    const [name] = splitUrl(url);
    if (file || !isBare(name)) return file;
    return this.job.resolver.resolve(assets, folder, [name.replace(/^~(?!\/)/, '')]);
  }

  private mentions(file: string, text: string): boolean {
    const { entry, files } = this.job;
    if (file === entry.file) return entry.text.includes(text);
    return files.loaded.has(file) && files.read(file).text.includes(text);
  }

  /** Undoes the compiler's prefix: how a file in `folder` wrote a url that is now `url`. */
  private asWrittenIn(folder: string, url: string): string {
    const [name, suffix] = splitUrl(url);
    const relative = relativePath(folder, path.join(this.home, name));
    return relative.replace(/[%#?]/g, encodeURIComponent) + suffix;
  }

  /** `url` leads to `fromEntry`, but may have meant another file of that name. */
  private async chooseBetweenTwo(
    url: string,
    fromEntry: string,
    origins: Origins,
  ): Promise<string | undefined> {
    const { urlsFrom } = this.job;
    if (urlsFrom === 'entry') return this.isPrefixed ? this.besideEntry(url, origins) : undefined;

    const rivals = await this.rivalsOf(url, fromEntry);
    if (rivals.size === 0) return undefined;
    const places = await origins();
    const writer = places.find(({ file }) => this.mentions(file, url));
    // A url that no file spells out was either computed, or has the compiler's prefix already.
    const origin = writer ?? (this.isPrefixed ? undefined : places[0]);
    const rival = origin && rivals.get(path.dirname(origin.file));
    if (!rival) return undefined;
    // A name from `imports` belongs to the package that uses it, so there is nothing to choose.
    if (urlsFrom === 'partial' || url.startsWith('#')) return this.urlTo(rival, url);
    this.warnOfTwo(url, origin, fromEntry, rival);
    return undefined;
  }

  /** For each partial's folder, the other file that `url` names from there. */
  private async rivalsOf(url: string, fromEntry: string): Promise<Map<string, string>> {
    const { files, urlsFrom } = this.job;
    const asksResolver = urlsFrom === 'partial' || url.startsWith('#');
    const rivals = new Map<string, string>();
    for (const folder of this.folders) {
      const file = asksResolver ? await this.targetFrom(folder, url) : this.fileIn(folder, url);
      if (file && files.followLinks(file) !== files.followLinks(fromEntry))
        rivals.set(folder, file);
    }
    return rivals;
  }

  private warnOfTwo(url: string, origin: Place, used: string, other: string): void {
    const name = (file: string): string => relativePath(rootOf(this.job.loader), file);
    const message =
      `"${url}" exists both beside the entry (${name(used)}) and beside this file ` +
      `(${name(other)}). The entry's is used. Set the option urlsFrom to 'partial' to use ` +
      `the other, or to 'entry' to keep this one without a warning.`;
    warnOnce(this.job, { ...origin, message });
  }

  /** For `urlsFrom: 'entry'`, where the compiler has already led the url to the partial's file. */
  private async besideEntry(url: string, origins: Origins): Promise<string | undefined> {
    const entrysFile = (folder: string): string | undefined =>
      this.fileIn(this.home, this.asWrittenIn(folder, url));
    if (!this.folders.some(entrysFile)) return undefined;
    const [origin] = await origins();
    const folder = origin && path.dirname(origin.file);
    const file = this.folders.includes(folder) && entrysFile(folder);
    return file ? this.urlTo(file, url) : undefined;
  }

  /** The ways to read `url` as a partial's folder and what follows, the longest folder first. */
  private prefixesOf(url: string): { folder: string; written: string }[] {
    if (!this.isPrefixed) return [];
    const plain = url.replace(/^\.\//, '');
    const longestFirst = this.folders.toSorted((a, b) => b.length - a.length);
    return longestFirst.flatMap((folder) => {
      const prefix = `${relativePath(this.home, folder)}/`;
      return plain.startsWith(prefix) ? { folder, written: plain.slice(prefix.length) } : [];
    });
  }

  /** Takes the folder off again where the compiler made `ui/@alias/a.png` of `@alias/a.png`. */
  private async withoutPrefix(url: string): Promise<string | undefined> {
    for (const { folder, written } of this.prefixesOf(url)) {
      const target = await this.targetFrom(folder, written);
      if (!target) continue;
      const meansTheSame = target === (await this.targetFrom(this.home, written));
      return meansTheSame ? written : this.urlTo(target, written);
    }
    return undefined;
  }

  /** Finds a url beside the partial that it was written in. */
  private async besidePartial(url: string, origins: Origins): Promise<string | undefined> {
    const targets = new Map<string, string>();
    for (const folder of this.folders) {
      const target = await this.targetFrom(folder, url);
      if (target) targets.set(folder, target);
    }
    if (targets.size === 0) return undefined;

    const targetOf = (file: string): string | undefined => targets.get(path.dirname(file));
    const isUnique = new Set(targets.values()).size === 1;
    const neighbours = isUnique ? [...this.job.files.loaded].filter(targetOf) : [];
    // With one file to choose from, and the url spelled out next to it, a map could add nothing.
    const writer = neighbours.find((file) => this.mentions(file, url));
    if (writer) return this.urlTo(targetOf(writer)!, url);

    const mapped = (await origins()).map(({ file }) => file);
    // A map does not show the caller of a mixin that makes a whole rule of a name.
    const { name, base } = path.parse(splitUrl(url)[0]);
    const isComputed = !mapped.some((file) => this.mentions(file, base));
    const callers = isComputed ? neighbours.filter((file) => this.mentions(file, name)) : [];
    const target = [...mapped, ...callers].map(targetOf).find(Boolean);
    return target && this.urlTo(target, url);
  }

  /** Keeps inline loaders in front, and corrects the path behind them. */
  private async behindLoaders(url: string, origins: Origins): Promise<string | undefined> {
    const [loaders, rest] = splitLoaders(url);
    if (!loaders || !rest) return undefined;
    // Less makes `deep/!!a.png` of `!!a.png`.
    const [misplaced] = this.prefixesOf(loaders);
    if (!misplaced) {
      const corrected = await this.correct(rest, origins);
      return corrected && loaders + corrected;
    }
    const prefixed = path.posix.join(relativePath(this.home, misplaced.folder), rest);
    return misplaced.written + ((await this.correct(prefixed, origins)) ?? prefixed);
  }

  /** The compiler prefixes a mixin's url with the mixin's folder, whoever named the file. */
  private async besideCaller(url: string, origins: Origins): Promise<string | undefined> {
    if (!this.isPrefixed || url.startsWith('#')) return undefined;
    const places = await origins();
    const folders = new Set(places.map(({ file }) => path.dirname(file)));
    for (const folder of folders) {
      const written = this.asWrittenIn(folder, url);
      const inPartial = await this.besidePartial(written, origins);
      if (inPartial) return inPartial;
      const { name } = path.parse(splitUrl(url)[0]);
      const inEntry = this.mentions(this.job.entry.file, name) && this.fileIn(this.home, written);
      if (inEntry) return this.urlTo(inEntry, url);
    }
    return undefined;
  }
}
