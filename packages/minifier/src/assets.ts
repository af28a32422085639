// Minifies a file of a webpack or Rspack build, and carries its source map over.
import { remember } from '@x/loader-kit/common/remember';
import type { Compilation, Compiler, sources } from 'webpack';
import { minify } from './minify';

type SourceClasses = Compiler['webpack']['sources'];

function minifySource(
  classes: SourceClasses,
  name: string,
  source: sources.Source,
): sources.Source {
  const css = source.buffer();
  const earlierMap = source.map();
  const { code, mappings } = minify(css, Boolean(earlierMap));
  if (code === css) return source;
  // Text, and not bytes: plugins that inline a file expect a string.
  if (!earlierMap || !mappings) return new classes.RawSource(code.toString());
  const map = { version: 3, file: name, sources: [name], names: [], mappings };
  return new classes.SourceMapSource(code.toString(), name, map, css.toString(), earlierMap, true);
}

/** A watcher keeps the source of a file that has not changed, which need not be done again. */
const results = new WeakMap<sources.Source, sources.Source>();

export function minifyAsset(compilation: Compilation, name: string, source: sources.Source): void {
  const classes = compilation.compiler.webpack.sources;
  const minified = remember(results, source, () => minifySource(classes, name, source));
  compilation.updateAsset(name, minified, (info) => ({ ...info, minimized: true }));
}
