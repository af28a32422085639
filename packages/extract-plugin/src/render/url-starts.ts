// What the marks in a file's urls stand for, now that the file has a name and the build a hash.
import path from 'node:path';
import type { Chunk, ChunkGroup, Compilation } from 'webpack';
import { escapedPath, hasBaseUri, urlMarks } from '../model/url-marks';

export interface UrlStarts {
  output: string;
  auto: string;
  baseUri?: string;
}

/** The base mark takes along the `/` or `../` after it, which the base resolves. */
export const anyUrlMark = new RegExp(
  `${urlMarks.output}|${urlMarks.auto}|${urlMarks.base}(?:\\.{0,2}/)*`,
  'g',
);

/** That of the entries which lead to the chunk, if they agree. */
function baseUriOf(compilation: Compilation, chunk: Chunk): string | undefined {
  if (!hasBaseUri(compilation)) return undefined;
  const bases = new Set<string | undefined>();
  const groups = new Set<ChunkGroup>(chunk.groupsIterable);
  for (const group of groups) {
    if (group.isInitial()) bases.add(compilation.entries.get(group.name!)?.options.baseUri);
    else for (const parent of group.getParents()) groups.add(parent);
  }
  return bases.size === 1 ? [...bases][0] : undefined;
}

function outputPathFor(compilation: Compilation, hash: string): string {
  return compilation.getAssetPath(compilation.outputOptions.publicPath ?? '', { hash });
}

export function publicPathHasHash(compilation: Compilation): boolean {
  return outputPathFor(compilation, '0') !== outputPathFor(compilation, '1');
}

export function urlStartsFor(compilation: Compilation, chunk: Chunk, filename = ''): UrlStarts {
  const outputFolder = compilation.outputOptions.path ?? '/';
  // webpack writes `/css/main.css` into the output folder too.
  const file = path.join(outputFolder, filename.replace(/[?#].*/, '') || 'main.css');
  const toOutput = path.relative(path.dirname(file), outputFolder).replaceAll('\\', '/');
  return {
    auto: toOutput && `${toOutput}/`,
    output: outputPathFor(compilation, compilation.hash ?? ''),
    baseUri: baseUriOf(compilation, chunk),
  };
}

function againstBase(start: string, baseUri?: string): string {
  const hasHost = /^(?:[a-z][\w+.-]*:|\/\/)/i.test(start);
  if (hasHost || !baseUri || !URL.canParse(start || './', baseUri)) return start;
  return new URL(start || './', baseUri).href;
}

/** `mark` is a match of `anyUrlMark`. */
export function textForMark(mark: string, { output, auto, baseUri }: UrlStarts): string {
  if (mark === urlMarks.auto) return auto;
  const start = mark === urlMarks.output ? output : mark.slice(urlMarks.base.length);
  return escapedPath(againstBase(start, baseUri));
}
