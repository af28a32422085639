import { isRspackCompiler } from '@x/loader-kit/host/extraction';
import type { Asset, Compilation } from 'webpack';

/** The CSS files that extraction has made, and not those that were copied or are assets. */
export function extractedFiles(compilation: Compilation): Readonly<Asset>[] {
  const assets = compilation.getAssets();
  if (!isRspackCompiler(compilation.compiler))
    return assets.filter(({ info }) => info.extractedCss);
  const ofChunks = new Set([...compilation.chunks].flatMap(({ files }) => [...files]));
  return assets.filter(({ name }) => ofChunks.has(name) && /\.css(?:\?|$)/.test(name));
}
