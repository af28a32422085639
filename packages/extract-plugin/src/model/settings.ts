import type { Compiler } from 'webpack';
import type { Filename, PluginOptions } from '../options';
import type { Behaviour } from './behaviours';

export const pluginName = '@x/extract-plugin';

/** The options with their defaults filled in. */
export interface Settings extends PluginOptions, Behaviour {
  filename: Filename;
  chunkFilename: Filename;
  runtime: boolean;
}

function chunkFilenameLike(filename: Filename, { isStandIn }: Behaviour): string {
  if (typeof filename !== 'string') return '[id].css';
  // The usual plugin does not recognise a placeholder with a length, such as `[contenthash:8]`.
  const known = isStandIn ? filename : filename.replace(/(?::\w+)+\]/g, ']');
  const differsByChunk = /\[(?:name|id|chunkhash|contenthash)\]/.test(known);
  return differsByChunk ? filename : filename.replace(/[^/?]*(?:\?.*)?$/, '[id].$&');
}

/** `output.cssFilename` or `output.cssChunkFilename`, if the config sets it. */
function outputName(
  { options }: Compiler,
  key: 'cssFilename' | 'cssChunkFilename',
): Filename | undefined {
  const { output } = options;
  const script = key === 'cssFilename' ? output.filename : output.chunkFilename;
  const webpacksDefault =
    typeof script === 'string' ? script.replace(/\.[mc]?js(\?|$)/, '.css$1') : '[id].css';
  // A plugin in the config is applied before webpack fills in its defaults, but others after.
  const hasDefaults = Boolean(options.module.defaultRules?.length);
  return hasDefaults && output[key] === webpacksDefault ? undefined : (output[key] as Filename);
}

export function settingsOf(
  compiler: Compiler,
  options: PluginOptions,
  behaviour: Behaviour,
): Settings {
  const filename = options.filename ?? outputName(compiler, 'cssFilename') ?? '[name].css';
  const chunkFilename =
    options.chunkFilename ??
    outputName(compiler, 'cssChunkFilename') ??
    chunkFilenameLike(filename, behaviour);
  return { ...options, ...behaviour, filename, chunkFilename, runtime: options.runtime ?? true };
}
