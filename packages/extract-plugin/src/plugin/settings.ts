import type { Filename, PluginOptions } from '../options';
import type { Manner } from './manners';

export const pluginName = '@x/extract-plugin';

/** The options with their defaults filled in. */
export interface Settings extends PluginOptions, Manner {
  filename: Filename;
  chunkFilename: Filename;
  runtime: boolean;
}

function chunkFilenameLike(filename: Filename): string {
  if (typeof filename !== 'string') return '[id].css';
  const differsByChunk = /\[(?:name|id|chunkhash|contenthash)(?::\w+)*\]/.test(filename);
  return differsByChunk ? filename : filename.replace(/[^/?]*(?:\?.*)?$/, '[id].$&');
}

export function settingsOf(options: PluginOptions, manner: Manner): Settings {
  const { filename = '[name].css', chunkFilename = chunkFilenameLike(filename) } = options;
  return { ...options, ...manner, filename, chunkFilename, runtime: options.runtime ?? true };
}
