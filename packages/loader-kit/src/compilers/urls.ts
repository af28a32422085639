import path from 'node:path';
import { applyEdits, type Edit } from '@x/css-syntax/edits';
import { cssString, cssUrl } from '@x/css-syntax/escapes';
import { scan } from '@x/css-syntax/scan';
import { placeAt } from '../common/diagnostics';
import { shiftMap } from '../common/edit-maps';
import { percentDecoded, relativePath } from '../common/paths';
import { originalPlace, type SourceMap } from '../common/source-maps';
import type { Compiled, Job } from './job';
import { assets, isBare } from './resolver';
import { urlReader } from './url-readers';

export interface Rebasing {
  /** True if the compiler has put each partial's folder before its urls, aliases and packages included. */
  isPrefixed: boolean;
  /** Compiles again with a map. Called only when a url could have come from several folders. */
  makeMap(): Promise<SourceMap | undefined>;
}

interface Reference {
  start: number;
  end: number;
  value: string;
}

const notRelative = /^(?:[a-z][a-z\d+.-]*:|[/#?]|$)/i;
const mayHoldRelativeUrl = /url\(\s*(?!["']?(?:data:|https?:|[/#]))|image-set\(|@import/i;

function splitUrl(url: string): [name: string, suffix: string] {
  const at = url.search(/[?#]/);
  const [name, suffix] = at < 0 ? [url, ''] : [url.slice(0, at), url.slice(at)];
  return [percentDecoded(name), suffix];
}

function urlTo({ entry }: Job, file: string, suffix: string): string {
  const relative = relativePath(path.dirname(entry.file), file).replace(
    /[%#?]/g,
    encodeURIComponent,
  );
  return `${relative.startsWith('../') ? '' : './'}${relative}${suffix}`;
}

/** The file that a url names from `folder`: one that lies there, or one behind an alias or in a package. */
async function targetFrom(
  { files, resolver }: Job,
  folder: string,
  url: string,
): Promise<string | undefined> {
  const [name] = splitUrl(url);
  const file = path.join(folder, name);
  if (files.isFile(file)) return file;
  return isBare(name)
    ? resolver.resolve(assets, folder, [name.replace(/^~(?!\/)/, '')])
    : undefined;
}

function partialFolders({ entry, files }: Job): string[] {
  return [...new Set([...files.loaded].map((file) => path.dirname(file)))].filter(
    (folder) => folder !== path.dirname(entry.file),
  );
}

/** Takes the folder off again where the compiler made `ui/@alias/a.png` of `@alias/a.png`. */
async function withoutPrefix(job: Job, url: string): Promise<string | undefined> {
  const home = path.dirname(job.entry.file);
  const plain = url.replace(/^\.\//, '');
  for (const folder of partialFolders(job).sort((a, b) => b.length - a.length)) {
    const prefix = `${relativePath(home, folder)}/`;
    if (!plain.startsWith(prefix)) continue;
    const written = plain.slice(prefix.length);
    const target = await targetFrom(job, folder, written);
    if (target)
      return target === (await targetFrom(job, home, written))
        ? written
        : urlTo(job, target, splitUrl(written)[1]);
  }
  return undefined;
}

/** Finds a url beside the partial that it was written in. `origins` are the files that may have, the likeliest first. */
async function besidePartial(
  job: Job,
  url: string,
  origins: () => Promise<string[]>,
): Promise<string | undefined> {
  const targets = new Map<string, string>();
  for (const folder of partialFolders(job)) {
    const target = await targetFrom(job, folder, url);
    if (target) targets.set(folder, target);
  }
  if (targets.size === 0) return undefined;
  const targetOf = (file: string): string | undefined => targets.get(path.dirname(file));
  // With one file to choose from, and the url spelled out next to it, a map could add nothing.
  const isUnique = new Set(targets.values()).size === 1;
  const writer = isUnique
    ? [...job.files.loaded].find(
        (file) => targetOf(file) && job.files.read(file).text.includes(url),
      )
    : undefined;
  const target = (writer ? [writer] : await origins()).map(targetOf).find(Boolean);
  return target && urlTo(job, target, splitUrl(url)[1]);
}

function referencesIn(css: string, isResolved: (url: string) => boolean): Reference[] {
  const { urls, imports } = scan(css);
  const references: Reference[] = urls.filter(
    ({ ignored, value }) => !ignored && !notRelative.test(value) && isResolved(value),
  );
  for (const { start, end, url, ignored } of imports) {
    const at =
      ignored || notRelative.test(url) ? -1 : css.slice(start, end).indexOf(url, '@import'.length);
    if (at < 0) continue;
    const quote = Number(/["']/.test(css[start + at - 1]));
    references.push({
      start: start + at - quote,
      end: start + at + url.length + quote,
      value: url,
    });
  }
  return references.sort((a, b) => a.start - b.start);
}

/**
 * The next loader resolves every url from the entry's folder. This rewrites those that lead nowhere from there,
 * and somewhere from the partial that they were written in.
 */
export async function rebaseUrls(
  job: Job,
  compiled: Compiled,
  { isPrefixed, makeMap }: Rebasing,
): Promise<Compiled> {
  const { css, map } = compiled;
  const isResolved =
    mayHoldRelativeUrl.test(css) && partialFolders(job).length > 0 && urlReader(job.loader);
  if (!isResolved) return compiled;

  let madeMap: Promise<SourceMap | undefined> | undefined;
  // A mixin's url may be an argument, so the rule that includes the mixin comes second.
  async function originsAt(offset: number): Promise<string[]> {
    const known = map ?? (await (madeMap ??= makeMap()));
    return [offset, Math.max(0, css.lastIndexOf('{', offset) - 1)].map(
      (at) => originalPlace(placeAt('', css, at), known).file,
    );
  }

  const edits: Edit[] = [];
  for (const { start, end, value } of referencesIn(css, isResolved)) {
    if (await targetFrom(job, path.dirname(job.entry.file), value)) continue;
    const url =
      (isPrefixed ? await withoutPrefix(job, value) : undefined) ??
      (await besidePartial(job, value, () => originsAt(start)));
    if (url)
      edits.push({ start, end, text: /["']/.test(css[start]) ? cssString(url) : cssUrl(url) });
  }
  return { css: applyEdits(css, edits), map: map && shiftMap(map, css, edits) };
}
