// How the loader asks about another file: it has webpack build a small module, whose text is the answer.
import path from 'node:path';
import type { Loader } from '@x/loader-kit/host/context';
import { linkQuery } from '@x/loader-kit/hand-over/sheet';
import { requestFrom } from '@x/loader-kit/common/module-code';
import { escapeRequestPath } from '@x/loader-kit/common/paths';

/** `probe` asks for a file's loaders. In front of this loader, `describe` asks for its names, and `part` for just what an importer's list is made from. */
export type Purpose = 'probe' | 'describe' | 'part';

export interface ProbeAnswer {
  /** The request of each loader that the user's rules give the file. */
  chain: string[];
  /** Where a CSS loader stands in the chain, or -1. */
  cssIndex: number;
  /** Missing unless that loader is this one. */
  own?: { isModule: boolean; exportsList: boolean };
}

export function markerFor(purpose: Purpose): string {
  return `${escapeRequestPath(path.join(__dirname, 'link.js'))}${linkQuery}${purpose}`;
}

export function purposeOf(loader: Loader): Purpose | undefined {
  const query = loader.loaders[loader.loaderIndex - 1]?.query;
  return typeof query === 'string' && query.startsWith(linkQuery)
    ? (query.slice(linkQuery.length) as Purpose)
    : undefined;
}

/** Encoded, so that it can be found again after a loader with `enforce: 'post'` has rewritten the module. */
export function answerModule(answer: object): string {
  return `module.exports = "x-answer:${Buffer.from(JSON.stringify(answer)).toString('base64')}";`;
}

export function canAsk(loader: Loader): boolean {
  return Boolean(loader.loadModule ?? loader.importModule);
}

/** The inner module's dependencies become the caller's. */
export async function ask<Answer>(
  loader: Loader,
  absoluteRequest: string,
): Promise<Answer | undefined> {
  const request = requestFrom(loader, absoluteRequest);
  // `importModule` also runs the module, which costs more, but it is all that Rspack has.
  const text = await (loader.loadModule
    ? new Promise((done, fail) =>
        loader.loadModule(request, (error, source) => (error ? fail(error) : done(source))),
      )
    : loader.importModule(request, {}));
  const encoded = /x-answer:([\w+/=]+)/.exec(String(text))?.[1];
  return encoded && JSON.parse(Buffer.from(encoded, 'base64').toString());
}

/** Gives nothing if the user's rules for the file cannot be asked, or fail. */
export async function probe(loader: Loader, resource: string): Promise<ProbeAnswer | undefined> {
  return canAsk(loader)
    ? ask<ProbeAnswer>(loader, `${markerFor('probe')}!${resource}`).catch(() => undefined)
    : undefined;
}
