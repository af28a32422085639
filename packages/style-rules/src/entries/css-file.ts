// For `?url` and `new URL()`: gives the compiled CSS, which webpack then emits as an asset.
import { baseUri, withoutBase } from '@x/loader-kit/common/build-time-urls';
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { hostOptionsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { minify } from '@x/minifier/minify';

export interface CssFileOptions {
  /** From the emitted file to the output folder, such as `../`. It holds under any public path. */
  toOutputFolder: string;
  minify?: boolean;
}

export async function pitch(this: Loader, remainingRequest: string): Promise<string> {
  const options = this.query as CssFileOptions;
  // The name before `!=!` has webpack take the result as JavaScript, whatever the file's rule says.
  const asScript = `${escapeRequestPath(this.resourcePath)}.webpack[javascript/auto]!=!`;
  const exports = await this.importModule(`${asScript}!!${remainingRequest}`, {
    publicPath: options.toOutputFolder,
    baseUri,
  });
  const text = withoutBase(exports.default).replace(/^@charset "[^"]*";/, '');
  // Here and not later, so that a server, which writes no file, arrives at the same hash.
  const minifies = options.minify ?? hostOptionsOf(this).optimization?.minimize;
  const css = minifies ? minify(Buffer.from(text)).code.toString() : text;
  // Without the rule, a page that is not UTF-8 would garble the text.
  return /[^\0-\x7f]/.test(css) ? `@charset "UTF-8";${css}` : css;
}

export default function cssFile(source: string): string {
  return source;
}
