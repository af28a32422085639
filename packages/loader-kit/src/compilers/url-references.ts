import { scan } from '@x/css-syntax/scan';

/** A url in compiled CSS: in `url()`, in `image-set()` or after `@import`. */
export interface Reference {
  start: number;
  end: number;
  value: string;
}

// `#id` is a fragment, but `#look/a.png` may be a name from the `imports` of a package.json.
const namesNoFile = /^(?:[a-z][a-z\d+.-]*:|[/?]|#[^/.]*$|$)/i;

/** A quick look that spares most stylesheets the scan. */
export function mayHoldReferences(css: string): boolean {
  return /url\(\s*(?!["']?(?:data:|https?:|\/))|image-set\(|src\(|@import/i.test(css);
}

/** The urls that may name a file by a relative path, an alias or a package, in order. */
export function referencesIn(css: string, isResolved: (url: string) => boolean): Reference[] {
  const { urls, imports } = scan(css);
  const references: Reference[] = urls.filter(
    ({ ignored, value }) => !ignored && !namesNoFile.test(value) && isResolved(value),
  );
  for (const { start, end, url, ignored } of imports) {
    if (ignored || namesNoFile.test(url)) continue;
    const offset = css.slice(start, end).indexOf(url, '@import'.length);
    if (offset < 0) continue;
    const urlStart = start + offset;
    const quoteLength = /["']/.test(css[urlStart - 1]) ? 1 : 0;
    references.push({
      start: urlStart - quoteLength,
      end: urlStart + url.length + quoteLength,
      value: url,
    });
  }
  return references.sort((a, b) => a.start - b.start);
}

/** Splits `!!loader!a.png` into webpack's inline loaders, with their last `!`, and the rest. */
export function splitLoaders(url: string): [loaders: string, rest: string] {
  const end = url.lastIndexOf('!') + 1;
  return [url.slice(0, end), url.slice(end)];
}
