// Urls are built with a mark in place of the public path, which each stylesheet's rule may set.
import { stringLiteral } from '@x/loader-kit/common/javascript';
import { outputOptionsOf } from '@x/loader-kit/host/build';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { publicPathMarks } from '../modules/sheet';
import type { LoaderOptions } from '../options';

function publicPathOf(loader: Loader, { publicPath }: LoaderOptions): string {
  const own =
    typeof publicPath === 'function' ? publicPath(loader.resourcePath, rootOf(loader)) : publicPath;
  const chosen = own ?? outputOptionsOf(loader)!.publicPath;
  if (chosen === 'auto') return publicPathMarks.auto;
  // A function or a template may need the hash of the build.
  const isFixed = typeof chosen === 'string' && (own !== undefined || !chosen.includes('['));
  return isFixed ? chosen : publicPathMarks.output;
}

/** Writes the public path into the urls of `text`, as far as it is known. */
export function withPublicPath(loader: Loader, options: LoaderOptions, text: string): string {
  if (!text.includes(publicPathMarks.output)) return text;
  const publicPath = publicPathOf(loader, options);
  const escaped = publicPath.replace(/["'()\\\s]/g, (character) => escape(character));
  return text.replaceAll(publicPathMarks.output, () => escaped);
}

const anyMark = new RegExp(Object.values(publicPathMarks).join('|'));

export function isPlainText(value: unknown): value is string {
  return typeof value === 'string' && !anyMark.test(value);
}

/** An expression for an exported value. A url in it is for the page, and not for the CSS file. */
export function valueExpression(value: unknown): string {
  if (typeof value === 'function') return value.toString();
  if (typeof value !== 'string') return JSON.stringify(value) ?? 'undefined';
  return value.split(anyMark).map(stringLiteral).join(' + __webpack_public_path__ + ');
}
