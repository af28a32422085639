// The URLs by which Sass knows files.
import { fileURLToPath, pathToFileURL } from 'node:url';

const fileScheme = /^(?:file|copy\d+):/;

/** Sass evaluates a module once for each URL. So under a scheme of its own, an entry has its own copy of every module. */
export function copyScheme(number: number): string {
  return `copy${number}:`;
}

/** Nothing, unless the URL names a file. */
export function schemeOf(url: URL | string | null | undefined): string | undefined {
  return fileScheme.exec(String(url))?.[0];
}

export function withScheme(url: URL, scheme = 'file:'): URL {
  return new URL(url.href.replace(fileScheme, scheme));
}

export function fileOf(url: URL | string | null | undefined): string | undefined {
  return schemeOf(url) && fileURLToPath(String(url).replace(fileScheme, 'file:'));
}

/** A URL without a scheme, which Sass hands to the importer of the stylesheet that it stands in. */
export function rootedUrl(file: string): string {
  const url = pathToFileURL(file);
  return `${url.host && `//${url.host}`}${url.pathname}`;
}

/** Sass treats a request as a URL. */
export function decodeRequest(request: string): string {
  try {
    return fileOf(request) ?? decodeURIComponent(request);
  } catch {
    return request;
  }
}
