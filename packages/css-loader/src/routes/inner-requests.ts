// Requests with an inner loader in front, which marks what is wanted of the file.
// Where a loader cannot see other modules, it asks by having a small one built for the answer.
import path from 'node:path';
import { requestFrom } from '@x/loader-kit/common/module-code';
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { linkQuery } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';

/**
 * - `probe` asks for a file's loaders.
 * - `describe` asks for its names.
 * - `part` is the file as a part of an importer's list, with no exports and no effect of its own.
 */
export type Purpose = 'probe' | 'describe' | 'part';

export function markerFor(purpose: Purpose): string {
  return `${escapeRequestPath(path.join(__dirname, 'link.js'))}${linkQuery}${purpose}`;
}

export function purposeOf(loader: Loader): Purpose | undefined {
  const query = loader.loaders[loader.loaderIndex - 1]?.query;
  const isMarked = typeof query === 'string' && query.startsWith(linkQuery);
  return isMarked ? (query.slice(linkQuery.length) as Purpose) : undefined;
}

/** Encoded, so that it can be found after a loader with `enforce: 'post'` has rewritten it. */
export function answerModule(answer: object): string {
  const encoded = Buffer.from(JSON.stringify(answer)).toString('base64');
  return `module.exports = "x-answer:${encoded}";`;
}

export function decodeAnswer<Answer>(text: string): Answer | undefined {
  const encoded = /x-answer:([\w+/=]+)/.exec(text)?.[1];
  return encoded && JSON.parse(Buffer.from(encoded, 'base64').toString());
}

/** False under bare loader-runner, which can build no other module. */
export function canAsk(loader: Loader): boolean {
  return Boolean(loader.loadModule ?? loader.importModule);
}

/**
 * Gives the inner module's text. Its dependencies become the caller's.
 * `importModule` also passes on that it cannot be cached, but would emit it if it were an asset.
 */
export async function ask(
  loader: Loader,
  absoluteRequest: string,
  preferred: 'loadModule' | 'importModule',
): Promise<string> {
  const request = requestFrom(loader, absoluteRequest);
  const imports = preferred === 'importModule' ? Boolean(loader.importModule) : !loader.loadModule;
  if (imports) return String(await loader.importModule(request, {}));
  return new Promise((done, fail) => {
    loader.loadModule(request, (error, source) => (error ? fail(error) : done(String(source))));
  });
}
