// Adds the prefixes and fallbacks that the project's Browserslist calls for.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { lower, needsLowering, type Warning } from '@x/lowering/lower';
import { projectTargets, type Targets } from '@x/lowering/targets';
import type { Asset, Compilation, sources, WebpackError } from 'webpack';
import { pluginName } from '../model/settings';

interface LoweredFile {
  targets: Targets;
  source: sources.Source;
  warnings: Warning[];
}

function warn(compilation: Compilation, message: string): void {
  compilation.warnings.push(new Diagnostic(`${pluginName}: ${message}`) as WebpackError);
}

export function targetsOf(compilation: Compilation): Targets | undefined {
  try {
    return projectTargets(compilation.compiler.context);
  } catch (error) {
    const outcome = "The CSS gets no prefixes, because the project's Browserslist cannot be read";
    warn(compilation, `${outcome}. ${(error as Error).message}`);
    return undefined;
  }
}

function lowerFile(
  { compiler }: Compilation,
  { name, source }: Asset,
  targets: Targets,
): LoweredFile {
  const css = source.source().toString();
  if (!needsLowering(css, targets)) return { targets, source, warnings: [] };
  const earlierMap = source.map();
  const lowered = lower({ css, file: name, wantsMap: Boolean(earlierMap) }, targets);
  const { warnings } = lowered;
  if (lowered.css === css) return { targets, source, warnings };
  const { RawSource, SourceMapSource } = compiler.webpack.sources;
  if (!earlierMap) return { targets, source: new RawSource(lowered.css), warnings };
  const map = JSON.stringify(lowered.map);
  return {
    targets,
    source: new SourceMapSource(lowered.css, name, map, css, earlierMap, true),
    warnings,
  };
}

/** A watcher keeps the source of a file that has not changed, which need not be done again. */
const results = new WeakMap<sources.Source, LoweredFile>();

export function loweredSource(
  compilation: Compilation,
  asset: Asset,
  targets: Targets,
): sources.Source {
  let result = results.get(asset.source);
  if (result?.targets !== targets) result = lowerFile(compilation, asset, targets);
  results.set(asset.source, result);
  for (const { message, line, column } of result.warnings) {
    const place = line ? `${asset.name}:${line}:${column}` : asset.name;
    // The line is that of the file before it is minified, which the user never sees.
    const text = line ? asset.source.source().toString().split('\n', line)[line - 1] : '';
    const start = Math.max(0, (column ?? 0) - 40);
    warn(
      compilation,
      `${place}: ${message}\n\n  ${text.slice(start, start + 80).trim()}`.trimEnd(),
    );
  }
  return result.source;
}
