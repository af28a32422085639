// Urls are built with a mark in place of the public path, which each stylesheet's rule may set.
import { stringLiteral } from '@x/loader-kit/common/javascript';
import { buildInfoOf } from '@x/loader-kit/host/build';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { escapedPath, hasUrlMark, urlMarks } from '../model/url-marks';
import type { LoaderOptions } from '../options';

const relativeFolder = new RegExp(`${urlMarks.base}(?:\\./)?((?:[^\\s"'()/?#]*/)*)`, 'g');

/**
 * An asset rule may have `{ outputPath: 'img/', publicPath: 'img/' }`. Its urls lead from the output
 * folder to the files, so they need the way from the CSS file to that folder in front.
 */
function withEmittedFilesMarked(loader: Loader, text: string): string {
  if (!text.includes(urlMarks.base)) return text;
  const names = Object.keys(buildInfoOf(loader)!.assets ?? {});
  const folders = new Set(names.map((name) => name.replace(/[^/?#]*(?:[?#].*)?$/, '')));
  return text.replace(relativeFolder, (start, folder: string) => {
    // Such a path is written by hand, to lead out of the CSS file's folder.
    const goesUp = folder.startsWith('../');
    return folders.has(folder) && !goesUp ? start.replace(urlMarks.base, urlMarks.emitted) : start;
  });
}

/** Writes the loader's own `publicPath` into the urls of `css`, if it has one. */
export function withPublicPath(loader: Loader, { publicPath }: LoaderOptions, css: string): string {
  const text = withEmittedFilesMarked(loader, css);
  if (!text.includes(urlMarks.output)) return text;
  const own =
    typeof publicPath === 'function' ? publicPath(loader.resourcePath, rootOf(loader)) : publicPath;
  if (typeof own !== 'string') return text;
  const start = own === 'auto' ? urlMarks.auto : escapedPath(own);
  return text.replaceAll(urlMarks.output, () => start);
}

export function isPlainText(value: unknown): value is string {
  return typeof value === 'string' && !hasUrlMark(value);
}

/** An expression for an exported value. A url in it is for the page, and not for the CSS file. */
export function valueExpression(value: unknown): string {
  if (typeof value === 'function') return value.toString();
  if (typeof value !== 'string') return JSON.stringify(value) ?? 'undefined';
  const pieces = value.replaceAll(urlMarks.base, '').split(urlMarks.output);
  return pieces.map(stringLiteral).join(' + __webpack_public_path__ + ');
}
