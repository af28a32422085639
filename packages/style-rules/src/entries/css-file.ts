// For `?url` and `new URL()`: gives the compiled CSS, which webpack then emits as an asset.
import { baseUri, withoutBase } from '@x/loader-kit/common/build-time-urls';
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import type { Loader } from '@x/loader-kit/host/context';

export interface CssFileOptions {
  /** From the emitted file to the output folder, such as `../`. It holds under any public path. */
  toOutputFolder: string;
  minify?: boolean;
}

export async function pitch(this: Loader, remainingRequest: string): Promise<string> {
  const { toOutputFolder } = this.query as CssFileOptions;
  // The name before `!=!` has webpack take the result as JavaScript, whatever the file's rule says.
  const asScript = `${escapeRequestPath(this.resourcePath)}.webpack[javascript/auto]!=!`;
  const exports = await this.importModule(`${asScript}!!${remainingRequest}`, {
    publicPath: toOutputFolder,
    baseUri,
  });
  const css = withoutBase(exports.default).replace(/^@charset "[^"]*";/, '');
  // Without the rule, a page that is not UTF-8 would garble the text.
  return /[^\0-\x7f]/.test(css) ? `@charset "UTF-8";${css}` : css;
}

export default function cssFile(source: string): string {
  return source;
}
