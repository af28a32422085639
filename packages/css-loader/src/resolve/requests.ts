// Finds the file that a url in a stylesheet names.
import { fileURLToPath } from 'node:url';
import { hostConfig } from '@x/loader-kit/host/config';
import { sharedResolverFor } from '@x/loader-kit/host/resolving';
import { resolverFor } from '@x/loader-kit/host/rspack';
import type { Loader } from '@x/loader-kit/host/context';
import { escapeRequestPath, isAbsolutePath, percentDecoded } from '@x/loader-kit/common/paths';

type ResolveOptions = NonNullable<Parameters<Loader['getResolve']>[0]>;

// webpack keeps one resolver for each options object, so these are constants.
export const assetResolving: ResolveOptions = { dependencyType: 'url', preferRelative: true };

export const stylesheetResolving: ResolveOptions = {
  dependencyType: 'css',
  conditionNames: ['style'],
  mainFields: ['css', 'style', 'main', '...'],
  mainFiles: ['index', '...'],
  extensions: ['.css', '...'],
  preferRelative: true,
};

export interface Resolved {
  /** Inline loaders that the url named, with their last `!`. */
  loaders: string;
  /** The spelling that resolved. */
  request: string;
  /** An absolute path with its query, or `false` where an alias turns the file off. */
  resource: string | false;
}

/** A url that the browser fetches itself: it has a scheme or a host. */
export function isExternal(url: string): boolean {
  const hasScheme = /^(?!file:)[a-z][a-z\d+.-]*:/i.test(url) && !isAbsolutePath(url);
  return hasScheme || url.startsWith('//');
}

export function isFetchedByHost(loader: Loader, url: string): boolean {
  return /^https?:/i.test(url) && hostConfig(loader).fetchesUrls;
}

function decodedPath(url: string): string {
  try {
    return /^file:\/\/\//i.test(url) ? fileURLToPath(url) : percentDecoded(url);
  } catch {
    // Node refuses some `file:` urls. They are then reported like any other missing file.
    return url;
  }
}

/** The requests that a url may stand for, the likeliest first. */
export function spellingsOf(url: string): string[] {
  // At the start, a `#` names one of the `imports` in `package.json`, and no fragment.
  if (/^~?#[^#]/.test(url)) return spellingsOf(url.replace(/^~?#/, '')).map((rest) => `#${rest}`);
  // CSS reads a zero byte as U+FFFD, where webpack would take it for an escape.
  const [, path, suffix] = /^([^?#]*)(.*)$/s.exec(url.replaceAll('\0', '\ufffd'))!;
  const decoded = escapeRequestPath(decodedPath(path));
  // A compiler that rebases urls turns `~kit/a.png` into `../~kit/a.png`.
  const withoutTilde = decoded.replace(/^(?:.*\/)?~/, '');
  const paths = decoded.startsWith('~')
    ? [withoutTilde, decoded, path]
    : [decoded, path, withoutTilde];
  return [...new Set(paths)].filter(Boolean).map((each) => each + suffix);
}

/**
 * Gives nothing if there is no such file.
 * The resolver registers what it looked for, so a watcher sees the file appear.
 */
export async function resolveUrl(
  loader: Loader,
  options: ResolveOptions,
  folder: string,
  url: string,
): Promise<Resolved | undefined> {
  const loaders = url.slice(0, url.lastIndexOf('!') + 1);
  const resolve = sharedResolverFor(loader, options) ?? resolverFor(loader, options);
  for (const request of spellingsOf(url.slice(loaders.length))) {
    try {
      const resource = await resolve(folder, request);
      // With no such entry in `imports`, the resolver may take it for a fragment of the folder.
      if (request.startsWith('#') && resource && resource.endsWith(request)) continue;
      return { loaders, request, resource };
    } catch {
      // The next spelling may exist.
    }
  }
  return undefined;
}

export const howToMend = 'Correct the path, or install the package that has it.';

export const howToSilence = (option: string): string =>
  'If the server provides it, put /* webpackIgnore: true */ before it, ' +
  `or leave it out with the "${option}.filter" option.`;
