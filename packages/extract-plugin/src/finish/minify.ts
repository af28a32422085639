// Minifies the extracted files with Lightning CSS.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Asset, Compilation, sources, WebpackError } from 'webpack';
import { pluginName } from '../plugin/settings';
import { withCharacterColumns } from './columns';
import { extractedFiles } from './extracted-files';
import { takeLicences } from './licences';
import { browserSupportOf, supportFor, type BrowserSupport } from './targets';

function minified(compilation: Compilation, asset: Asset, support: BrowserSupport): sources.Source {
  const { ConcatSource, RawSource, SourceMapSource } = compilation.compiler.webpack.sources;
  const { transform } = require('lightningcss') as typeof import('lightningcss');
  const { source, map } = asset.source.sourceAndMap();
  const css = source.toString();
  const { licences, rest } = takeLicences(css);
  const result = transform({
    ...supportFor(css, support),
    filename: asset.name,
    code: Buffer.from(rest),
    minify: true,
    sourceMap: Boolean(map),
  });

  const code = Buffer.from(result.code).toString();
  let body: sources.Source = new RawSource(code);
  if (map && result.map) {
    const step = { ...JSON.parse(Buffer.from(result.map).toString()), sources: [asset.name] };
    step.mappings = withCharacterColumns(step.mappings, code);
    body = new SourceMapSource(code, asset.name, step, css, map, true);
  }
  return licences.length > 0 ? new ConcatSource(`${licences.join('\n')}\n`, body) : body;
}

function unreadable({ name, source }: Asset, error: unknown): Diagnostic {
  const { message, loc } = error as Error & { loc?: { line: number; column: number } };
  const place = loc ? `${name}:${loc.line}:${loc.column}` : name;
  const line = loc && source.source().toString().split('\n')[loc.line - 1];
  const start = Math.max(0, (loc?.column ?? 0) - 40);
  const excerpt = line ? `\n\n  ${line.slice(start, start + 80).trim()}\n\n` : '\n';
  return new Diagnostic(
    `${pluginName}: ${place}: This file is shipped whole, as it cannot be minified: ${message}` +
      `${excerpt}Mend that CSS, or set \`minify: false\`.`,
  );
}

function supportOrWarning({ compiler, warnings }: Compilation): BrowserSupport | undefined {
  try {
    return browserSupportOf(compiler.context);
  } catch (error) {
    const message =
      `${pluginName}: The CSS is shipped whole, as the minifier cannot start: ` +
      `${(error as Error).message}\nCorrect the project's Browserslist, or set \`minify: false\`.`;
    warnings.push(new Diagnostic(message) as WebpackError);
    return undefined;
  }
}

export function minifyFiles(compilation: Compilation): void {
  const { webpack } = compilation.compiler;
  // After the minimizers of the config, which mark the files that they have done.
  const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;
  compilation.hooks.processAssets.tap({ name: pluginName, stage }, () => {
    const assets = extractedFiles(compilation).filter(({ info }) => !info.minimized);
    if (assets.length === 0) return;
    const support = supportOrWarning(compilation);
    if (!support) return;
    for (const asset of assets) {
      try {
        const source = minified(compilation, asset, support);
        compilation.updateAsset(asset.name, source, { ...asset.info, minimized: true });
      } catch (error) {
        compilation.warnings.push(unreadable(asset, error) as WebpackError);
      }
    }
  });
}
