// Urls are built with a mark in place of the public path, which each stylesheet's rule may set.
import { stringLiteral } from '@x/loader-kit/common/javascript';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { escapedPath, hasUrlMark, urlMarks } from '../model/url-marks';
import type { LoaderOptions } from '../options';

/** Writes the loader's own `publicPath` into the urls of `text`, if it has one. */
export function withPublicPath(
  loader: Loader,
  { publicPath }: LoaderOptions,
  text: string,
): string {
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
