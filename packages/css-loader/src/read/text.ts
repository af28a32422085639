import { decodeLeniently } from '@x/loader-kit/compilers/text';
import type { Loader } from '@x/loader-kit/host/context';

/** The stylesheet's text. Bytes that cannot be read give a warning, since `css-loader` builds them. */
export function textOfFile(loader: Loader, input: Buffer | string): string {
  const { text, warning } = decodeLeniently(loader, input, loader.resourcePath);
  if (warning) loader.emitWarning(warning);
  return text;
}
