import type { WebpackPluginInstance } from 'webpack';
import { findDependency, missingLoaderFor } from '../installed/locate';
import type { ExtractOptions, LoaderOptions, Options } from '../options';

export interface Extraction {
  loader: string;
  loaderOptions: LoaderOptions;
  createPlugins(): WebpackPluginInstance[];
}

function installedPlugin(): ExtractOptions['implementation'] {
  const file = findDependency('mini-css-extract-plugin');
  return file ? require(file) : undefined;
}

/** A server build has no CSS to extract, so one options object can serve both sides. */
export function planExtraction({ extract, server }: Options): Extraction | undefined {
  if (!extract || server) return undefined;
  const {
    implementation: Plugin = installedPlugin(),
    publicPath,
    emit,
    layer,
    ...pluginOptions
  }: ExtractOptions = extract === true ? {} : extract;
  const forLoader = Object.entries({ publicPath, emit, layer });
  const given = forLoader.filter(([, value]) => value !== undefined);
  return {
    loader: Plugin?.loader ?? missingLoaderFor('extract'),
    loaderOptions: { defaultExport: true, ...Object.fromEntries(given) },
    createPlugins: () =>
      Plugin ? [new Plugin(pluginOptions as never) as WebpackPluginInstance] : [],
  };
}
