import type { Filename, PluginOptions } from '../options';
import type { Behaviour } from './behaviours';

export const pluginName = '@x/extract-plugin';

/** The options with their defaults filled in. */
export interface Settings extends PluginOptions, Behaviour {
  filename: Filename;
  chunkFilename: Filename;
  runtime: boolean;
}

function chunkFilenameLike(filename: Filename): string {
  if (typeof filename !== 'string') return '[id].css';
  const differsByChunk = /\[(?:name|id|chunkhash|contenthash)(?::\w+)*\]/.test(filename);
  return differsByChunk ? filename : filename.replace(/[^/?]*(?:\?.*)?$/, '[id].$&');
}

export function settingsOf(options: PluginOptions, behaviour: Behaviour): Settings {
  const { filename = '[name].css', chunkFilename = chunkFilenameLike(filename) } = options;
  return { ...options, ...behaviour, filename, chunkFilename, runtime: options.runtime ?? true };
}
