// The loader's options in mini-css-extract-plugin 1, which Gatsby 5 and Laravel Mix 6 pin.
import { optionsReader } from '@x/loader-kit/common/options';
import { withProperties } from '@x/loader-kit/common/schema';
import { outputOptionsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { loaderSchema, type LoaderOptions } from '../options';

// `modules.namedExport` only repeats what the CSS loader was told, so it is accepted and not read.
const readOptions = optionsReader<LoaderOptions>(
  withProperties(loaderSchema, { defaultExport: undefined, modules: { type: 'object' } }),
);

/** Version 1 knows no automatic public path: urls then have nothing in front of the file's name. */
function publicPathOf(loader: Loader, { publicPath }: LoaderOptions): LoaderOptions['publicPath'] {
  if (typeof publicPath === 'string') return publicPath.replace(/(?<=[^/])$/, '/');
  const isAutomatic = outputOptionsOf(loader)!.publicPath === 'auto';
  return publicPath ?? (isAutomatic ? '' : undefined);
}

export function readVersion1Options(loader: Loader): LoaderOptions {
  const options = readOptions(loader);
  return { ...options, publicPath: publicPathOf(loader, options) };
}
