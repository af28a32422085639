import path from 'node:path';
import type { AcceptedPlugin, Plugin, Processor } from 'postcss';

/**
 * Autoprefixer has Browserslist search upwards from each file, which starts with four calls to the
 * file system. From the file's folder, the search gets the same answer out of Browserslist's cache.
 */
export function searchingByFolder(plugin: AcceptedPlugin): AcceptedPlugin {
  const { postcssPlugin, prepare, plugins } = plugin as Plugin & Partial<Processor>;
  if (postcssPlugin === 'postcss-preset-env' && plugins)
    return { plugins: plugins.map(searchingByFolder) } as Processor;
  if (postcssPlugin !== 'autoprefixer' || !prepare) return plugin;
  const faster: Plugin = {
    ...(plugin as Plugin),
    prepare(result) {
      const { from } = result.opts;
      result.opts.from = from && path.dirname(from);
      try {
        return prepare.call(plugin, result);
      } finally {
        result.opts.from = from;
      }
    },
  };
  return faster;
}
