// Sass knows files and requests as URLs.
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Nothing, unless the URL names a file. */
export function fileOf(url: URL | string | null | undefined): string | undefined {
  return String(url).startsWith('file:') ? fileURLToPath(String(url)) : undefined;
}

/** A file's URL without its scheme, which Sass hands to the importer of the importing file. */
export function rootedUrl(file: string): string {
  const { host, pathname } = pathToFileURL(file);
  return host ? `//${host}${pathname}` : pathname;
}

/** The path that a request spells, without its percent-escapes. */
export function decodeRequest(request: string): string {
  try {
    return fileOf(request) ?? decodeURIComponent(request);
  } catch {
    return request;
  }
}
